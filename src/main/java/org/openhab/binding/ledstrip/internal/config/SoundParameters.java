package org.openhab.binding.ledstrip.internal.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.sound.PcmFormat;
import org.openhab.binding.ledstrip.internal.input.sound.SoundSettings;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads a sound's parameters, from a thing or from a {@code serve} file alike. */
@NonNullByDefault
public final class SoundParameters {
    public static final List<String> NAMES = List.of("source", "format", "delay", "send");

    private static final int MOST_RECEIVERS = 64;

    private SoundParameters() {}

    /** @throws InvalidInputException naming the first parameter that is wrong */
    public static SoundSettings parse(Map<String, ?> typed) {
        Parameters parameters = new Parameters(typed, NAMES);
        SoundSettings.Source source = SoundSettings.Source.parse(parameters.required("source", "microphone"));
        List<SoundSettings.SyncAddress> send = receivers(parameters.text("send", "off"));
        if (source.kind() == SoundSettings.Kind.WLED
                && send.stream().anyMatch(address -> address.toString().equals(source.name()))) {
            throw new InvalidInputException(Message.of("sound-parameters.send-names-also", source.name()));
        }
        return new SoundSettings(
                source,
                parameters.has("format")
                        ? Optional.of(PcmFormat.parse(parameters.text("format", "")))
                        : Optional.empty(),
                parameters.whole("delay", 0, SoundSettings.LEAST_DELAY_MILLIS, SoundSettings.MOST_DELAY_MILLIS),
                send);
    }

    /** A switch's words are no host names: "off" must never send. */
    private static List<SoundSettings.SyncAddress> receivers(String typed) {
        if (Spelling.find(typed, List.of("off", "false", "no", "none")).isPresent()) {
            return List.of();
        }
        if (Spelling.find(typed, List.of("on", "true", "yes")).isPresent()) {
            return List.of(SoundSettings.SyncAddress.GROUP);
        }
        List<SoundSettings.SyncAddress> receivers = Stream.of(typed.split("[,;\\s]+"))
                .filter(each -> !each.isEmpty())
                .map(each -> SoundSettings.SyncAddress.parse("send", each))
                .distinct()
                .toList();
        if (receivers.size() > MOST_RECEIVERS) {
            throw new InvalidInputException(
                    Message.of("sound-parameters.send-entries-limit", receivers.size(), MOST_RECEIVERS));
        }
        return receivers;
    }
}
