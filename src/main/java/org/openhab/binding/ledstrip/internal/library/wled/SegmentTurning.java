package org.openhab.binding.ledstrip.internal.library.wled;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.EffectShape;

/** How WLED mirrors, reverses and lays out an effect, as our nearest shape and direction. */
@NonNullByDefault
record SegmentTurning(EffectShape shape, boolean reversed) {
    private static final int BAR = 1;
    private static final int ARC = 2;
    private static final int CORNER = 3;

    static SegmentTurning onStrip(WledFields segment) {
        return new SegmentTurning(segment.isSet("mi") ? EffectShape.MIRROR : EffectShape.AUTO, segment.isSet("rev"));
    }

    /** @param drawsMatrix whether the effect draws in two dimensions, and so is not laid out */
    static SegmentTurning onPanel(WledFields segment, boolean drawsMatrix, WledVersion version) {
        int mapping = drawsMatrix ? 0 : segment.whole("m12", 0, 7).orElse(0);
        boolean flipX = segment.isSet("rev");
        boolean flipY = segment.isSet("rY");
        boolean swapped = segment.isSet("tp");
        boolean mirrorY = segment.isSet("mY");
        boolean mirrored = mirrorY || segment.isSet("mi");
        boolean quartered = mirrorY && segment.isSet("mi");
        boolean fromMiddle = quartered && flipX && flipY;
        if (mapping == 0) {
            // Ours can only be turned by half, and of a picture it matters most which way is up.
            noteIf(segment, mirrorY || swapped || (flipX != flipY && (flipY || drawsMatrix)));
            return new SegmentTurning(onStrip(segment).shape, drawsMatrix ? flipY : flipX);
        }
        if (mapping == BAR) {
            noteIf(segment, mirrorY);
            return new SegmentTurning(swapped ? EffectShape.COLUMNS : EffectShape.ROWS, flipY != swapped);
        }
        if (mapping == CORNER && !fromMiddle) {
            noteIf(segment, mirrored || flipX || flipY);
            return new SegmentTurning(EffectShape.CORNERS, flipX && flipY);
        }
        if (mapping == ARC && !quartered) {
            noteIf(segment, mirrored || flipX || flipY);
            return new SegmentTurning(EffectShape.ARCS, flipX && flipY);
        }
        if (mapping == (version == WledVersion.MM ? 7 : 4)) {
            noteIf(segment, mirrored);
            return new SegmentTurning(EffectShape.RAYS, flipX ^ flipY ^ swapped);
        }
        if (mapping == 4) {
            segment.note("Left out: the mapping jMap");
            return onStrip(segment);
        }
        if (mapping != ARC || !fromMiddle) {
            segment.note("Approximated: " + (mapping == ARC ? "arcs round a corner" : "the mapping number " + mapping)
                    + ", by rings round the middle");
        }
        return new SegmentTurning(EffectShape.RINGS, quartered && !fromMiddle);
    }

    private static void noteIf(WledFields segment, boolean differs) {
        if (differs) {
            segment.note("Approximated: how the matrix is mirrored, reversed or transposed");
        }
    }
}
