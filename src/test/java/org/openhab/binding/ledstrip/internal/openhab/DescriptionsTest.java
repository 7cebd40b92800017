package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.openhab.binding.ledstrip.internal.openhab.Descriptions.child;
import static org.openhab.binding.ledstrip.internal.openhab.Descriptions.select;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.catalog.EffectCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.testing.SimulatedTime;
import org.w3c.dom.Element;

/** Holds {@code ESH-INF} to the code. */
class DescriptionsTest {
    private static final List<String> FILES = List.of(
            "addon/addon.xml",
            "config/strip.xml",
            "config/segment.xml",
            "config/chain.xml",
            "config/motion.xml",
            "thing/motion.xml",
            "config/sound.xml",
            "thing/sound.xml",
            "thing/chain.xml",
            "thing/strip.xml",
            "thing/segment.xml",
            "thing/channels.xml");

    private static final String FIRST_CHANNELS =
            "color(-temperature(-abs)?)?|effect(-speed|-intensity)?|palette|progress|current|power|supply|live";

    private static final String FIRST_CHAIN_CHANNELS =
            FIRST_CHANNELS + "|switch|brightness|effect-reverse|background|preset|text|image";

    /** What the engine makes of the least parameters and these changes. */
    private static Object parse(String type, Map<String, String> changes) {
        Map<String, String> typed = new HashMap<>(
                type.equals("strip")
                        ? Map.of("device", "virtual", "chip", "sk6813", "leds", "1")
                        : Map.of("range", "0-9"));
        typed.putAll(changes);
        return type.equals("strip")
                ? StripSettings.parse(new StripForm(Map.copyOf(typed)).parameters(), ChipCatalog.builtIn())
                : SegmentSettings.parse(typed);
    }

