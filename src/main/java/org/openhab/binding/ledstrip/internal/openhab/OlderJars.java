package org.openhab.binding.ledstrip.internal.openhab;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps older releases of this binding stopped. openHAB starts every jar it has, and two would share a bus. */
@NonNullByDefault
final class OlderJars implements BundleListener {
    private final Logger logger = LoggerFactory.getLogger(OlderJars.class);
    private final BundleContext context;
    private final Bundle own;

    private volatile Runnable whenChanged = () -> {};

    /** Once this returns, the older ones have saved their lights and closed their devices. */
    OlderJars(BundleContext context) {
        this.context = context;
        this.own = context.getBundle();
        context.addBundleListener(this);
        older().forEach(this::stop);
    }

    void whenChanged(Runnable task) {
        whenChanged = task;
    }

    /** One for each, which says how to remove it. */
    List<Message> warnings() {
        return older().map(OlderJars::warningOf).toList();
    }

    private static Message warningOf(Bundle old) {
        String place = old.getLocation();
        return place.startsWith("file:")
                ? Message.of(
                        "older-jars.delete-file",
                        old.getVersion(),
                        Quote.plain(place.substring(place.lastIndexOf('/') + 1)))
                : Message.of("older-jars.remove-in-store", old.getVersion());
    }

    @Override
    public void bundleChanged(@Nullable BundleEvent event) {
        Bundle bundle = Objects.requireNonNull(event).getBundle();
        if (isOlder(bundle)) {
            if (event.getType() == BundleEvent.STARTED) {
                stop(bundle);
            }
            whenChanged.run();
        }
    }

    private Stream<Bundle> older() {
        return Stream.of(context.getBundles()).filter(this::isOlder);
    }

    private boolean isOlder(Bundle bundle) {
        return own.getSymbolicName().equals(bundle.getSymbolicName())
                && bundle.getVersion().compareTo(own.getVersion()) < 0;
    }

    private void stop(Bundle old) {
        try {
            // Only for now, so that it runs again if this jar is the one that goes.
            old.stop(Bundle.STOP_TRANSIENT);
        } catch (BundleException | IllegalStateException failed) {
            logger.warn("Release {} of this binding could not be stopped: {}", old.getVersion(), failed.getMessage());
        }
    }

    void close() {
        context.removeBundleListener(this);
    }
}
