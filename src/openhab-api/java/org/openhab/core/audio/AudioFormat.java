package org.openhab.core.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** How sound is coded; null leaves a part open. */
@NonNullByDefault
public class AudioFormat {
    public static final String CODEC_PCM_SIGNED = "PCM_SIGNED";

    private final @Nullable String codec;
    private final @Nullable Boolean bigEndian;
    private final @Nullable Integer bitDepth;
    private final @Nullable Long frequency;
    private final @Nullable Integer channels;

    public AudioFormat(
            @Nullable String container,
            @Nullable String codec,
            @Nullable Boolean bigEndian,
            @Nullable Integer bitDepth,
            @Nullable Integer bitRate,
            @Nullable Long frequency,
            @Nullable Integer channels) {
        this.codec = codec;
        this.bigEndian = bigEndian;
        this.bitDepth = bitDepth;
        this.frequency = frequency;
        this.channels = channels;
    }

    public @Nullable String getCodec() {
        return codec;
    }

    public @Nullable Boolean isBigEndian() {
        return bigEndian;
    }

    public @Nullable Integer getBitDepth() {
        return bitDepth;
    }

    public @Nullable Long getFrequency() {
        return frequency;
    }

    public @Nullable Integer getChannels() {
        return channels;
    }
}
