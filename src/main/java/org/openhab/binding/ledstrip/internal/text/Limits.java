package org.openhab.binding.ledstrip.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** How much input is accepted. Each limit is far above real use, and keeps a slip from filling a small heap. */
@NonNullByDefault
public final class Limits {
    public static final int LEDS = 16_384;
    public static final int STRIPS = 128;

    /** The sounds in one file of {@code serve}. */
    public static final int SOUNDS = 16;
    /** The LEDs of all strips in a {@code serve} file. */
    public static final int SERVED_LEDS = 8 * LEDS;

    public static final int CHAIN_LEDS = 8 * LEDS;

    public static final int SEGMENTS = 1000;
    /** The LEDs of all of a strip's segments added up, so an LED counts once for each segment that has it. */
    public static final int SEGMENT_LEDS = 8 * LEDS;

    public static final int RANGE_PARTS = 1000;
    public static final int GRADIENT_COLORS = 256;
    public static final int GROUP_SIZES = 1000;
    public static final int FLASHES = 1000;
    /** The overlays of a strip and its segments. */
    public static final int OVERLAYS = 100;
    /** The pixels of all those overlays added up. */
    public static final int OVERLAY_PIXELS = 8 * LEDS;

    public static final int FORMULA_LENGTH = 16_384;
    /** A formula's different numbers, its inputs and its operations, added up. */
    public static final int FORMULA_STEPS = 500;

    public static final int FORMULA_DEPTH = 32;

    /** The cells of a ledmap, which WLED allows up to 255 × 255 of. */
    public static final int MAP_CELLS = 4 * LEDS;

    public static final int TEXT_LENGTH = 1000;

    /** The values of a strip and its segments. */
    public static final int VALUES = 500;

    public static final int VALUE_LENGTH = 255;

    /** How far back a graph can look, and in how many steps a value's history is kept. */
    public static final int HISTORY_HOURS = 24;

    public static final int HISTORY_STEPS = 400;

    /** The notifications that show or wait on a strip and its segments. */
    public static final int NOTICES = 100;

    /** Those of them that stay until they are dismissed. Each is drawn, though the newest covers the others. */
    public static final int STAYING_NOTICES = 8;

    public static final int IMAGE_BYTES = 48 << 20;
    public static final int IMAGE_SIDE = 32_768;
    public static final int ANIMATION_SIDE = 1024;
    public static final int ANIMATION_FRAMES = 1000;

    /** The pixels of all frames in a picture's file. */
    public static final int IMAGE_FILE_PIXELS = 64_000_000;

    /** The pixels that are kept of one picture, over all its frames. A longer animation is kept smaller. */
    public static final int IMAGE_PIXELS = 1 << 20;

    /** The pixels that are kept of all pictures. */
    public static final int IMAGES_PIXELS = 8 * IMAGE_PIXELS;

    /** A frame of a show, as in FPP. */
    public static final int SHOW_CHANNELS = 8 << 20;
    /** A show's channels times its frame rate: 2,500,000 at 40 frames a second. */
    public static final long SHOW_CHANNELS_A_MILLISECOND = 100_000;

    public static final int SHOW_HOURS = 24;
    /** An xLights model, which has a comma for each empty cell. */
    public static final int MODEL_BYTES = 4 << 20;

    public static final int NAME_LENGTH = 64;
    public static final int FILE_BYTES = 1 << 20;
    public static final int FILE_NESTING = 32;
    /** The files in one of the folders within the user's folder. */
    public static final int FOLDER_FILES = 1000;

    /** The presets and playlists of one light. */
    public static final int PRESETS = 1000;

    /** The presets and playlists of a strip and its segments, as stored. */
    public static final int PRESET_BYTES = 8 << 20;

    public static final int PLAYLIST_STEPS = 1000;
    public static final int WLED_FILE_BYTES = 2 << 20;
    /** As many as fit a heap of 64 MB with room to spare. */
    public static final int WLED_FILE_VALUES = 200_000;

    public static final int LINE_LENGTH = 16_384;
    public static final int PREVIEW_CLIENTS = 16;

    private Limits() {}
}
