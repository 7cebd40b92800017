package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

/** The commands that the manual lists for openHAB's own interpreter. */
class InterpreterTest {
    private static final String HEADING = "openHAB's interpreter";

    /** The interpreter finds the item by its label, and sends no state that the item already has. */
    private static Home say(Home home, String sentence) {
        String command = Section.of("voice.md", HEADING).table().stream()
                .filter(row -> row.get(0).equals(sentence))
                .findFirst()
                .orElseThrow()
                .get(1);
        String item = home.labelled(sentence.replaceAll("\\w+ the | (on|off|to \\w+)$", ""))
                .name();
        return home.state(item).equals(command) ? home : home.command(item, command);
    }

    @OnEachLamp
    void itSwitchesDimsAndColours(Lamp lamp) {
        Home home = lamp.with(HEADING);
        assertThat(lamp.shows(say(home, "set the kitchen to red"))).containsExactly(255, 0, 0);
        say(home, "dim the kitchen");
        assertThat(lamp.shows(say(home, "dim the kitchen"))).containsExactly(204, 0, 0);
        assertThat(lamp.shows(say(home, "turn the kitchen off"))).containsExactly(0, 0, 0);
        assertThat(lamp.shows(say(home, "turn the kitchen on"))).containsExactly(204, 0, 0);
        say(home, "brighten the kitchen");
        assertThat(lamp.shows(say(home, "brighten the kitchen"))).containsExactly(255, 0, 0);
        assertThat(lamp.shows(say(home, "set the kitchen to white"))).containsExactly(255, 255, 255);
    }

    @OnEachLamp
    void itStartsAnEffectAndAnotherColourEndsIt(Lamp lamp) {
        Home home = say(lamp.with(HEADING), "set the kitchen effect to rainbow");
        assertThat(home.settle().led(3)).isNotEqualTo(home.rig.led(6));
        assertThat(lamp.shows(say(home, "set the kitchen to red"))).containsExactly(255, 0, 0);
    }

    @OnEachLamp
    void redEndsARainbowThatWasStartedOnRedWhetherItIsOnOrOff(Lamp lamp) {
        Home home = say(lamp.with(HEADING), "set the kitchen to red");
        say(home, "set the kitchen effect to rainbow");
        assertThat(lamp.shows(say(home, "set the kitchen to red"))).containsExactly(255, 0, 0);
        say(say(home, "set the kitchen effect to rainbow"), "turn the kitchen off");
        assertThat(lamp.shows(say(home, "set the kitchen to red"))).containsExactly(255, 0, 0);
    }
}
