package org.openhab.binding.ledstrip.internal.input.sound;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Feeds WLED controllers with what the lights hear: levels, and never samples. In silence it sends nothing. */
@NonNullByDefault
final class SyncSender {
    private static final long EVERY_NANOS = 20_000_000;
    private static final long RETRY_NANOS = 5_000_000_000L;
    private static final long LOOK_UP_NANOS = 60_000_000_000L;
    /** A controller goes on showing its last packet, so a few silent ones follow the sound. */
    private static final int SILENT_PACKETS = 10;

    private final ByteBuffer packet =
            ByteBuffer.allocateDirect(SyncPacket.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final SoundView view = new SoundView();
    private final List<SoundSettings.SyncAddress> receivers;
    private final SoundInput input;
    private final Scheduler scheduler;
    private final @Nullable InetSocketAddress[] addresses;
    private @Nullable DatagramChannel channel;
    private volatile boolean stopped;
    private volatile Message warning = Message.NONE;
    private long lookUpAt;
    private long dueAt;
    private long onsets;
    private int silentPackets = SILENT_PACKETS;

    SyncSender(List<SoundSettings.SyncAddress> receivers, SoundInput input, Scheduler scheduler) {
        this.receivers = receivers;
        this.input = input;
        this.scheduler = scheduler;
        addresses = new InetSocketAddress[receivers.size()];
    }

    /** The step of a {@link Scheduler#loop}. */
    long step() {
        if (stopped) {
            Sockets.close(channel);
            return Scheduler.FINISHED;
        }
        if (scheduler.nanos() >= lookUpAt) {
            lookUp();
        }
        long now = scheduler.nanos();
        Sound sound = input.heard(view, now);
        silentPackets = sound.presence() > 0 ? 0 : Math.min(SILENT_PACKETS, silentPackets + 1);
        if (silentPackets < SILENT_PACKETS) {
            SyncPacket.write(sound, sound.onsets() > onsets, packet);
            send();
        }
        onsets = sound.onsets();
        dueAt = Math.max(dueAt + EVERY_NANOS, now + EVERY_NANOS / 2);
        return dueAt;
    }

    private void lookUp() {
        Message fault = Message.NONE;
        for (int at = 0; at < addresses.length; at++) {
            SoundSettings.SyncAddress receiver = receivers.get(at);
            try {
                addresses[at] =
                        new InetSocketAddress(Sockets.lookUp(receiver.host(), Resolver.SYSTEM), receiver.port());
            } catch (StripException unknown) {
                fault = Message.of("sync-sender.host-send-does", Quote.of(receiver.host()));
            }
        }
        warning = fault;
        lookUpAt = scheduler.nanos() + (fault.isEmpty() ? LOOK_UP_NANOS : RETRY_NANOS);
    }

    private void send() {
        for (int at = 0; at < addresses.length; at++) {
            InetSocketAddress address = addresses[at];
            try {
                if (address != null) {
                    channel().send(packet.clear(), address);
                }
            } catch (IOException | UnsupportedAddressTypeException fault) {
                addresses[at] = null;
                lookUpAt = scheduler.nanos() + RETRY_NANOS;
                warning = Message.of("sync-sender.cannot-send-check", receivers.get(at), Sockets.reason(fault));
            }
        }
    }

    private DatagramChannel channel() throws IOException {
        DatagramChannel open = channel;
        if (open == null) {
            open = DatagramChannel.open();
            channel = open;
            open.configureBlocking(false);
        }
        return open;
    }

    Message warning() {
        return warning;
    }

    void stop() {
        stopped = true;
    }
}
