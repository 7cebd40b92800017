package org.openhab.binding.ledstrip.internal.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.light.strip.StripView;

/** Shows the demo: one picture redrawn in place on a terminal, or a line for each frame in a pipe or a file. */
@NonNullByDefault
final class DemoScreen implements AutoCloseable {
    private static final String TITLE = "A virtual strip, drawn from the pulses that it decoded";
    private static final int COMMAND_ROWS = 4;
    private static final String BOLD = "\033[1m";
    private static final String FAINT = "\033[2m";
    /** No cursor, and no wrapping, which would add rows in a narrow window. */
    private static final String TAKE_OVER = "\033[?25l\033[?7l";

    private static final String HAND_BACK = "\033[0m\033[?7h\033[?25h";
    private static final String CLEAR_ROW = "\r\033[2K";

    private final PrintWriter out;
    private final boolean inPlace;
    private DemoTour.@Nullable Step announced;
    private int rowsDrawn;
    private boolean closed;

    DemoScreen(PrintWriter out, boolean inPlace) {
        this.out = out;
        this.inPlace = inPlace;
    }

    @SuppressWarnings("SystemConsoleNull") // Both answers are allowed for.
    static boolean isOnTerminal() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // From Java 22 on, a pipe can have a console too.
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    Duration framePeriod() {
        return Duration.ofMillis(inPlace ? 33 : 250);
    }

    synchronized void draw(DemoTour.Step step, StripView view) {
        if (closed) {
            return;
        }
        if (inPlace) {
            redraw(picture(step, view));
        } else {
            append(step, view);
        }
        out.flush();
    }

    private static List<String> picture(DemoTour.Step step, StripView view) {
        String leds = StripDrawing.leds(view);
        List<String> picture = new ArrayList<>(List.of("", BOLD + TITLE, FAINT + StripDrawing.wire(view), ""));
        picture.addAll(
                view.layout().isPlain() ? List.of(leds, leds, StripDrawing.segments(view)) : StripDrawing.panel(view));
        picture.addAll(List.of(
                "",
                BOLD
                        + String.format(Locale.ROOT, "%-62s", step.caption())
                        + StripDrawing.PLAIN
                        + FAINT
                        + String.format(Locale.ROOT, "%7.0f mA", view.milliamps())));
        for (int row = 0; row < COMMAND_ROWS; row++) {
            picture.add(row < step.lines().size() ? "> " + step.lines().get(row) : "");
        }
        return picture;
    }

    private void redraw(List<String> picture) {
        StringBuilder text = new StringBuilder(rowsDrawn == 0 ? TAKE_OVER : "\033[" + rowsDrawn + "A");
        for (String row : picture) {
            // Clearing a row that is then filled would flicker, so only its end is cleared.
            text.append("\r  ").append(row).append(StripDrawing.PLAIN).append("\033[K\n");
        }
        out.print(text);
        rowsDrawn = picture.size();
    }

    private void append(DemoTour.Step step, StripView view) {
        if (announced == null) {
            out.println(TITLE);
            out.println(StripDrawing.wire(view));
        }
        if (!step.equals(announced)) {
            out.println();
            out.println(step.caption());
            step.lines().forEach(line -> out.println("> " + line));
            out.println(StripDrawing.segments(view).stripTrailing());
            announced = step;
        }
        if (view.layout().isPlain()) {
            out.println(StripDrawing.leds(view));
        } else {
            StripDrawing.panel(view).forEach(out::println);
            out.println();
        }
    }

    /** Leaves the last picture, and the terminal as it was. Any thread may call it, more than once. */
    @Override
    public synchronized void close() {
        if (!closed && rowsDrawn > 0) {
            out.print(CLEAR_ROW + HAND_BACK);
            out.flush();
        }
        closed = true;
    }
}
