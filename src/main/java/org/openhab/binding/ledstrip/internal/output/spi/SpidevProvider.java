package org.openhab.binding.ledstrip.internal.output.spi;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Pi4J's SPI on a Linux spidev. Pi4J's own provider fails on 32-bit ARM, allocates on each write and hides errors. The
 * config's id is the device's path, as Pi4J's bus numbers end at 6.
 */
@NonNullByDefault
final class SpidevProvider extends SpiProviderBase {
    private final int bufferBytes;

    /** @param bufferBytes the longest write */
    SpidevProvider(int bufferBytes) {
        super("ledstrip-spidev", "Linux spidev, one transfer a write");
        this.bufferBytes = bufferBytes;
    }

    @Override
    public Spi create(SpiConfig config) {
        SpidevNode node = new SpidevNode(config.id(), bufferBytes);
        try {
            node.configure(config.mode().getMode(), config.baud());
            Port port = new Port(this, config, node);
            context.registry().add(port);
            return port;
        } catch (RuntimeException failure) {
            node.close();
            throw failure;
        }
    }

    /** An open device. It only writes, and each write is one transfer. */
    static final class Port extends SpiBase {
        private final SpidevNode node;

        private Port(SpidevProvider provider, SpiConfig config, SpidevNode node) {
            super(provider, config);
            this.node = node;
            isOpen = true;
        }

        /** Native memory: writing its first bytes copies nothing. */
        ByteBuffer buffer() {
            if (!isOpen) {
                throw new IllegalStateException(id + " is closed");
            }
            return node.buffer();
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // The same memory is meant, not the same bytes.
        public int write(ByteBuffer source, int offset, int length) {
            ByteBuffer buffer = buffer();
            if (source != buffer || offset != 0 || length > buffer.capacity()) {
                buffer.put(0, source, offset, length);
            }
            node.send(length);
            return length;
        }

        @Override
        public int write(byte[] data, int offset, int length) {
            return write(ByteBuffer.wrap(data), offset, length);
        }

        @Override
        public int write(byte value) {
            return write(new byte[] {value}, 0, 1);
        }

        @Override
        public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
            return read();
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            return read();
        }

        @Override
        public int read() {
            throw new UnsupportedOperationException("A strip sends nothing back");
        }

        @Override
        public Spi shutdown(Context context) {
            close();
            return this;
        }

        @Override
        public void close() {
            super.close();
            node.close();
        }
    }
}
