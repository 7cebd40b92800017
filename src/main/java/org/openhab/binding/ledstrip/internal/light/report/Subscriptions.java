package org.openhab.binding.ledstrip.internal.light.report;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** All who hear from one strip. No call but {@link #close} and {@link #awaitDelivery} waits for them. */
@NonNullByDefault
public final class Subscriptions {
    private final Supplier<StripSnapshot> snapshots;
    private final Scheduler scheduler;
    private volatile Runnable watcher = () -> {};
    private final List<Subscription> open = new CopyOnWriteArrayList<>();

    /** What happened while nobody listened, such as a saved state that could not be read. */
    private final BlockingQueue<String> unheard = new ArrayBlockingQueue<>(Subscription.MOST_NOTICES);

    public Subscriptions(Supplier<StripSnapshot> snapshots, Scheduler scheduler) {
        this.snapshots = snapshots;
        this.scheduler = scheduler;
    }

    /** The subscriber hears everything afresh. */
    public Subscription add(Subscriber subscriber) {
        Subscription subscription = new Subscription(subscriber, snapshots, scheduler);
        open.add(subscription);
        for (String message = unheard.poll(); message != null; message = unheard.poll()) {
            subscription.notice(message);
        }
        subscription.changed();
        return subscription;
    }

    public void close(Subscription subscription) {
        subscription.close();
        open.remove(subscription);
    }

    /** @param next is run at each change, on the thread that made it, and must not wait */
    public void watch(Runnable next) {
        watcher = next;
    }

    public void changed() {
        watcher.run();
        open.forEach(Subscription::changed);
    }

    public void answer(String light, Collection<ChannelSpec> channels) {
        watcher.run();
        open.forEach(subscription -> subscription.answer(light, channels));
    }

    public void notice(String message) {
        if (open.isEmpty()) {
            unheard.offer(message);
        }
        open.forEach(subscription -> subscription.notice(message));
    }

    public void awaitDelivery() {
        open.forEach(Subscription::awaitDelivery);
    }
}
