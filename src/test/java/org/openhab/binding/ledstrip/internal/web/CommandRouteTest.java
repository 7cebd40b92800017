package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.testing.Rig;

class CommandRouteTest {
    private static final String DARK = "..........";

    private final Rig rig = Rig.started("", "left range=0-3");
    private final PreviewSite site = new PreviewSite(rig.engine(), id -> id, rig.time::nanos);
    private final Client user = new Client(site, Role.USER);
    private final Client administrator = new Client(site, Role.ADMINISTRATOR);

    private String leds() {
        return rig.pass(20).letters();
    }

    @Test
    void aCommandReachesTheLedsAndIsReportedAtOnce() {
        assertThat(user.command("left", "color", "'120,100,50'")).isEqualTo("200 {\"result\":\"\"}");
        assertThat(rig.reads("left color")).isEqualTo("120,100,50");
        assertThat(leds()).isEqualTo("GGGG......");
    }

    @Test
    void anActionTakesNumbersBooleansAndNull() {
        user.command("desk", "wipe", "'blue', 0, true");
        user.command("left", "overlay", "'door', null, 'red', 60");
        assertThat(leds()).isEqualTo("RRRRBBBBBB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                              | is empty
            ['desk']                                                        | must be a JSON object
            {'name': 'color', 'arguments': ['ON']}                          | lacks "light"
            {'light': 'dusk', 'name': 'color', 'arguments': ['ON']}         | Did you mean 'desk'?
            {'light': 'desk', 'name': 'colour', 'arguments': ['ON']}        | Did you mean 'color'?
            {'light': 'desk', 'name': 'color', 'argument': ['ON']}          | Did you mean 'arguments'?
            {'light': 'desk', 'name': 'color'}                              | takes one command
            {'light': 'desk', 'name': 'color', 'arguments': [120, 100, 50]} | takes one command
            {'light': 'desk', 'name': 'color', 'arguments': [[1, 2, 3]]}    | as one text
            {'light': 'desk', 'name': 'power', 'arguments': [5]}            | read-only
            {'light': 'desk', 'name': 'flash', 'arguments': ['red', 1, 2]}  | flash(color, times)
            {'light': 'desk', 'name': 'flash', 'arguments': ['red']}        | times is missing
            {'light': 'desk', 'name': 'flash', 'arguments': ['red', 1e999]} | times
            """)
    void aWrongBodyNamesItsFaultAndChangesNothing(String body, String fault) {
        assertThat(user.post("/command", body)).startsWith("400 ").contains(fault);
        assertThat(leds()).isEqualTo(DARK);
    }

    @Test
    void aStripThatIsStoppedTakesNoCommand() {
        rig.strip().stop();
        assertThat(user.command("desk", "color", "'ON'")).startsWith("400 Unknown light");
    }

    @ParameterizedTest
    @CsvSource({"STRANGER, command, 401", "VIEWER, command, 403", "VIEWER, pattern, 403", "USER, segment, 403"})
    void eachRouteNeedsItsRole(Role role, String route, int status) {
        assertThat(new Client(site, role).post("/" + route, "{'light': 'desk', 'name': 'color', 'arguments': ['ON']}"))
                .startsWith(status + " This needs");
        assertThat(leds()).isEqualTo(DARK);
    }

    @ParameterizedTest
    @EnumSource(ActionSpec.class)
    void onlyActionsOnPresetsNeedAnAdministrator(ActionSpec action) {
        assertThat(user.command("desk", action.id(), "").startsWith("403 "))
                .isEqualTo(action.id().matches(".*(Presets?|Playlist)"));
        assertThat(administrator.command("desk", action.id(), "")).doesNotStartWith("403 ");
    }

    @ParameterizedTest
    @CsvSource({
        "http://pi:8080, , , 200",
        "https://home.example, , home.example, 200",
        "https://home.example, same-origin, , 200",
        "http://other.example, , , 403",
        "http://pi:8081, , , 403",
        "http://pi:8080.other.example, , , 403",
        "null, , , 403",
        "http://pi:8081, same-site, , 403",
        "http://other.example, cross-site, , 403"
    })
    void onlyThePagesOwnOriginMayCommand(String origin, String fetchSite, String forwardedHost, int status) {
        Client browser =
                user.with("Origin", origin).with("Sec-Fetch-Site", fetchSite).with("X-Forwarded-Host", forwardedHost);
        assertThat(browser.command("left", "color", "'red'")).startsWith(status + " ");
        assertThat(leds()).isEqualTo(status == 200 ? "RRRR......" : DARK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain", "text/plain; application/json", "application/x-www-form-urlencoded"})
    void whatAFormCanSendIsRefused(String type) {
        assertThat(user.with("Content-Type", type).command("desk", "color", "'ON'"))
                .startsWith("415 ");
    }

    @Test
    void aBodyHasItsLimit() {
        String body = "{'light': 'desk', 'name': 'color', 'arguments': ['ON']}";
        String full = body + " ".repeat(65_536 - body.length());
        assertThat(user.post("/command", full + " ")).startsWith("413 ").contains("65536");
        assertThat(user.post("/command", full)).startsWith("200 ");
    }

    @Test
    void aFloodIsRefusedForAMomentAndAStrangersCostsNobodyAnything() {
        IntStream.range(0, 300).forEach(count -> new Client(site, Role.VIEWER).command("desk", "color", "1"));
        IntStream.range(0, 200)
                .forEach(count -> assertThat(user.command("desk", "color", "1")).startsWith("200 "));
        assertThat(user.command("desk", "color", "1")).startsWith("429 The limit is 200 commands a second");
        rig.pass(10);
        assertThat(user.command("desk", "color", "1")).startsWith("200 ");
    }

    @Test
    void writingHasALowerLimit() {
        IntStream.range(0, 20)
                .forEach(count -> assertThat(administrator.command("desk", "savePreset", "'a'"))
                        .startsWith("200 "));
        assertThat(administrator.command("desk", "savePreset", "'a'")).startsWith("429 ");
        assertThat(administrator.command("desk", "color", "'ON'")).startsWith("200 ");
    }

    @Test
    void aPatternEndsByItselfAndIsNeverSaved() {
        String pattern = "{'light': 'desk', 'ranges': ['7-2', 2], 'colors': ['blue', 'red']}";
        rig.send("left color 120,100,100");
        user.post("/pattern", pattern);
        assertThat(rig.pass(2900).letters()).isEqualTo("..RBBBBB..");
        assertThat(rig.pass(200).letters()).isEqualTo("GGGG......");

        user.post("/pattern", pattern);
        assertThat(rig.restart("").pass(20).letters()).isEqualTo("GGGG......");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'light': 'desk', 'ranges': ['0-10'], 'colors': ['red']} | within 0-9
            {'light': 'desk', 'ranges': ['0-1']}                     | one color for each range
            {'light': 'left', 'ranges': ['0-1'], 'colors': ['red']}  | Give a strip
            """)
    void aWrongPatternNamesItsFault(String body, String fault) {
        assertThat(user.post("/pattern", body)).startsWith("400 ").contains(fault);
    }
}
