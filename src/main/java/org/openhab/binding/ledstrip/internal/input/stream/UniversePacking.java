package org.openhab.binding.ledstrip.internal.input.stream;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Universes;

/**
 * Finds out how a sender has cut its frames into universes, and puts each in its place. No packet says so. LedFx and
 * lighting desks send 170 RGB LEDs and two zeros, while Hyperion fills all 512 slots and goes on in the middle of an LED.
 */
@NonNullByDefault
final class UniversePacking {
    private final StreamInput input;
    private final FrameCollector frame;
    private final Universes usual;
    private final Universes widest;
    private final Universes[] choices;
    /** Each universe as it last came, to be put again when its place turns out to be another. */
    private final ByteBuffer slots;

    private final int[] lengths;
    private final LedFxGuess ledFx;
    private Universes current;
    private boolean fillsUniverses;

    UniversePacking(StreamInput input, int leds, FrameCollector frame) {
        this.input = input;
        this.frame = frame;
        usual = input.universes(leds);
        current = usual;
        widest = input.universeSize() == Universes.AUTO
                ? new Universes(usual.first(), leds, usual.bytesPerLed(), Universes.RGB_SLOTS)
                : usual;
        choices = Stream.of(3, 4)
                .flatMap(bytes -> Stream.of(Universes.RGB_SLOTS, Universes.SLOTS)
                        .map(size -> new Universes(usual.first(), leds, bytes, size)))
                .toArray(Universes[]::new);
        slots = ByteBuffer.allocate(widest.count() * Universes.SLOTS);
        lengths = new int[widest.count()];
        ledFx = new LedFxGuess(new Universes(usual.first(), leds, 3, input.universeSize()));
    }

    /** All that any sender may use for this strip. Any thread may ask. */
    Universes widest() {
        return widest;
    }

    /**
     * Whether the universe is this strip's, and not already the next one's.
     *
     * @param sameSender whether it may come from the sender of the strip's first
     */
    boolean needs(int universe, boolean streaming, boolean sameSender) {
        // What looks like a whole RGB frame may be the start of an RGBW one.
        boolean mayGoOn = sameSender
                && current.bytesPerLed() != usual.bytesPerLed()
                && lengths[current.count() - 1] >= current.size();
        return (!streaming ? usual : mayGoOn ? widest : current).contains(universe);
    }

    /** Begins a stream on a dark strip. */
    void start() {
        current = usual;
        newSender();
        frame.start(usual.bytesPerLed());
    }

    void newSender() {
        fillsUniverses = false;
        ledFx.newSender();
        Arrays.fill(lengths, 0);
    }

    void put(ByteBuffer packet, int from, int length, int universe, Sender sender, long nowNanos) {
        int index = universe - usual.first();
        slots.put(index * Universes.SLOTS, packet, from, length);
        lengths[index] = length;
        // One that pads does so with zeros, and pads its last universe too.
        fillsUniverses |= sender == Sender.NEVER_PADS
                || (length == Universes.SLOTS && packet.getShort(from + Universes.RGB_SLOTS) != 0)
                || (lengths[0] == Universes.SLOTS && isShort(lengths[lastHeard()]));
        if (input.mayBeRgb()) {
            ledFx.note(packet, from, length, universe, sender);
        }
        Universes found = choose(sender);
        if (found.equals(current)) {
            place(index, nowNanos);
            return;
        }
        current = found;
        frame.startOver(found.bytesPerLed());
        for (int heard = 0; heard < found.count(); heard++) {
            place(heard, nowNanos);
        }
    }

    private void place(int index, long nowNanos) {
        int universe = current.first() + index;
        int length = Math.min(lengths[index], current.length(universe));
        frame.put(slots, index * Universes.SLOTS, current.offset(universe), length, nowNanos);
    }

    private Universes choose(Sender sender) {
        int bytesPerLed =
                input.mayBeRgb() && (hasThreeBytesForEachLed(sender) || ledFx.isLedFx()) ? 3 : usual.bytesPerLed();
        int size = input.universeSize();
        if (size == Universes.AUTO) {
            boolean full = lengths[0] != Universes.RGB_SLOTS && (bytesPerLed == 4 || fillsUniverses);
            size = full ? Universes.SLOTS : Universes.RGB_SLOTS;
        }
        return choices[(bytesPerLed - 3) * 2 + (size == Universes.SLOTS ? 1 : 0)];
    }

    private boolean hasThreeBytesForEachLed(Sender sender) {
        int last = lastHeard();
        int bytes = last * lengths[0] + lengths[last];
        int rgb = usual.leds() * 3;
        // Art-Net makes a length even.
        return (isShort(lengths[last]) || sender == Sender.NEVER_PADS) && (bytes == rgb || bytes == rgb + rgb % 2);
    }

    private int lastHeard() {
        int last = lengths.length - 1;
        while (last > 0 && lengths[last] == 0) {
            last--;
        }
        return last;
    }

    private static boolean isShort(int length) {
        return length > 0 && length < Universes.SLOTS;
    }
}
