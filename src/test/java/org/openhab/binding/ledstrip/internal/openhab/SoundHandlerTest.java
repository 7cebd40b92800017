package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.testing.Music;
import org.openhab.core.audio.AudioFormat;
import org.openhab.core.audio.AudioSource;
import org.openhab.core.audio.AudioStream;
import org.openhab.core.library.types.OnOffType;

/** The sound thing, with the demo's music. */
class SoundHandlerTest extends Installed {
    private static final String MUSIC = "ledstrip:sound:music";

    @Test
    void itsChannelsFollowTheMusicUntilListenIsOff() {
        house.add(MUSIC, null, Map.of("source", "demo"));
        pass(8);
        assertThat(house.status(MUSIC)).isEqualTo("ONLINE NONE");
        assertThat(house.state(MUSIC, "playing")).isEqualTo("OnOffType ON");
        assertThat(house.state(MUSIC, "tempo")).matches("DecimalType (119|120|121)");
        house.command(MUSIC, "listen", OnOffType.OFF);
        house.save(MUSIC, "delay=100");
        pass(5);
        assertThat(house.state(MUSIC, "listen")).isEqualTo("OnOffType OFF");
        assertThat(house.state(MUSIC, "playing")).isEqualTo("OnOffType OFF");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "delay | 0 | Source is missing",
                "source | pipe: | pipe:PATH",
                "source | wled://a:99999 | an address and a port",
            })
    void aWrongParameterIsAStatusWithItsCure(String name, String value, String cure) {
        house.add(MUSIC, null, Map.of(name, value));
        assertThat(house.status(MUSIC))
                .startsWith("OFFLINE CONFIGURATION_ERROR")
                .containsIgnoringCase(cure);
    }

    @Test
    void onlyTheAudioSourceThatIsNamedIsOpenedAndDisablingClosesIt() {
        SoundOptions options = new SoundOptions(services);
        Speech named = new Speech("satellite");
        Speech other = new Speech("javasound");
        options.addAudioSource(other);
        house.add(MUSIC, null, Map.of("source", "openhab:satellite"));
        SoundInput sound = services.engine().sounds().input(MUSIC);
        Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .until(() -> sound.status().message().contains("no audio source 'satellite'"));
        options.addAudioSource(named);
        Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .until(() -> sound.heardNow().band(7 / 15f) > 0.8f);
        house.disable(MUSIC);
        Awaitility.await().atMost(Duration.ofSeconds(30)).until(() -> named.closed.get() > 0);
        assertThat(other.opened).hasValue(0);
    }

    /** Gives a tone for a second, and then waits as a microphone does. */
    private static final class Speech extends AudioStream implements AudioSource {
        final AtomicInteger opened = new AtomicInteger();
        final AtomicInteger closed = new AtomicInteger();
        private final InputStream tone = new ByteArrayInputStream(Music.raw(Music.tone(1000), 16_000, 1, 0, 1));
        private final String id;

        Speech(String id) {
            this.id = id;
        }

        @Override
        public String getId() {
            return id;
        }

        @Override
        public String getLabel(Locale locale) {
            return id;
        }

        @Override
        public AudioFormat getFormat() {
            return new AudioFormat("NONE", AudioFormat.CODEC_PCM_SIGNED, false, 16, null, 16_000L, 1);
        }

        @Override
        public Set<AudioFormat> getSupportedFormats() {
            return Set.of(getFormat());
        }

        @Override
        public AudioStream getInputStream(AudioFormat format) {
            opened.incrementAndGet();
            return this;
        }

        @Override
        public int read() throws IOException {
            return tone.read();
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            return Math.max(0, tone.read(into, at, length));
        }

        @Override
        public void close() {
            closed.incrementAndGet();
        }
    }
}
