package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.testing.Log;
import org.openhab.core.config.core.ParameterOption;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.types.CommandDescription;
import org.openhab.core.types.CommandOption;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateOption;
import org.w3c.dom.Element;

/** What the UI is offered at run time. */
class OptionsTest extends Installed {
    private record Foreign(String id, String label) implements Effect {
        @Override
        public void draw(Canvas canvas) {}
    }

    private Collection<ParameterOption> form(String uri, String parameter) {
        return new FormOptions(services).getParameterOptions(URI.create(uri), parameter, null, Locale.ENGLISH);
    }

    private StateDescription channel(String thing, String id) {
        return new ChannelDescriptions(services)
                .getStateDescription(
                        ChannelBuilder.create(new ChannelUID(new ThingUID(thing), id))
                                .build(),
                        null,
                        null);
    }

    @Test
    void theFormListsThisMachinesBusesAndANewChipFileWithNoRestart() throws IOException {
        assertThat(form("thing-type:ledstrip:strip", "device"))
                .extracting(ParameterOption::getValue)
                .containsExactly("/dev/spidev0.0", "network", "virtual");
        writeChip("mine.json", chip("mine"));
        assertThat(form("thing-type:ledstrip:strip", "chip"))
                .extracting(ParameterOption::getValue)
                .startsWith("sk6813")
                .endsWith("mine");
    }

    @Test
    void theMenuOfEffectsHasHeadingsThatDoNothingAndKeepsTheNamesThatVoiceKnows() {
        services.engine().effects().add(new Effect() {
            @Override
            public String id() {
                return "bold";
            }

            @Override
            public String label() {
                return "<b>bold";
            }

            @Override
            public void draw(Canvas canvas) {}
        });
        Function<String, CommandDescription> menuOf = channel -> new EffectMenu(services)
                .getCommandDescription(
                        ChannelBuilder.create(new ChannelUID(new ThingUID("ledstrip:strip:a"), channel))
                                .build(),
                        null,
                        null);
        List<CommandOption> menu = menuOf.apply("effect").getCommandOptions();
        List<StateOption> states = channel("ledstrip:strip:a", "effect").getOptions();
        assertThat(menu)
                .filteredOn(option -> !option.getCommand().equals(RefreshType.REFRESH.name()))
                .extracting(option -> option.getCommand() + "=" + option.getLabel())
                .isEqualTo(states.stream()
                        .map(option -> option.getValue() + "=" + option.getLabel())
                        .toList());
        assertThat(menu)
                .extracting(CommandOption::getLabel)
                .startsWith("None", "── Calm ──", "Breathe", "Candle")
                .containsSequence("── Nature ──", "Aurora")
                .endsWith("── Other ──", "‹b›bold")
                .doesNotHaveDuplicates();
        assertThat(menuOf.apply("palette")).isNull();
    }

    private static Stream<String> pickLists() {
        return Stream.of("device", "chip", "colorOrder", "board", "startup");
    }

    @ParameterizedTest
    @MethodSource("pickLists")
    void aListHasLabelsAndOpenHabGetsNoneToCheckSpellingsAgainst(String parameter) {
        assertThat(form("thing-type:ledstrip:strip", parameter))
                .hasSizeGreaterThan(2)
                .extracting(ParameterOption::getLabel)
                .doesNotHaveDuplicates()
                .allMatch(label -> Character.isUpperCase(label.charAt(0)));
        assertThat(new FormOptions(services)
                        .getParameterOptions(URI.create("thing-type:ledstrip:strip"), parameter, null, null))
                .isNull();
    }

