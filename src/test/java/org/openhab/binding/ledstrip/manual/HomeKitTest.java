package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the HomeKit add-on sends and reads back, through the manual's items. */
class HomeKitTest {
    /** The add-on's side, after its proxy for each item, which joins the characteristics of one write into commands. */
    private record AddOn(Home home, ItemLine dimmer, ItemLine color, ItemLine white) {
        static AddOn of(Lamp lamp) {
            Home home = lamp.with("HomeKit");
            assertThat(home.itemFor("homekit", "OnState")).isEqualTo(home.itemFor("homekit", "Brightness"));
            return new AddOn(
                    home,
                    home.itemFor("homekit", "Brightness"),
                    home.itemFor("homekit", "Hue"),
                    home.itemFor("homekit", "ColorTemperature"));
        }

        /**
         * A pair goes at once, and half a pair after 50 ms. Within one write the items keep their old state, since
         * openHAB delivers commands on other threads.
         */
        AddOn write(String characteristics) {
            String[] old = state();
            Map<String, String> waiting = new HashMap<>();
            for (String characteristic : characteristics.split(" ", -1)) {
                waiting.putAll(Section.pairs(characteristic));
                if (waiting.keySet().containsAll(List.of("hue", "saturation"))) {
                    flushColor(waiting, old);
                }
                if (waiting.keySet().containsAll(List.of("on", "brightness"))) {
                    flushDimmer(waiting, old);
                }
            }
            home.pass(50);
            String[] later = state();
            flushDimmer(waiting, later);
            flushColor(waiting, later);
            home.settle();
            return this;
        }

        private void flushDimmer(Map<String, String> waiting, String[] state) {
            String on = waiting.remove("on");
            String brightness = waiting.remove("brightness");
            if (on != null) {
                send(dimmer, on.equals("1") ? "ON" : "OFF");
            }
            if (brightness != null && !(brightness.equals("100") && state[2].equals("0") && filters100())) {
                send(dimmer, brightness);
            }
        }

        private void flushColor(Map<String, String> waiting, String[] state) {
            String hue = waiting.remove("hue");
            String saturation = waiting.remove("saturation");
            if (hue != null || saturation != null) {
                send(
                        color,
                        String.join(
                                ",",
                                Objects.toString(hue, state[0]),
                                Objects.toString(saturation, state[1]),
                                state[2]));
            }
        }

        private boolean filters100() {
            return "filterBrightness100".equals(dimmer.setting("homekit", "dimmerMode"));
        }

        private void send(ItemLine item, String command) {
            home.command(item.name(), command).pass(1);
        }

        String[] state() {
            return home.state(color.name()).split(",", -1);
        }

        AddOn writeMired(int mired) {
            home.command(white.name(), mired + " mired");
            return this;
        }

        /** The add-on cuts off the fraction, and has the lower limit stand for UNDEF. */
        int mired() {
            String state = home.state(white.name());
            return miredOf(state.equals("UNDEF") ? white.setting("homekit", "maxValue") : state);
        }

        int warmestMired() {
            return miredOf(white.setting("homekit", "minValue"));
        }

        private static int miredOf(String kelvin) {
            return (int) (1e6 / Double.parseDouble(kelvin.replace(" K", "")));
        }
    }

    private static Stream<String> everyOrderOf(List<String> parts) {
        if (parts.size() == 1) {
            return parts.stream();
        }
        return parts.stream().flatMap(first -> {
            List<String> rest = new ArrayList<>(parts);
            rest.remove(first);
            return everyOrderOf(rest).map(order -> first + " " + order);
        });
    }

    private static AddOn greenAt40ThenOff(Lamp lamp) {
        return AddOn.of(lamp)
                .write("on=1 brightness=40")
                .write("hue=120 saturation=100")
                .write("on=0");
    }

    @OnEachLamp
    void aTapBringsBackTheLastBrightnessThoughTheAppAsksFor100(Lamp lamp) {
        AddOn homeKit = greenAt40ThenOff(lamp);
        assertThat(lamp.shows(homeKit.home())).containsExactly(0, 0, 0);
        assertThat(homeKit.write("on=1 brightness=100").state()).containsExactly("120", "100", "40");
        assertThat(lamp.shows(homeKit.home())).containsExactly(0, 102, 0);
        assertThat(lamp.shows(homeKit.write("on=1 brightness=100").home())).containsExactly(0, 255, 0);
    }

    @OnEachLamp
    void aLowBrightnessFromOffDoesNotFlashAtTheOldOne(Lamp lamp) {
        AddOn homeKit = greenAt40ThenOff(lamp);
        homeKit.home().rig.forget();
        assertThat(lamp.shows(homeKit.write("on=1 brightness=4").home())).containsExactly(0, 10, 0);
        assertThat(homeKit.home().rig.frames).allMatch(frame -> frame.peak(4) <= 11);
    }

