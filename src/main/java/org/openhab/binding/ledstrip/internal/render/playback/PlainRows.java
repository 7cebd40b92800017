package org.openhab.binding.ledstrip.internal.render.playback;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.output.network.NetworkTarget;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** Takes a panel's wiring out of its frames, for a controller that applies its own. */
@NonNullByDefault
final class PlainRows {
    private final Layout layout;
    private final int bytesPerLed;
    private final byte[] rows;

    private PlainRows(Layout layout, int bytesPerLed) {
        this.layout = layout;
        this.bytesPerLed = bytesPerLed;
        rows = new byte[layout.size() * bytesPerLed];
    }

    /** Null if the strip takes frames in the order of the wire. */
    static @Nullable PlainRows of(Strip open, Layout layout) {
        boolean applies = open.properties().containsKey(NetworkTarget.MATRIX)
                && layout.kind() == Layout.Kind.GRID
                && layout.size() == open.leds();
        return applies ? new PlainRows(layout, open.bytesPerLed()) : null;
    }

    /** The strip's own, and one more if its controller breaks the rows elsewhere. */
    static List<String> warnings(Strip open, Layout layout) {
        String matrix = open.properties().get(NetworkTarget.MATRIX);
        if (matrix == null || layout.kind() != Layout.Kind.GRID || matrix.startsWith(layout.width() + "x")) {
            return open.warnings();
        }
        Message warning = Message.of("plain-rows.panel-wide-wled", layout.width(), matrix);
        return Warnings.with(open.warnings(), warning);
    }

    /** The array is used again. */
    byte[] from(byte[] frame) {
        for (int pixel = 0; pixel < layout.size(); pixel++) {
            int led = layout.led(pixel);
            if (led != Layout.NONE) {
                System.arraycopy(frame, led * bytesPerLed, rows, pixel * bytesPerLed, bytesPerLed);
            }
        }
        return rows;
    }
}
