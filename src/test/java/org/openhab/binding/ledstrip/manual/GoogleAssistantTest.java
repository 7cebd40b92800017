package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

/** What the Google Assistant action sends and reads back, through the manual's items. */
class GoogleAssistantTest {
    /** The action's side, after its device {@code SpecialColorLight}. */
    private record Action(Home home) {
        Action(Lamp lamp) {
            this(lamp.with("Google Assistant"));
            assertThat(home.itemFor("ga", "SpecialColorLight").setting("ga", "colorUnit"))
                    .isEqualTo("kelvin");
        }

        Action send(String member, Object command) {
            home.command(home.itemFor("ga", member).name(), command);
            return this;
        }

        String read(String member) {
            return home.state(home.itemFor("ga", member).name());
        }

        /** With no power member, on and off go to the brightness. */
        Action turn(String onOrOff) {
            return send("lightBrightness", onOrOff);
        }

        Action setColor(double hue, double saturation, double value) {
            return send("lightColor", hue + "," + saturation * 100 + "," + value * 100);
        }

        /** The answer to a query. It gives the temperature only if the colour is dark. */
        String query() {
            long brightness = Math.round(Double.parseDouble(read("lightBrightness")));
            String color = read("lightColor");
            return (brightness > 0 ? "on " + brightness : "off") + ", "
                    + (color.endsWith(",0") ? read("lightColorTemperature") : color);
        }
    }

    @OnEachLamp
    void onThroughTheDimmerBringsBackTheLastBrightness(Lamp lamp) {
        Action google =
                new Action(lamp).setColor(240, 1, 1).send("lightBrightness", 20).turn("OFF");
        assertThat(google.query()).isEqualTo("off, UNDEF");
        assertThat(lamp.shows(google.home())).containsExactly(0, 0, 0);
        assertThat(google.turn("ON").query()).isEqualTo("on 20, 240,100,20");
        assertThat(lamp.shows(google.home())).containsExactly(0, 0, 51);
    }

    @OnEachLamp
    void aColourSetsTheBrightnessToo(Lamp lamp) {
        Action google = new Action(lamp).send("lightBrightness", 20).setColor(300, 1, 0.8);
        assertThat(google.query()).isEqualTo("on 80, 300,100,80");
        assertThat(lamp.shows(google.home())).containsExactly(204, 0, 204);
    }

    @OnEachLamp
    void aWhiteKeepsTheBrightnessAndReadsAsAColourUntilItIsOff(Lamp lamp) {
        Action google = new Action(lamp).setColor(0, 1, 0.4).send("lightColorTemperature", 6500);
        assertThat(google.query()).isEqualTo("on 40, 0,0,40");
        assertThat(lamp.shows(google.home())).containsExactly(102, 102, 102);
        assertThat(google.turn("OFF").query()).isEqualTo("off, 6500 K");
    }

    /** For a single Color item, the action's own formula makes 2700 K into 255, 167, 87, and sends it so rounded. */
    @OnEachLamp
    void aWhiteSentAsAColourShowsAsSentAndEndsTheTemperature(Lamp lamp) {
        Action google = new Action(lamp).turn("ON").send("lightColorTemperature", 4000);
        google.send("lightColor", "28.57,66,100");
        assertThat(lamp.shows(google.home())).containsExactly(255, 167, 87);
        assertThat(google.read("lightColorTemperature")).isEqualTo("UNDEF");
    }

    @OnEachLamp
    void everyListedModeIsAnEffect(Lamp lamp) {
        Action google = new Action(lamp).turn("ON");
        String settings = google.home().itemFor("ga", "Light").setting("ga", "settings");
        for (String setting : settings.split(",", -1)) {
            String effect = setting.substring(0, setting.indexOf('='));
            assertThat(google.send("Light", effect).read("Light")).isEqualTo(effect);
            assertThat(google.home().settle().shown().sum()).isPositive();
        }
    }

    /** Google keeps a saturation as a fraction, and the action multiplies it without rounding. */
    @OnEachLamp
    void aRainbowsOwnColourSentBackOnlyDimsAndRedEndsIt(Lamp lamp) {
        Action google = new Action(lamp).setColor(0, 1, 1).send("Light", "rainbow");
        assertThat(google.setColor(277, (float) 0.03, 0.5).query()).isEqualTo("on 50, 277,3,50");
        assertThat(google.read("Light")).isEqualTo("rainbow");
        assertThat(lamp.shows(google.setColor(0, 1, 1).home())).containsExactly(255, 0, 0);
    }
}
