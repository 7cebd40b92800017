package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.maps.MatrixPart;
import org.openhab.binding.ledstrip.internal.light.chain.ChainLayout.Part;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.output.network.NetworkTarget;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/** Takes a chain's wiring out of the parts of its panel that are WLED matrices. */
@NonNullByDefault
final class ChainMatrices {
    /** One that goes offline stays here, or the others' picture would start again. */
    private final Set<String> ids = new HashSet<>();

    private Layout panel = Layout.unknown();
    /** Those of the last call, since every command asks again. */
    private Map<List<MatrixPart>, Layout> rewired = Map.of();

    /** @param parts of a chain that has a width, and no map */
    List<Part> rewire(List<Part> parts, Layout next) {
        parts.forEach(this::note);
        List<MatrixPart> all = matricesAmong(parts);
        Map<List<MatrixPart>, Layout> before = next.equals(panel) ? rewired : Map.of();
        Map<List<MatrixPart>, Layout> now = new HashMap<>();
        panel = next;
        rewired = now;
        return parts.stream()
                .map(part -> on(
                        part,
                        now.computeIfAbsent(
                                part.slot().copies() ? matricesAmong(List.of(part)) : all,
                                matrices -> Objects.requireNonNullElseGet(
                                        before.get(matrices), () -> MatrixPart.within(next, matrices)))))
                .toList();
    }

    private void note(Part part) {
        if (part.snapshot().status() instanceof StripStatus.Online online) {
            if (online.properties().containsKey(NetworkTarget.MATRIX)) {
                ids.add(part.id());
            } else {
                ids.remove(part.id());
            }
        }
    }

    private List<MatrixPart> matricesAmong(List<Part> parts) {
        return parts.stream()
                .filter(part -> ids.contains(part.id()))
                .map(part -> new MatrixPart(part.slot().first(), rowsOf(part)))
                .toList();
    }

    /** A strip with a map of its own may have holes, and then takes its LEDs in order. */
    private static Layout rowsOf(Part part) {
        Layout own = part.snapshot().lights().layout();
        boolean isPanel = own.kind() == Layout.Kind.GRID
                && own.size() == part.slot().leds()
                && IntStream.range(0, own.size()).noneMatch(pixel -> own.led(pixel) == Layout.NONE);
        return isPanel ? own : Layout.line(part.slot().leds());
    }

    private static Part on(Part part, Layout layout) {
        ChainSlot old = part.slot();
        ChainSlot slot = new ChainSlot(
                old.chain(), old.chainLeds(), old.first(), old.leds(), old.reversed(), layout, old.copies());
        return new Part(part.strip(), slot, part.snapshot(), part.isRunning());
    }
}
