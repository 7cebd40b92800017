package org.openhab.binding.ledstrip.internal.input.sound;

import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;

/** A packet of WLED's sound sync. Its buffers are little-endian. */
@NonNullByDefault
final class SyncPacket {
    static final int BYTES = 44;

    private static final int OLD_BYTES = 88;
    /** "0000", which the version and a zero follow. */
    private static final int DIGITS = 0x30303030;

    private static final float FULL = 255;
    /** Some senders give the volume in steps of a sample. The automatic gain takes care of that. */
    private static final float LOUDEST = Short.MAX_VALUE;

    private static final int HIGHEST_BAND = 254;

    private SyncPacket() {}

    /** Fills the step, or returns false if the packet is of neither version. */
    static boolean read(ByteBuffer packet, Analysis.Step into) {
        int length = packet.limit();
        boolean old = length == OLD_BYTES;
        if ((!old && length != BYTES) || packet.getInt(0) != DIGITS || packet.getShort(4) != (old ? '1' : '2')) {
            return false;
        }
        float raw = old ? packet.getInt(44) : packet.getFloat(8);
        float smoothed = old ? packet.getInt(40) : packet.getFloat(12);
        float hertz = old ? (float) packet.getDouble(80) : packet.getFloat(40);
        if (!Float.isFinite(raw) || !Float.isFinite(smoothed)) {
            return false;
        }
        into.amplitude = Math.max(0, Math.min(LOUDEST, raw > 0 ? raw : smoothed)) / FULL;
        into.struck = packet.get(old ? 52 : 16) != 0;
        into.strongestHertz = hertz > 0 && hertz < 20_000 ? hertz : 0;
        for (int band = 0; band < Sound.BANDS; band++) {
            into.bands[band] = (packet.get((old ? 53 : 18) + band) & 0xFF) / FULL;
            // WLED sends the square roots.
            into.notes[band] = into.bands[band] * into.bands[band];
        }
        return true;
    }

    /** Writes version 2. */
    static void write(Sound sound, boolean peak, ByteBuffer into) {
        into.clear().putInt(0, DIGITS).putShort(4, (short) '2');
        into.putFloat(8, FULL * sound.volume()).putFloat(12, FULL * sound.volume());
        into.put(16, (byte) (peak ? 1 : 0));
        float strongest = 0;
        for (int band = 0; band < Sound.BANDS; band++) {
            float level = sound.band((float) band / (Sound.BANDS - 1));
            strongest = Math.max(strongest, level);
            into.put(18 + band, (byte) Math.round(HIGHEST_BAND * level));
        }
        // WLED's effects divide this by 4 to 16 for a brightness.
        into.putFloat(36, 16 * FULL * strongest).putFloat(40, (float) Analysis.hertzOf(sound.pitch()));
    }
}
