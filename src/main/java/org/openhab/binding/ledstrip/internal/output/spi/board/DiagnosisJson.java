package org.openhab.binding.ledstrip.internal.output.spi.board;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A diagnosis for scripts and for reports. */
@NonNullByDefault
public final class DiagnosisJson {
    private DiagnosisJson() {}

    public static String write(Diagnosis diagnosis) {
        JsonObject report = new JsonObject();
        report.addProperty("needsCure", diagnosis.needsCure());
        report.add("findings", array(diagnosis.findings(), DiagnosisJson::finding));
        if (!diagnosis.measurements().isEmpty()) {
            report.addProperty("kernel", System.getProperty("os.version") + " " + System.getProperty("os.arch"));
            report.add("measurements", array(diagnosis.measurements(), DiagnosisJson::measurement));
        }
        return JsonText.write(report);
    }

    private static <T> JsonArray array(List<T> values, Function<T, JsonObject> writer) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(writer.apply(value)));
        return array;
    }

    private static JsonObject finding(Finding finding) {
        JsonObject entry = new JsonObject();
        entry.addProperty("id", finding.id());
        entry.addProperty("severity", Spelling.id(finding.severity()));
        entry.addProperty("fact", finding.fact());
        entry.addProperty("cure", finding.cure());
        return entry;
    }

    private static JsonObject measurement(Measurement bus) {
        JsonObject entry = new JsonObject();
        entry.addProperty("device", bus.device());
        entry.addProperty("expectedHertz", Math.round(bus.expectedHertz()));
        entry.addProperty("clockHertz", Math.round(bus.hertz()));
        entry.addProperty("restingHertz", Math.round(bus.restingHertz()));
        entry.addProperty("gapNanos", Math.round(bus.gapNanos()));
        entry.addProperty("steady", bus.isSteady());
        entry.addProperty("wasIdle", bus.wasIdle());
        entry.add("doubtPercent", JsonText.number(Numbers.round(100 * bus.doubt(), 2)));
        entry.add("transfers", array(bus.samples(), DiagnosisJson::samples));
        return entry;
    }

    private static JsonObject samples(Samples samples) {
        JsonObject entry = new JsonObject();
        entry.addProperty("probe", Spelling.id(samples.probe()));
        entry.addProperty("requestHertz", samples.requestHertz());
        entry.addProperty("bytes", samples.bytes());
        entry.addProperty("count", samples.nanos().size());
        entry.addProperty("leastMicros", Math.round(samples.least() / 1000));
        entry.addProperty("medianMicros", Math.round(samples.median() / 1000));
        return entry;
    }
}