    @Test
    void theFormsHaveEveryParameter() {
        assertThat(Descriptions.parameters("strip"))
                .extracting(parameter -> parameter.getAttribute("name"))
                .filteredOn(name -> !name.equals(StripForm.ADDRESS) && !name.equals(StripForm.BAUD))
                .containsExactlyInAnyOrderElementsOf(StripSettings.PARAMETERS);
        assertThat(Descriptions.parameters("segment"))
                .extracting(parameter -> parameter.getAttribute("name"))
                .containsExactlyInAnyOrderElementsOf(SegmentSettings.PARAMETERS);
        assertThat(Descriptions.parameters("chain"))
                .extracting(parameter -> parameter.getAttribute("name"))
                .containsExactlyInAnyOrderElementsOf(ChainSettings.PARAMETERS);
        assertThat(Descriptions.parameters("motion"))
                .extracting(parameter -> parameter.getAttribute("name"))
                .isEqualTo(MotionSettings.PARAMETERS);
        assertThat(MotionSettings.parse(Descriptions.parameters("motion").stream()
                        .collect(Collectors.toMap(
                                parameter -> parameter.getAttribute("name"),
                                parameter ->
                                        parameter.hasAttribute("required") ? "stairs" : child(parameter, "default")))))
                .isEqualTo(MotionSettings.parse(Map.of("light", "stairs")));
        assertThat(Descriptions.parameters("sound"))
                .extracting(parameter -> parameter.getAttribute("name"))
                .containsExactlyInAnyOrderElementsOf(SoundParameters.NAMES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip", "segment"})
    void theFormsDefaultsAndLimitsAreTheEngines(String type) {
        for (Element parameter : Descriptions.parameters(type)) {
            String name = parameter.getAttribute("name");
            Function<Object, Throwable> refusal =
                    value -> catchThrowable(() -> parse(type, Map.of(name, value.toString())));
            if (parameter.hasAttribute("required") || name.matches("chip|leds|range")) {
                assertThat(refusal.apply("")).as(name).hasMessageContaining("missing");
                continue;
            }
            assertThat(parse(type, Map.of(name, child(parameter, "default"))))
                    .as(name)
                    .usingRecursiveComparison()
                    .isEqualTo(parse(type, Map.of()));
            // Whether a width is right depends on the LEDs, and a speed on the device, so the form has no limits for
            // them.
            if (parameter.getAttribute("type").matches("integer|decimal") && !name.matches("width|baud")) {
                BigDecimal step = new BigDecimal(parameter.getAttribute("type").equals("integer") ? "1" : "0.01");
                BigDecimal min = new BigDecimal(parameter.getAttribute("min"));
                BigDecimal max = new BigDecimal(parameter.getAttribute("max"));
                assertThat(Stream.of(min, max).map(refusal)).as(name).containsOnlyNulls();
                assertThat(Stream.of(min.subtract(step), max.add(step)).map(refusal))
                        .as(name)
                        .hasOnlyElementsOfType(InvalidInputException.class)
                        .doesNotContainNull();
            }
        }
    }

    @Test
    void openHabLeavesUntidyNamesAndTheLedCountToUs() {
        FILES.forEach(file -> assertThat(
                        select(file, "//parameter[options or (limitToOptions and not(@multiple) and @name!='source')]"))
                .as("pick lists belong in FormOptions")
                .isEmpty());
        assertThat(select("config/strip.xml", "//parameter[@name='leds'][not(@min or @max or @required)]"))
                .singleElement()
                .matches(leds -> child(leds, "description").contains("1 to " + Limits.LEDS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip", "segment", "chain"})
    void theChannelsAreTheEnginesAndAutoUpdateIsVetoedOnEach(String type) {
        assertThat(Descriptions.channels(type))
                .extracting(channel ->
                        LampChannels.behind(channel.getAttribute("id")).id())
                .hasSameElementsAs(Stream.of(ChannelSpec.values())
                        .filter(channel -> !type.equals("segment") || !channel.isStripOnly())
                        .map(ChannelSpec::id)
                        .toList());
        for (Element channel : Descriptions.channels(type)) {
            String id = channel.getAttribute("typeId");
            Element policy = id.startsWith("system.")
                    ? channel
                    : select("thing/channels.xml", "channel-type[@id='" + id + "']")
                            .get(0);
            assertThat(child(policy, "autoUpdatePolicy")).as(id).isEqualTo("veto");
        }
    }

    /** A thing that was made in the UI keeps the channels that it was made with, unless it is told otherwise. */
    @ParameterizedTest
    @ValueSource(strings = {"strip", "segment", "chain"})
    void aStoredThingGainsEveryNewChannel(String type) {
        String sets = "thing-type[@uid='ledstrip:" + type + "']/instruction-set";
        assertThat(select("update/instructions.xml", sets + "/add-channel"))
                .extracting(added -> added.getAttribute("id") + " " + child(added, "type"))
                .containsExactlyInAnyOrderElementsOf(Descriptions.channels(type).stream()
                        .filter(channel -> !channel.getAttribute("id")
                                .matches(type.equals("chain") ? FIRST_CHAIN_CHANNELS : FIRST_CHANNELS))
                        .map(channel -> channel.getAttribute("id") + " "
                                + ("ledstrip:" + channel.getAttribute("typeId")).replace("ledstrip:system.", "system:"))
                        .toList());
        assertThat(select("update/instructions.xml", sets + "[last()]").get(0).getAttribute("targetVersion"))
                .isEqualTo(select("thing/" + type + ".xml", "//property[@name='thingTypeVersion']")
                        .get(0)
                        .getTextContent());
    }

    @Test
    void anUpdateGivesAChannelTheTagsOfItsType() {
        for (Element step : select("update/instructions.xml", "//add-channel | //update-channel")) {
            String[] type = child(step, "type").split(":", 2);
            List<String> tags = select(step, "tags/tag").stream()
                    .map(Element::getTextContent)
                    .toList();
            if (type[0].equals("system")) {
                assertThat(tags).as(type[1]).isNotEmpty();
            } else {
                assertThat(select("thing/channels.xml", "*[@id='" + type[1] + "']/tags/tag"))
                        .extracting(Element::getTextContent)
                        .as(type[1])
                        .isEqualTo(tags);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip", "segment"})
    void noTwoChannelsShareALabel(String type) {
        assertThat(Descriptions.channels(type))
                .extracting(channel -> Stream.concat(
                                select(channel, "label").stream(),
                                select("thing/channels.xml", "*[@id='" + channel.getAttribute("typeId") + "']/label")
                                        .stream())
                        .map(Element::getTextContent)
                        .findFirst()
                        .orElse("openHAB's own for "
                                + channel.getAttribute("typeId").replace("-abs", "")))
                .doesNotHaveDuplicates();
    }

    /** Main UI adds a parameter's unit to its description. */
    @ParameterizedTest
    @ValueSource(strings = {"strip", "segment"})
    void noUnitStandsTwice(String type) {
        assertThat(select("config/" + type + ".xml", "//parameter[@unit]/description"))
                .extracting(Element::getTextContent)
                .noneMatch(text -> text.matches("(?i).*\\b((milli)?seconds?|volts|kelvin|hertz|ms|K|Hz|V)\\b.*"));
    }

    @Test
    void textsSpellColorAsOpenHabDoes() {
        assertThat(Descriptions.texts().values())
                .noneMatch(text -> text.toString().matches("(?i).*colour.*"));
    }

    @Test
    void theI18nFileHasEveryTextAndNoStaleOne() {
        Map<Object, Object> expected = new HashMap<>();
        for (String file : FILES) {
            for (Element text : select(file, "//label | //description | //name | //option")) {
                expected.put(keyOf(file, text), text.getTextContent());
            }
        }
        EffectCatalog catalog = new Engine(null, StateStore.NONE, new SimulatedTime()).effects();
        catalog.effectOptions()
                .forEach((id, label) -> expected.put("channel-type.ledstrip.effect.state.option." + id, label));
        catalog.paletteOptions()
                .forEach((id, label) -> expected.put("channel-type.ledstrip.palette.state.option." + id, label));

        Properties texts = Descriptions.texts();
        texts.keySet().removeIf(key -> !key.toString().matches("(addon|thing-type|channel-type)\\..*"));
        assertThat(texts).containsExactlyInAnyOrderEntriesOf(expected);
    }

    /** The key under which openHAB looks an element's text up. */
    private static String keyOf(String file, Element element) {
        String form = "thing-type.config.ledstrip." + file.replaceAll(".*/|\\.xml", "");
        String id = element.getAttribute("id");
        Supplier<String> parent = () -> keyOf(file, (Element) element.getParentNode());
        return switch (element.getTagName()) {
            case "addon:addon" -> "addon." + id;
            case "bridge-type", "thing-type" -> "thing-type.ledstrip." + id;
            case "channel-type" -> "channel-type.ledstrip." + id;
            case "parameter" -> form + "." + element.getAttribute("name");
            case "parameter-group" -> form + ".group." + element.getAttribute("name");
            case "channels", "options" -> parent.get();
            case "channel" -> parent.get() + ".channel." + id;
            case "option" -> parent.get() + ".option." + element.getAttribute("value");
            default -> parent.get() + "." + element.getTagName();
        };
    }

    @Test
    void theI18nFileHasTheTextsOfActionsAndStatuses() throws IOException {
        String actions = Files.readString(
                Path.of("src/main/java", LedStripActions.class.getName().replace('.', '/') + ".java"));
        Set<Object> keys = Descriptions.texts().keySet();
        assertThat(keys)
                .filteredOn(key -> key.toString().matches("(action|input)\\..*"))
                .hasSameElementsAs(Pattern.compile("@text/([\\w.-]+)")
                        .matcher(actions)
                        .results()
                        .map(key -> key.group(1))
                        .toList());
        assertThat(keys)
                .containsAll(Stream.of(StripException.Kind.values())
                        .map(kind -> "status." + Spelling.id(kind))
                        .toList());
    }

    @Test
    void onlyWhatBothOpenHab4And5AcceptIsUsed() {
        FILES.forEach(file -> assertThat(select(file, "//semantic-equipment-tag | //tags[count(tag) > 2]"))
                .isEmpty());
        assertThat(select("thing/channels.xml", "//tag"))
                .extracting(Element::getTextContent)
                .isSubsetOf("Control", "Status", "Measurement", "Current", "Switch", "Power", "Level");
    }

    @Test
    @Tag("schemas")
    void everyFileIsValidAgainstOpenHabsSchemas() throws Exception {
        for (String folder : System.getProperty("openhab.schemas").split(",")) {
            SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            Validator validator = factory.newSchema(new Source[] {
                        schema(folder, "config-description"),
                        schema(folder, "thing-description"),
                        schema(folder, "addon")
                    })
                    .newValidator();
            for (String file : FILES) {
                assertThatCode(() -> validator.validate(new StreamSource(new File("ESH-INF", file))))
                        .as(file + " in " + folder)
                        .doesNotThrowAnyException();
            }
        }
    }

    private static Source schema(String folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return new StreamSource(files.filter(file -> file.endsWith(name + "-1.0.0.xsd"))
                    .findFirst()
                    .orElseThrow()
                    .toFile());
        }
    }
}
