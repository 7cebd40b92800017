package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.ChainStreams;
import org.openhab.binding.ledstrip.internal.config.LiveMode;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInputs;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSink;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripServices;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** What comes to a chain from outside: one stream, which it spreads along its strips, and shows. */
@NonNullByDefault
final class ChainInputs {
    private final Chain chain;
    private final StripServices services;
    private @Nullable Asked asked;
    private StreamInputs.@Nullable Subscription listening;
    private volatile @Nullable Spreader spreader;
    private volatile List<Share> shares = List.of();
    private volatile List<String> warnings = List.of();

    private record Asked(ChainSettings settings, int pixels, boolean hasWhite) {}

    /** One strip's part of the stream, in the order of its own pixels. */
    private static final class Share {
        private final StripController strip;
        private final ChainSlot slot;
        private final Layout own;
        private byte[] bytes = {};

        Share(ChainLayout.Part part) {
            strip = part.strip();
            slot = part.slot();
            own = part.snapshot().lights().layout();
        }

        byte[] cutFrom(byte[] pixels, int bytesPerLed) {
            if (bytes.length != own.size() * bytesPerLed) {
                bytes = new byte[own.size() * bytesPerLed];
            }
            for (int pixel = 0; pixel < own.size(); pixel++) {
                int led = own.led(pixel);
                int from = led == Layout.NONE ? Layout.NONE : slot.pixelOf(led) * bytesPerLed;
                for (int color = 0; from >= 0 && from < pixels.length && color < bytesPerLed; color++) {
                    bytes[pixel * bytesPerLed + color] = pixels[from + color];
                }
            }
            return bytes;
        }
    }

    private final class Spreader implements StreamSink {
        private final Optional<LiveMode> mode;

        Spreader(Optional<LiveMode> mode) {
            this.mode = mode;
        }

        @Override
        public void frame(byte[] pixels, int bytesPerLed, long holdNanos) {
            List<Share> all = shares;
            for (int index = 0; this == spreader && index < all.size(); index++) {
                Share share = all.get(index);
                share.strip.playback().stream(
                        chain.id(), mode, share.cutFrom(pixels, bytesPerLed), bytesPerLed, holdNanos);
            }
        }

        @Override
        public void ended() {
            shares.forEach(share -> share.strip.playback().endStream(chain.id(), 0));
        }

        @Override
        public void warnings(List<String> news) {
            if (this == spreader) {
                warnings = news;
                chain.stripChanged();
            }
        }
    }

    ChainInputs(Chain chain, StripServices services) {
        this.chain = chain;
        this.services = services;
    }

    /** What keeps the stream from arriving. */
    List<String> warnings() {
        return warnings;
    }

    /** Takes the strips as they are now. The ports stay open unless what they receive changes. */
    synchronized void follow(ChainLayout layout) {
        // Read under this lock, so that a chain that is stopped meanwhile does not go on listening.
        ChainSettings settings = chain.settings().orElse(null);
        if (settings == null) {
            return;
        }
        List<ChainLayout.Part> parts = layout.refusal().isEmpty() ? layout.parts() : List.of();
        boolean hasWhite = parts.stream()
                .map(ChainLayout.Part::strip)
                .filter(StripController::hasStarted)
                .map(strip -> strip.settings().hasWhite())
                .reduce(Boolean::logicalAnd)
                .orElse(false);
        Asked now =
                new Asked(settings, parts.isEmpty() ? 0 : parts.get(0).slot().pixels(), hasWhite);
        if (!now.equals(asked)) {
            asked = now;
            services.shows().start(chain.id(), chain, settings.show(), hasWhite);
            listen(now);
        }
        if (listening != null) {
            share(parts.stream().filter(ChainLayout.Part::isRunning).toList());
        }
    }

    private void share(List<ChainLayout.Part> parts) {
        List<Share> before = shares;
        boolean same = parts.size() == before.size()
                && IntStream.range(0, parts.size()).allMatch(index -> {
                    ChainLayout.Part part = parts.get(index);
                    Share share = before.get(index);
                    return share.strip.equals(part.strip())
                            && share.slot.equals(part.slot())
                            && share.own.equals(part.snapshot().lights().layout());
                });
        if (!same) {
            shares = parts.stream().map(Share::new).toList();
            before.stream()
                    .filter(old -> parts.stream().noneMatch(part -> part.strip().equals(old.strip)))
                    .forEach(old -> old.strip.playback().endStream(chain.id(), 0));
        }
    }

    private void listen(Asked now) {
        stopListening();
        if (now.pixels == 0) {
            return;
        }
        ChainStreams streams = now.settings.streams();
        try {
            streams.settingsFor(now.pixels, now.hasWhite).ifPresent(input -> {
                Spreader next = new Spreader(streams.liveMode());
                spreader = next;
                listening = services.playback().inputs().listen(input, now.pixels, next);
            });
        } catch (InvalidInputException unfit) {
            warnings = Warnings.of(List.of(Message.in(unfit)));
            chain.stripChanged();
        }
    }

    private void stopListening() {
        StreamInputs.Subscription before = listening;
        listening = null;
        spreader = null;
        warnings = List.of();
        if (before != null) {
            before.close();
        }
        shares.forEach(share -> share.strip.playback().endStream(chain.id(), Playback.STREAM_GRACE_NANOS));
        shares = List.of();
    }

    synchronized void stop() {
        asked = null;
        stopListening();
        services.shows().stop(chain.id());
    }
}