    @OnEachLamp
    void aColourKeepsTheBrightnessAndSoDoesAHueAlone(Lamp lamp) {
        AddOn homeKit = greenAt40ThenOff(lamp).write("on=1");
        assertThat(lamp.shows(homeKit.write("hue=240 saturation=50").home())).containsExactly(51, 51, 102);
        assertThat(lamp.shows(homeKit.write("hue=0").home())).containsExactly(102, 51, 51);
    }

    @OnEachLamp
    void aColourFromOffComesOnInEveryOrder(Lamp lamp) {
        assertThat(everyOrderOf(List.of("on=1", "hue=0", "saturation=100")))
                .hasSize(6)
                .allSatisfy(order -> assertThat(
                                lamp.shows(greenAt40ThenOff(lamp).write(order).home()))
                        .as(order)
                        .containsExactly(102, 0, 0));
    }

    @OnEachLamp
    void aSceneComesOnInEveryOrderOnADarkLightAndOnALitOne(Lamp lamp) {
        assertThat(everyOrderOf(List.of("on=1", "brightness=80", "hue=240", "saturation=50")))
                .hasSize(24)
                .allSatisfy(order -> assertThat(List.of(
                                greenAt40ThenOff(lamp), greenAt40ThenOff(lamp).write("on=1")))
                        .as(order)
                        .allSatisfy(homeKit -> assertThat(
                                        lamp.shows(homeKit.write(order).home()))
                                .containsExactly(102, 102, 204)));
    }

    @OnEachLamp
    void dimmingKeepsAnEffect(Lamp lamp) {
        AddOn homeKit = greenAt40ThenOff(lamp).write("on=1");
        String light = homeKit.home().lightOf(homeKit.color());
        homeKit.home().rig.send(light + " effect rainbow").pass(1000);
        assertThat(homeKit.write("on=1 brightness=20").write("brightness=10").state())
                .endsWith("10");
        assertThat(homeKit.home().rig.reads(light + " effect")).isEqualTo("rainbow");
    }

    @OnEachLamp
    void everyWhiteReadsBackAsSent(Lamp lamp) {
        AddOn homeKit = greenAt40ThenOff(lamp).write("on=1");
        assertThat(homeKit.mired()).isEqualTo(153);
        for (int mired = homeKit.warmestMired(); mired >= 153; mired--) {
            assertThat(homeKit.writeMired(mired).mired()).isEqualTo(mired);
        }
        assertThat(lamp.shows(homeKit.home())).containsExactly(102, 102, 102);
    }

    @OnEachLamp
    void aWhiteSurvivesDimmingAndItsOwnColourSentBack(Lamp lamp) {
        AddOn homeKit = greenAt40ThenOff(lamp).write("on=1").writeMired(400);
        int[] white = lamp.shows(homeKit.write("on=1 brightness=80").home());
        homeKit.write("hue=" + homeKit.state()[0] + " saturation=" + homeKit.state()[1]);
        assertThat(homeKit.mired()).isEqualTo(400);
        assertThat(lamp.shows(homeKit.home())).isEqualTo(white).startsWith(204);
    }

    @OnEachLamp
    void whitesAllDayLeaveADarkLightDark(Lamp lamp) {
        AddOn homeKit = greenAt40ThenOff(lamp);
        homeKit.home().rig.forget();
        Stream.of(450, 300, 153)
                .forEach(mired -> homeKit.writeMired(mired).home().pass(60_000));
        assertThat(homeKit.home().rig.frames).isNotEmpty().allMatch(frame -> frame.sum() == 0);
        assertThat(lamp.shows(homeKit.write("on=1").home())).containsExactly(102, 102, 102);
    }

    @OnEachLamp
    void onInRedIsRedInEveryOrderAfterARainbow(Lamp lamp) {
        assertThat(everyOrderOf(List.of("on=1", "hue=0", "saturation=100"))).allSatisfy(order -> {
            AddOn homeKit = greenAt40ThenOff(lamp);
            homeKit.home().rig.send(homeKit.home().lightOf(homeKit.color()) + " effect rainbow");
            assertThat(lamp.shows(homeKit.write("on=0").write(order).home()))
                    .as(order)
                    .containsExactly(102, 0, 0);
        });
    }

    @Test
    void aColourOnUnlikeSegmentsKeepsTheBrightnessThatHomeKitShows() {
        AddOn homeKit = AddOn.of(Lamp.STRIP).write("on=1 brightness=80");
        homeKit.home()
                .rig
                .send(homeKit.home().rig.strip().segments().keySet().iterator().next() + " color 120,100,10");
        assertThat(homeKit.state()).containsExactly("277", "3", "80");
        assertThat(Lamp.STRIP.shows(homeKit.write("hue=0 saturation=100").home()))
                .containsExactly(204, 0, 0);
    }
}
