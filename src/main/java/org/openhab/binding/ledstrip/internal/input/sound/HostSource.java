package org.openhab.binding.ledstrip.internal.input.sound;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.text.IoFault;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** One of the audio sources of the program that we run in. */
@NonNullByDefault
public final class HostSource implements OpenSource {
    private final String id;
    private final InputStream stream;
    private final SampleAnalysis analysis;
    private final LongSupplier clock;
    private final ByteBuffer bytes;

    /** Raw sound, and how to read it. */
    public record Opened(InputStream stream, PcmFormat format) {}

    /** Opens a source by its id. */
    public interface Opener {
        Opener NONE = id -> {
            throw new StripFault(StripException.Kind.SETUP, Message.of("host-source.openhab-audio-sources"));
        };

        Opened open(String id) throws StripException;
    }

    HostSource(String id, Opened opened, SoundHistory history, LongSupplier clock) {
        this.id = id;
        this.clock = clock;
        stream = opened.stream();
        analysis = new SampleAnalysis(opened.format(), history);
        // Some streams wait until they can fill all that they are given.
        bytes = ByteBuffer.allocate(opened.format().rate()
                / Spectrum.STEPS_A_SECOND
                * opened.format().frameBytes());
    }

    @Override
    public void read() throws StripException {
        try {
            int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
            if (count < 0) {
                throw new IoFault(Message.of("host-source.ended"));
            }
            if (count == 0) {
                LockSupport.parkNanos(Analysis.STEP_NANOS);
            } else {
                analysis.take(bytes.position(bytes.position() + count), clock.getAsLong());
            }
        } catch (IOException broken) {
            throw new StripFault(
                    StripException.Kind.COMMUNICATION,
                    Message.of(
                            "host-source.audio-source-gives",
                            Quote.of(id),
                            broken instanceof IoFault ours
                                    ? ours.reason()
                                    : Quote.plain(Sockets.reason(broken).toString())),
                    broken);
        }
    }

    /** The source states its own format. */
    @Override
    public Message warning() {
        return Message.NONE;
    }

    @Override
    public void abort() {
        close();
    }

    @Override
    public void close() {
        Sockets.close(stream);
    }
}
