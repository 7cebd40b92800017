package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What the Alexa skill sends and reads back, through the manual's items. */
class AlexaTest {
    /** The skill's side, after its controllers for power, brightness, colour and colour temperature. */
    private record Skill(Home home) {
        Skill(Lamp lamp) {
            this(lamp.with("Alexa"));
        }

        Skill send(String property, Object command) {
            home.command(home.itemFor("alexa", property).name(), command);
            return this;
        }

        String read(String property) {
            return home.state(home.itemFor("alexa", property).name());
        }

        double brightness() {
            return Double.parseDouble(read("Brightness").split(",", -1)[2]);
        }

        Skill adjustBrightness(int points) {
            return send("Brightness", Math.max(0, Math.min(100, (int) brightness() + points)));
        }

        /** Alexa gives saturation and brightness from 0 to 1, and the skill does not round. */
        Skill setColor(double hue, double saturation, double ownBrightness) {
            double brightness = brightness() > 0 ? brightness() : ownBrightness * 100;
            return send("Color", hue + "," + saturation * 100 + "," + brightness);
        }

        Skill setWhite(int kelvin) {
            String[] range = home.itemFor("alexa", "ColorTemperature")
                    .setting("alexa", "range")
                    .split(":", -1);
            return send(
                    "ColorTemperature",
                    Math.max(Integer.parseInt(range[0]), Math.min(Integer.parseInt(range[1]), kelvin)));
        }

        Skill cooler(int steps) {
            return setWhite(kelvin() + 500 * steps);
        }

        boolean isInColorMode() {
            return read("ColorTemperature").equals("UNDEF") || kelvin() == 0;
        }

        int kelvin() {
            return (int) Double.parseDouble(read("ColorTemperature").replace(" K", ""));
        }
    }

    @OnEachLamp
    void offAndOnBringBackTheColourAndTheBrightness(Lamp lamp) {
        Skill alexa = new Skill(lamp).setColor(120, 1, 1).send("Brightness", 40).send("PowerState", "OFF");
        assertThat(alexa.brightness()).isZero();
        assertThat(lamp.shows(alexa.home())).containsExactly(0, 0, 0);
        assertThat(alexa.send("PowerState", "ON").brightness()).isEqualTo(40);
        assertThat(lamp.shows(alexa.home())).containsExactly(0, 102, 0);
    }

    @OnEachLamp
    void brighterAndDimmerCountFromTheTargetEvenDuringAFade(Lamp lamp) {
        Skill alexa = new Skill(lamp).setColor(0, 1, 1).adjustBrightness(-25);
        alexa.home().pass(100);
        assertThat(alexa.adjustBrightness(-55).brightness()).isEqualTo(20);
        assertThat(lamp.shows(alexa.home())).containsExactly(51, 0, 0);
        assertThat(lamp.shows(alexa.adjustBrightness(-25).home())).containsExactly(0, 0, 0);
        assertThat(lamp.shows(alexa.adjustBrightness(25).home())).containsExactly(64, 0, 0);
    }

    @OnEachLamp
    void aColourKeepsTheBrightnessAndReadsAsAColour(Lamp lamp) {
        Skill alexa = new Skill(lamp).send("Brightness", 40).setColor(350.5, 0.7138, 0.6524);
        assertThat(alexa.isInColorMode()).isTrue();
        assertThat(alexa.read("Color")).isEqualTo("350.5,71.38,40");
        assertThat(lamp.shows(alexa.home())).containsExactly(102, 29, 41);
    }

    @OnEachLamp
    void aSaturationWithFloatingPointNoiseIsTaken(Lamp lamp) {
        Skill alexa = new Skill(lamp).setColor(240, 0.07, 1);
        assertThat(lamp.shows(alexa.home())).containsExactly(237, 237, 255);
    }

    @OnEachLamp
    void eachNamedWhiteReadsBackAsThatWhiteAlsoAfterDimming(Lamp lamp) {
        Skill alexa = new Skill(lamp).setColor(240, 1, 1);
        int blue = -1;
        for (int kelvin : new int[] {2200, 2700, 4000, 5500, 7000}) {
            alexa.setWhite(kelvin).send("Brightness", 80);
            assertThat(alexa.isInColorMode()).isFalse();
            assertThat(alexa.kelvin()).isEqualTo(Math.min(kelvin, 6500));
            assertThat(lamp.shows(alexa.home())[2]).isGreaterThan(blue);
            blue = lamp.shows(alexa.home())[2];
        }
        assertThat(lamp.shows(alexa.home())).containsExactly(204, 204, 204);
    }

    @OnEachLamp
    void warmerAndCoolerWorkOnANewLightAndStopAtTheEnds(Lamp lamp) {
        Skill alexa = new Skill(lamp).send("PowerState", "ON");
        int blue = lamp.shows(alexa.home())[2];
        assertThat(alexa.cooler(1).kelvin()).isEqualTo(3200);
        assertThat(lamp.shows(alexa.home())[2]).isGreaterThan(blue);
        assertThat(alexa.cooler(-1).cooler(-1).cooler(-1).kelvin()).isEqualTo(2000);
        assertThat(lamp.shows(alexa.home())[2]).isLessThan(blue);
    }

    @OnEachLamp
    void aWhiteWhileOffShowsAtTheNextOn(Lamp lamp) {
        Skill alexa = new Skill(lamp).setWhite(6500);
        assertThat(lamp.shows(alexa.home())).containsExactly(0, 0, 0);
        assertThat(lamp.shows(alexa.send("PowerState", "ON").home())).containsExactly(255, 255, 255);
    }

    @OnEachLamp
    void withTheManualsRuleAWhiteTurnsTheLightOn(Lamp lamp) {
        List<Rule> rule =
                Section.of("voice.md", "A white while the light is off").rules();
        assertThat(lamp.shows(new Skill(lamp.with("Alexa", rule)).setWhite(6500).home()))
                .containsExactly(255, 255, 255);
    }

    @OnEachLamp
    void anEffectIsAModeAndAColourEndsIt(Lamp lamp) {
        Skill alexa = new Skill(lamp).send("Mode", "rainbow");
        assertThat(alexa.read("Mode")).isEqualTo("rainbow");
        assertThat(alexa.home().settle().led(3)).isNotEqualTo(alexa.home().rig.led(6));
        assertThat(alexa.setColor(0, 1, 1).read("Mode")).isEqualTo("none");
        assertThat(lamp.shows(alexa.home())).containsExactly(255, 0, 0);
    }

    @OnEachLamp
    void aRainbowIsDimmedAndComesBackAndTheColourFromBeforeEndsIt(Lamp lamp) {
        Skill alexa = new Skill(lamp).setColor(0, 1, 1).send("Mode", "rainbow").adjustBrightness(-60);
        assertThat(alexa.read("Color")).isEqualTo("277,3,40");
        assertThat(alexa.send("PowerState", "OFF").read("Mode")).isEqualTo("none");
        assertThat(alexa.send("PowerState", "ON").read("Mode")).isEqualTo("rainbow");
        assertThat(lamp.shows(alexa.send("PowerState", "OFF").setColor(0, 1, 1).home()))
                .containsExactly(255, 0, 0);
    }
}
