package org.openhab.binding.ledstrip.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripException.Kind;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** Who has which wire. Nothing that can wait runs under its lock, so a hang on one bus stops no other. */
@NonNullByDefault
final class Claims {
    private final List<Claim> claims = new ArrayList<>();
    private boolean closed;

    /** One owner's hold on a device, from before it is opened until it is closed. */
    final class Claim {
        private final Device device;
        private final Set<String> wires;
        private final String owner;
        private @Nullable Strip strip;
        private boolean onlyKept;

        private Claim(Device device, Set<String> wires, String owner) {
            this.wires = wires;
            this.device = device;
            this.owner = owner;
        }

        /** Hands over the strip that was opened, so that it is closed with the service. */
        void attach(Strip opened) throws StripException {
            synchronized (Claims.this) {
                if (!closed) {
                    strip = opened;
                    return;
                }
            }
            opened.close();
            throw stopped();
        }

        /** Its device is closed, and its owner may claim the wire again. */
        void keepForOwner() {
            synchronized (Claims.this) {
                strip = null;
                onlyKept = true;
            }
        }

        void release() {
            synchronized (Claims.this) {
                claims.remove(this);
            }
        }
    }

    /** @throws StripException if the wire has an owner, whom it names */
    synchronized Claim claim(Device device, Set<String> wires, String owner) throws StripException {
        if (closed) {
            throw stopped();
        }
        Optional<Claim> taken = on(wires)
                .filter(claim -> !(claim.onlyKept && claim.owner.equals(owner)))
                .findFirst();
        if (taken.isPresent()) {
            Claim other = taken.get();
            String wire =
                    wires.stream().filter(other.wires::contains).findFirst().orElseThrow();
            Message shares = wires.size() + other.wires.size() > 2
                    ? Message.of("claims.needs", wire)
                    : Message.of("claims.same-wire", other.device);
            String same = other.device.equals(device) ? "" : shares + ", which";
            throw new StripFault(
                    Kind.SETUP, Message.of("claims.use-choose-another", device, same, Quote.of(other.owner)));
        }
        Claim claim = new Claim(device, wires, owner);
        claims.add(claim);
        return claim;
    }

    /** Who has the device's wire open. One who is still trying to open it does not count. */
    synchronized Optional<String> ownerOf(Device device) {
        return on(device.wires(1, 3))
                .filter(claim -> claim.strip != null)
                .map(claim -> claim.owner)
                .findFirst();
    }

    /** Refuses all further claims, and closes the strips that are open. */
    void close() {
        List<Strip> open;
        synchronized (this) {
            closed = true;
            open = claims.stream()
                    .flatMap(claim -> Stream.ofNullable(claim.strip))
                    .toList();
            claims.clear();
        }
        open.forEach(Strip::close);
    }

    private Stream<Claim> on(Set<String> wires) {
        return claims.stream().filter(claim -> !Collections.disjoint(wires, claim.wires));
    }

    private static StripException stopped() {
        return new StripFault(Kind.SETUP, Message.of("claims.led-strip-driver"));
    }
}