    @Test
    void everyChoiceOfEveryListIsTaken() {
        addDesk("chip=sk6812-rgbw address=127.0.0.1");
        for (Element field : Descriptions.parameters("strip")) {
            String name = field.getAttribute("name");
            for (ParameterOption choice :
                    Objects.requireNonNullElse(form("thing:" + House.DESK, name), List.<ParameterOption>of())) {
                Map<String, Object> typed = new HashMap<>(
                        house.handler(House.DESK).getThing().getConfiguration().getProperties());
                typed.put(name, choice.getValue());
                assertThatCode(() -> StripSettings.parse(new StripForm(typed).parameters(), services.chips()))
                        .as(name + "=" + choice.getValue())
                        .doesNotThrowAnyException();
            }
        }
        assertThat(form("thing:" + House.DESK, "colorOrder"))
                .extracting(ParameterOption::getValue)
                .contains("WRGB");
    }

    @Test
    void aThingsListShowsWhatItHasStoredInWhateverSpelling() {
        addDesk("startup=Restore device=ddp://127.0.0.1:9 leds=0");
        assertThat(form("thing:" + House.DESK, "startup"))
                .extracting(option -> option.getValue() + ": " + option.getLabel())
                .containsExactly("Restore: As they were", "off: Off", "on: On");
        assertThat(form("thing:" + House.DESK, "device"))
                .extracting(ParameterOption::getValue)
                .endsWith("virtual", "ddp://127.0.0.1:9");
    }

    @ParameterizedTest
    @CsvSource({
        "wled.local, ddp://wled.local",
        "http://wled.local/, ddp://wled.local/",
        "ddp://wled:4049, ddp://wled:4049"
    })
    void theNetworkAddressBecomesTheDevice(String address, String device) {
        assertThat(new StripForm(Map.of("device", "network", "address", address)).parameters())
                .isEqualTo(Map.of("device", device));
    }

    @Test
    void onlyAParameterThatNamesThingsOffersThemAndByTheirLabels() throws IOException {
        addDesk("");
        Map<String, List<String>> offering = new TreeMap<>();
        try (Stream<Path> forms = Files.list(Path.of("ESH-INF/config"))) {
            forms.map(file -> file.getFileName().toString().replace(".xml", "")).forEach(type -> {
                for (Element parameter : Descriptions.parameters(type)) {
                    String name = parameter.getAttribute("name");
                    Stream.ofNullable(form("thing-type:ledstrip:" + type, name))
                            .flatMap(Collection::stream)
                            .filter(option -> option.getValue().contains(DESK))
                            .forEach(option -> offering.computeIfAbsent(type + " " + name, unused -> new ArrayList<>())
                                    .add(option.getLabel()));
                }
            });
        }
        assertThat(offering)
                .isEqualTo(Map.of(
                        "chain strips", List.of("The desk (" + DESK + ")"),
                        "chain reversed", List.of("The desk"),
                        "motion light", List.of("The desk")));
    }

    @Test
    void otherBindingsAreLeftAlone() {
        assertThat(form("thing-type:hue:bridge", "device")).isNull();
        assertThat(channel("hue:device:lamp", "effect")).isNull();
    }

    @Test
    void whitesAndPalettesAreOurs() {
        assertThat(channel(House.LEFT, "color-temperature-abs").getMinimum()).isEqualByComparingTo("2000");
        assertThat(channel(House.LEFT, "color-temperature-abs").getMaximum()).isEqualByComparingTo("6500");
        assertThat(channel(House.DESK, "palette").getOptions())
                .extracting(StateOption::getValue)
                .startsWith("default")
                .contains("ocean");
    }

    @Test
    void anEffectWithATakenIdIsOneLogLineAndDoesNotDisplaceOurs() {
        Effect impostor = new Foreign("rainbow", "Not Ours");
        services.addEffect(impostor);
        assertThat(Log.takeWarnings()).singleElement().asString().contains("Foreign", "'rainbow'");

        services.removeEffect(impostor);
        assertThat(channel(House.DESK, "effect").getOptions())
                .extracting(StateOption::getLabel)
                .startsWith("None")
                .contains("Rainbow")
                .doesNotContain("Not Ours");
    }
}
