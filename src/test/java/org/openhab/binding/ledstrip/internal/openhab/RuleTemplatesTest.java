package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.model.day.Place;
import org.openhab.core.automation.Trigger;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.automation.handler.ModuleHandler;
import org.openhab.core.automation.handler.TriggerHandlerCallback;
import org.openhab.core.config.core.Configuration;

/** The rule templates, and the trigger that one of them needs. */
class RuleTemplatesTest extends Installed {

    /** openHAB names an action by a hash of its parameters' types, and drops an input that it does not know. */
    @ParameterizedTest
    @ValueSource(strings = {"doorbell", "wake-up", "season"})
    void aTemplateCallsOneOfOurActionsAndUsesEachOfItsFields(String name) throws Exception {
        String text = Files.readString(Path.of("ESH-INF/automation/templates", name + ".json"));
        JsonObject template = JsonParser.parseString(text).getAsJsonObject();
        JsonObject action = template.getAsJsonArray("actions").get(0).getAsJsonObject();
        String type = action.get("type").getAsString();
        Method method = Stream.of(LedStripActions.class.getMethods())
                .filter(found -> found.isAnnotationPresent(RuleAction.class)
                        && type.startsWith("ledstrip." + found.getName() + "#"))
                .findFirst()
                .orElseThrow();
        MessageDigest hash = MessageDigest.getInstance("MD5");
        Stream.of(method.getParameterTypes())
                .forEach(input -> hash.update(input.getName().getBytes(StandardCharsets.UTF_8)));
        assertThat(type).endsWith("#" + HexFormat.of().formatHex(hash.digest()));
        assertThat(action.getAsJsonObject("configuration").keySet())
                .filteredOn(key -> !key.equals("config"))
                .containsExactlyElementsOf(Stream.of(method.getParameters())
                        .map(input -> input.getAnnotation(ActionInput.class).name())
                        .toList());
        assertThat(Pattern.compile("\\{\\{(\\w+)}").matcher(text).results().map(field -> field.group(1)))
                .hasSameElementsAs(template.getAsJsonArray("configDescriptions").asList().stream()
                        .map(field -> field.getAsJsonObject().get("name").getAsString())
                        .toList());
    }

    @Test
    void duskComesOnceOnEachEveningOfASeasonOverNewYear() {
        services.engine().sky().useZone(() -> ZoneId.of("Europe/Berlin"));
        services.engine().sky().usePlace(() -> Optional.of(new Place(52.52, 13.4)));
        time.moveWallClock(
                Duration.ofMillis(Instant.parse("2026-12-29T12:00:00Z").toEpochMilli() - time.epochMillis()));
        Trigger trigger = Partial.of(Trigger.class, new Object() {
            Configuration getConfiguration() {
                return new Configuration(Map.of("firstDay", "12-31", "lastDay", "1-2"));
            }
        });
        List<String> fired = new ArrayList<>();
        DuskTriggers triggers = new DuskTriggers(services);
        ModuleHandler handler = triggers.getHandler(trigger, "rule");
        handler.setCallback(Partial.of(TriggerHandlerCallback.class, new Object() {
            void triggered(Trigger module, Map<String, ?> context) {
                fired.add(Instant.ofEpochMilli(time.epochMillis()).toString().substring(5, 15));
            }
        }));
        pass(7 * 86_400);
        assertThat(fired).containsExactly("12-31T15:0", "01-01T15:0", "01-02T15:0");
        triggers.ungetHandler(trigger, "rule", handler);
        pass(120);
        long wakeUps = time.wakeUps();
        pass(600);
        assertThat(time.wakeUps()).isEqualTo(wakeUps);
    }
}
