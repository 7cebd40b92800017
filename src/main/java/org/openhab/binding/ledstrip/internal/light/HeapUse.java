package org.openhab.binding.ledstrip.internal.light;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.model.Histories;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Notice;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** About how many bytes of the heap strips and presets take, for the {@link MemoryBudget}. Measured, and rounded up. */
@NonNullByDefault
public final class HeapUse {
    private static final long STRIP = 20_000;

    /** With room for an effect that fades into another, so that a picture never keeps an effect from starting. */
    private static final long LED = 330;

    private static final long SEGMENT = 1600;
    private static final long SEGMENT_LED = 8;
    private static final long DRAWING = 1000;
    private static final long DRAWN_PIXEL = 22;
    private static final long MARK = 32;
    private static final long OVERLAY = 1000;
    private static final long STILL_OVERLAY_PIXEL = 32;
    private static final long MOVING_OVERLAY_PIXEL = 110;
    private static final long VALUE = 700;
    private static final long HISTORY = 200;
    private static final long HISTORY_STEP = 12;
    private static final long NOTICE = 2500;
    private static final long PRESET = 300;
    private static final long PRESET_PART = 280;
    private static final long RUN = 28;
    private static final long KNOB = 70;
    private static final long KEPT = 12;
    private static final long COLOR = 44;
    private static final long PLAYLIST_STEP = 190;

    private HeapUse() {}

    /** Of a strip that runs, whatever it shows. */
    public static long ofStrip(int leds, Collection<SegmentSettings> segments) {
        return STRIP
                + leds * LED
                + segments.stream()
                        .mapToLong(segment -> SEGMENT + segment.shape().ledCount() * SEGMENT_LED)
                        .sum();
    }

    /** What a plan takes beyond {@link #ofStrip}. */
    public static long of(StripPlan plan) {
        int leds = plan.lights().leds();
        long bytes = ofZones(plan.lights()) + plan.messages().valueCount() * VALUE;
        Histories histories = plan.messages().histories();
        bytes += histories.all().size() * HISTORY + histories.steps() * HISTORY_STEP;
        for (Overlay overlay : plan.overlays()) {
            bytes += of(overlay, plan);
        }
        int notices = plan.messages().notices().size();
        long drawn =
                1 + plan.messages().notices().stream().filter(Notice::stays).count();
        return notices == 0 ? bytes : bytes + notices * NOTICE + drawn * leds * MOVING_OVERLAY_PIXEL;
    }

    private static long ofZones(StripState strip) {
        long bytes = 0;
        long ownPixels = 0;
        long stripWidePixels = 0;
        LightState last = LightState.NEW;
        for (Zone zone : strip.zones()) {
            LightState light = zone.light();
            bytes += light.marks().size() * MARK;
            if (light.look() instanceof Look.Plain) {
                continue;
            }
            if (!light.look().spansStrip()) {
                bytes += DRAWING;
                ownPixels += zone.footprint().ledCount();
            } else if (!light.knobs().equals(last.knobs())
                    || light.color().hue() != last.color().hue()
                    || stripWidePixels == 0) {
                // A segment with knobs or a colour of its own has its own drawing of the whole strip.
                stripWidePixels += strip.leds();
                last = light;
            }
        }
        long drawn = ownPixels + Math.min(stripWidePixels, Limits.SEGMENT_LEDS);
        return bytes + Math.max(0, drawn - strip.leds()) * DRAWN_PIXEL;
    }

    private static long of(Overlay overlay, StripPlan plan) {
        long leds = plan.footprintOf(overlay).ledCount();
        long length = overlay.range().map(PixelRange::length).orElse(Integer.MAX_VALUE);
        ChainSlot slot = overlay.slot();
        // A range of a chain is shared out among its strips.
        long pixels = Math.min(leds, slot == null ? length : length * slot.leds() / slot.chainLeds());
        return OVERLAY
                + overlay.parts()
                        .map(preset -> of(preset) + (leds + plan.lights().leds()) * MOVING_OVERLAY_PIXEL)
                        .orElse(pixels
                                * (overlay.look().look() instanceof Look.Plain
                                        ? STILL_OVERLAY_PIXEL
                                        : MOVING_OVERLAY_PIXEL));
    }

    public static long of(PresetBook book) {
        return book.lights().stream()
                .flatMap(light -> book.ownOf(light).stream())
                .mapToLong(HeapUse::of)
                .sum();
    }

    /** As it is once it has been read from its file, where it shares nothing with others. */
    public static long of(Recallable entry) {
        if (entry instanceof Playlist playlist) {
            return PRESET + playlist.steps().size() * PLAYLIST_STEP;
        }
        long bytes = PRESET;
        Set<List<Hsb>> gradients = new HashSet<>();
        for (Preset.Part part : ((Preset) entry).parts()) {
            LightState light = part.light();
            bytes += PRESET_PART
                    + part.leds().runs().size() * RUN
                    + light.marks().size() * MARK;
            bytes += light.knobs().turned().size() * KNOB + part.kept().size() * KEPT;
            if (!light.marks().isEmpty()) {
                bytes += Set.copyOf(light.marks().values()).size() * 2L * COLOR;
            }
            if (light.look() instanceof Look.Gradient gradient && gradients.add(gradient.colors())) {
                bytes += gradient.colors().size() * COLOR;
            } else if (light.look() instanceof Look.Text text) {
                bytes += text.text().length() * (long) Character.BYTES;
            }
        }
        return bytes;
    }
}
