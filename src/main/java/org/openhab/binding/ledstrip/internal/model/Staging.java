package org.openhab.binding.ledstrip.internal.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;

/** Finds and moves the parts of chains' pictures in a strip's plan. Pure. */
@NonNullByDefault
public final class Staging {
    private Staging() {}

    /** The slots of its looks and overlays. */
    public static Stream<ChainSlot> of(StripPlan plan) {
        Stream.Builder<ChainSlot> slots = Stream.builder();
        Consumer<@Nullable ChainSlot> add = slot -> {
            if (slot != null) {
                slots.add(slot);
            }
        };
        plan.lights().zones().forEach(zone -> add.accept(zone.light().look().slot()));
        plan.overlays().forEach(overlay -> add.accept(overlay.slot()));
        plan.messages().notices().forEach(notice -> add.accept(notice.overlay().slot()));
        return slots.build();
    }

    /**
     * The plan once the strip has a new place in a chain.
     *
     * @param slot null if it has left: its looks then run along the strip itself, and the chain's overlays go
     */
    public static StripPlan moved(StripPlan plan, String chain, @Nullable ChainSlot slot) {
        Predicate<@Nullable ChainSlot> isOfChain =
                other -> other != null && other.chain().equals(chain);
        StripState lights = plan.lights()
                .with(zone -> isOfChain.test(zone.light().look().slot())
                        ? zone.light().withLook(zone.light().look().on(slot))
                        : zone.light());
        List<Notice> notices = plan.messages().notices().stream()
                .filter(notice ->
                        slot != null || !isOfChain.test(notice.overlay().slot()))
                .map(notice -> isOfChain.test(notice.overlay().slot())
                        ? new Notice(notice.overlay().on(slot), notice.startNanos())
                        : notice)
                .toList();
        return plan.withLights(lights, plan.fades())
                .withMessages(plan.messages().withNotices(notices))
                .withOverlays(plan.overlays().stream()
                        .filter(overlay -> slot != null || !isOfChain.test(overlay.slot()))
                        .map(overlay -> isOfChain.test(overlay.slot()) ? overlay.on(slot) : overlay)
                        .toList());
    }

    /** Whether any zone is switched on, though its share of a bar may be empty. */
    public static boolean isLit(StripState strip) {
        return strip.zones().stream().anyMatch(Zone::isLit);
    }

    /** Whether the strip follows the bar of this slot's chain or, without a slot, its own. */
    public static boolean showsBar(StripState strip, @Nullable ChainSlot slot) {
        for (Zone zone : strip.zones()) {
            if (zone.followsTheStripsBar()
                    && ChainSlot.areAlike(zone.light().look().slot(), slot)) {
                return true;
            }
        }
        return false;
    }
}
