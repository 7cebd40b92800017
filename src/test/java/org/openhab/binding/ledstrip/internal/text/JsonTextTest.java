package org.openhab.binding.ledstrip.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Seeded;

class JsonTextTest {
    private static final String CLEAN = "{\"name\": \"Küche\", \"leds\": [1, 2]}";

    @TempDir
    Path folder;

    private static JsonElement parse(String text) {
        return JsonText.parse("a.json", text);
    }

    private JsonElement read(byte[] bytes) throws IOException {
        return JsonText.read(Files.write(folder.resolve("a.json"), bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAByteOrderMark(String charset) throws Exception {
        assertThat(read(CLEAN.getBytes(charset))).isEqualTo(JsonParser.parseString(CLEAN));
        assertThat(read(("\uFEFF" + CLEAN).getBytes(charset))).isEqualTo(JsonParser.parseString(CLEAN));
    }

    @Test
    void anotherEncodingIsRefusedWithItsLine() throws Exception {
        byte[] windows = "{\r\n\"name\": \"Küche\"}".getBytes("windows-1252");
        Path formula = folder.resolve("a.fx");

        assertThatThrownBy(() -> read(windows)).hasMessageContaining("a.json, line 2: the text is not in UTF-8");
        assertThatThrownBy(() -> TextFile.read(Files.write(formula, windows), 100))
                .hasMessageContaining("a.fx, line 2: the text is not in UTF-8");
        assertThatThrownBy(() -> TextFile.read(Files.writeString(formula, "red = 1", StandardCharsets.UTF_16LE), 100))
                .hasMessageContaining("a.fx, line 1: the text is not in UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// it's \"mine\"\r\n{\"name\": \"Küche\", # more\r\"leds\": [1, /* {\n */ 2]} // end",
                "{\"name\": \"Küche\", \"leds\": [1,2, /* last */ ],\n}",
                "{'name': 'Küche', 'leds': [+1, 02]}"
            })
    void untidyTextReadsAsTheCleanOne(String text) {
        assertThat(parse(text)).isEqualTo(JsonParser.parseString(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ddp://host#1", "/* a */ b,]", "“quoted” it's", "a\u00A0b"})
    void nothingInsideAStringIsTidied(String text) {
        assertThat(parse("[\"" + text + "\"]").getAsJsonArray().get(0).getAsString())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"60.0", "1.000", "-0.25", "123456789012345678901234"})
    void aNumberKeepsItsText(String typed) {
        assertThat(parse("{\"n\": " + typed + ",\"m\":1}")
                        .getAsJsonObject()
                        .get("n")
                        .getAsString())
                .isEqualTo(typed);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("{\"a\": 1,\r\n\"a\": 2}", "line 2: the key 'a' is given twice"),
                Arguments.of("{\"a\": 1\n/*\n*/\"b\": 2}", "line 3: a comma or a closing bracket is missing"),
                Arguments.of("{}\n{}", "line 2: more text follows"),
                Arguments.of("{\"a\": [1,\n", "line 2: the text ends too early"),
                Arguments.of("{\n\"a\": \"b}\n", "line 2: a quote is not closed"),
                Arguments.of("{\n\n\"a\": 20mA}", "line 3: a word is not JSON"),
                Arguments.of("{\"a\": NaN}", "line 1: a word is not JSON"),
                Arguments.of("{\"a\": \"C:\\dir\"}", "line 1: a backslash"),
                Arguments.of("{\"a\": \"C:\\users\"}", "line 1: a backslash"),
                Arguments.of("{\"gamma\": 2,2}", "line 1: a key has no quotes, or a number has a comma"),
                Arguments.of("{\n“a”: 1}", "line 2: a character is not JSON, such as a curly quote"),
                Arguments.of("{\n\"a\": “b”}", "line 2: a character is not JSON, such as a curly quote"),
                Arguments.of("{\"a\":\u00A01}", "line 1: a character is not JSON"),
                Arguments.of("```json\n{}\n```", "line 1: a line of ```"),
                Arguments.of("{\"a\": True}", "line 1: a word is not JSON"),
                Arguments.of("{}\n}", "line 2: more text follows"),
                Arguments.of("[1e99999999999]", "too long"),
                Arguments.of("[1,,]", "line 1: a key, a colon or a value is missing"),
                Arguments.of("{} /* open", "line 1: a comment"),
                Arguments.of(" // only this", "is empty"),
                Arguments.of("[".repeat(33) + "]".repeat(33), "nested more than 32 deep"),
                Arguments.of("[" + "0,".repeat(100_000) + "]", "more than 100000 values"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultNamesTheFileAndTheLine(String text, String fault) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("a.json")
                .hasMessageContaining(fault);
    }

    @Test
    void aFileOnTheLimitsIsReadAndOneByteMoreIsNot() throws Exception {
        String deepest = "[".repeat(32) + "]".repeat(32);
        String largest = deepest + "/*" + "x".repeat(Limits.FILE_BYTES - 68) + "*/";
        assertThat(read(largest.getBytes(StandardCharsets.UTF_8)).toString()).isEqualTo(deepest);
        assertThatThrownBy(() -> read((largest + " ").getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("1048576 bytes");
    }

    @Test
    void whatIsNotAFileIsNamed() {
        assertThatThrownBy(() -> JsonText.read(folder.resolve("gone.json")))
                .hasMessageContaining("gone.json does not exist");
        assertThatThrownBy(() -> JsonText.read(folder)).hasMessageContaining("is a folder or a device");
    }

    @Test
    void anyJumbleIsReadOrRefusedAndValidJsonReadsAsGsonReadsIt() {
        Seeded.forAll(5000, random -> {
            String text = Seeded.jumble(
                    random, 8, "{", "}", "[", "]", ",", ":", "\"", "\"a\"", "'", "“", "\\", "u", "1", "-", ".", "e",
                    "/", "*", "#", "\n", " ", "true", "\0");
            try {
                assertThat(parse(text)).isNotNull();
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).startsWith("a.json").doesNotContain("\n", "\0");
            }
            JsonObject valid = new JsonObject();
            valid.addProperty(text, text);
            valid.addProperty("number", random.nextDouble() * Math.pow(10, random.nextInt(40) - 20));
            assertThat(parse(valid.toString())).isEqualTo(valid);
        });
    }
}
