package org.openhab.binding.ledstrip.internal.cli;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The demo's strip, and what is done with it in which order. */
@NonNullByDefault
final class DemoTour {
    static final String STRIP = "room";
    static final String SOUND = "music";
    static final Map<String, String> PARAMETERS =
            Map.of("device", "virtual", "chip", "sk6813", "leds", "72", "transition", "300");
    static final Map<String, String> PANEL =
            Map.of("device", "virtual", "chip", "sk6813", "leds", "256", "width", "32", "transition", "300");
    static final Map<String, String> RANGES = Map.of("shelf", "0-23", "tv", "24-47", "window", "48-71");
    static final Map<String, String> LABELS =
            Map.of(STRIP, "Living room", "shelf", "Shelf", "tv", "TV", "window", "Window", SOUND, "Demo music");

    /** Any of them can be left out, so none relies on one before it, unless that one has a lower rank. */
    private static final List<Step> STEPS = List.of(
            step(
                    0,
                    2,
                    "Each segment is a light of its own",
                    "shelf color 0,100,100",
                    "tv color 120,100,100",
                    "window color 240,100,100"),
            step(0, 2, "Brightness keeps the color", "shelf color 15", "tv color 45"),
            step(4, 1, "OFF remembers the light", "room color OFF"),
            step(5, 1.5, "ON brings it back", "room color ON"),
            step(
                    2,
                    2,
                    "White, from warm to cool",
                    "room color 100",
                    "shelf color-temperature-abs 2200 K",
                    "tv color-temperature-abs 3500 K",
                    "window color-temperature-abs 6500 K"),
            step(0, 3, "An effect along the whole strip", "room color 100", "room effect rainbow"),
            step(1, 4, "An effect for each segment", "shelf effect fire", "tv effect plasma", "window effect ocean"),
            step(6, 3, "Some effects paint with the light's color", "room color 190,100,100", "room effect comet"),
            step(7, 4, "Others bring their own", "room effect fireworks", "room effect-intensity 90"),
            step(
                    3,
                    3,
                    "Any effect takes any palette",
                    "room effect-intensity 50",
                    "room palette sunset",
                    "room effect plasma"),
            step(8, 3, "And any speed", "room palette aurora", "room effect-speed 75"),
            step(9, 2, "Actions for rules: a wipe up the stairs", "room effect none", "room wipe orange 1500"),
            step(10, 2, "The doorbell flashes, and all is as before", "tv flash blue 2"),
            step(11, 2, "The washing machine's progress", "room color 140,100,100", "room progress 65"),
            step(12, 1, "Good night", "room fadeTo OFF 700"),
            step(13, 4.5, "A sunrise, here in four seconds", "room sunrise 0.07"),
            step(
                    14,
                    4,
                    "Lights follow music, here the demo's own",
                    "room palette default",
                    "room effect-speed 50",
                    "room color 100",
                    "room effect collide"),
            step(15, 2, "A gradient", "room gradient deeppink;orange;turquoise"));

    private static final List<Step> PANEL_STEPS = List.of(
            step(0, 3, "A clock", "room color gold", "room text {time}"),
            step(0, 3, "Any value of the house", "room setValue outside 21.46", "room text {icon:sun}{outside:1}"),
            step(2, 9, "A long text scrolls", "room palette rainbow", "room text The bins go out tomorrow"),
            step(1, 5, "A notification covers it for a while", "room notify \"{icon:washer} Done\" lime 2"),
            step(3, 4, "Icons, and your own pictures", "room image heart"),
            step(0, 5, "Every effect knows the panel", "room palette default", "room effect fire"),
            step(4, 5, "Some are made for it", "room effect matrix"),
            step(5, 5, "Others follow music, here the demo's own", "room effect waterfall"),
            step(6, 6, "Which way is up?", "room identify"));

    /** Ends what the tour leaves behind, before it starts over. */
    static final List<String> RESET = List.of("room palette default", "room effect-speed 50");

    static final double SECONDS = seconds(STEPS);

    /**
     * Lines as {@code serve} takes them, and how long their result stays.
     *
     * @param rank the lowest are kept when time is short, and rank 0 always
     */
    record Step(int rank, double seconds, String caption, List<String> lines) {}

    private DemoTour() {}

    private static Step step(int rank, double seconds, String caption, String... lines) {
        return new Step(rank, seconds, caption, List.of(lines));
    }

    /** The whole tour, or as much of it as fits, paced to fill the time. */
    static List<Step> within(double seconds) {
        return within(seconds, STEPS);
    }

    static List<Step> onThePanel(double seconds) {
        return within(seconds, PANEL_STEPS);
    }

    private static List<Step> within(double seconds, List<Step> all) {
        int rank = 0;
        while (rank < all.size() && seconds(upTo(rank + 1, all)) <= seconds) {
            rank++;
        }
        List<Step> kept = upTo(rank, all);
        double pace = seconds / seconds(kept);
        return kept.stream()
                .map(step -> new Step(step.rank, step.seconds * pace, step.caption, step.lines))
                .toList();
    }

    private static List<Step> upTo(int rank, List<Step> all) {
        return all.stream().filter(step -> step.rank <= rank).toList();
    }

    private static double seconds(List<Step> steps) {
        return steps.stream().mapToDouble(Step::seconds).sum();
    }
}
