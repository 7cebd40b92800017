package org.openhab.binding.ledstrip.internal.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * Whose turn it is. Notifications that share an LED show one after the other. Those that stay come first in a plan's
 * list, so that the others are drawn over them, and take no turn.
 */
@NonNullByDefault
public final class NoticeQueue {
    private static final long LONGEST_NANOS = Duration.ofHours(24).toNanos();

    private final StripPlan plan;
    private final long visibleFrom;
    private final List<Notice> staying = new ArrayList<>();
    private final List<Notice> timed = new ArrayList<>();

    /** For one change of the plan. */
    public NoticeQueue(StripPlan plan, long now, long visibleFrom) {
        this.plan = plan;
        this.visibleFrom = visibleFrom;
        plan.messages().notices().stream()
                .filter(notice -> notice.endNanos() > now)
                .forEach(notice -> (notice.stays() ? staying : timed).add(notice));
    }

    /** @param fresh timed as if it were the only one */
    public StripPlan with(Notice fresh, Notice.Urgency urgency) {
        if (urgency == Notice.Urgency.WAITS) {
            timed.add(fresh);
            return inTurn();
        }
        // A rule that raises its alert again and again must not pile them up.
        remove(notice -> notice.overlay().light().equals(fresh.overlay().light()) && says(notice, fresh.text()));
        timed.add(0, fresh);
        if (urgency == Notice.Urgency.STAYS) {
            if (staying.size() >= Limits.STAYING_NOTICES) {
                throw new InvalidInputException(Message.of("notice-queue.strip-limit-alerts", Limits.STAYING_NOTICES));
            }
            staying.add(fresh.during(fresh.startNanos(), Overlay.FOR_GOOD));
        }
        return inTurn();
    }

    /** Without these lights' notifications that have this text, or else the text of the one that shows. */
    public StripPlan without(Predicate<String> ofLight, Optional<String> text) {
        Predicate<Notice> reached = notice -> ofLight.test(notice.overlay().light());
        text.or(() -> timed.stream()
                        .filter(reached.and(notice -> notice.startNanos() <= visibleFrom))
                        .findFirst()
                        .or(() -> staying.stream().filter(reached).reduce((older, newer) -> newer))
                        .map(Notice::text))
                .ifPresent(ended -> remove(reached.and(notice -> says(notice, ended))));
        return inTurn();
    }

    private static boolean says(Notice notice, String text) {
        return Spelling.tidy(notice.text()).equalsIgnoreCase(Spelling.tidy(text));
    }

    private void remove(Predicate<Notice> ended) {
        staying.removeIf(ended);
        timed.removeIf(ended);
    }

    /** One that shows goes on, unless another has come ahead of it; then it later starts again. */
    private StripPlan inTurn() {
        List<Notice> all = new ArrayList<>(staying);
        for (Notice notice : timed) {
            Footprint leds = plan.footprintOf(notice.overlay());
            long start = all.stream()
                    .filter(ahead ->
                            !ahead.stays() && plan.footprintOf(ahead.overlay()).overlaps(leds))
                    .mapToLong(Notice::endNanos)
                    .max()
                    .orElse(Math.min(notice.startNanos(), visibleFrom));
            long end = start + notice.endNanos() - notice.startNanos();
            if (end - visibleFrom > LONGEST_NANOS) {
                throw new InvalidInputException(Message.of("notice-queue.notifications-would-take"));
            }
            all.add(start == notice.startNanos() ? notice : notice.during(start, end));
        }
        return plan.withMessages(plan.messages().withNotices(all));
    }
}
