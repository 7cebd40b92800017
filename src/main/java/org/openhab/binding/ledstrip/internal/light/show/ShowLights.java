package org.openhab.binding.ledstrip.internal.light.show;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.config.ShowSettings;
import org.openhab.binding.ledstrip.internal.input.stream.MultiSync;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** Gives strips and chains their place in a show's channels, and has those follow a player that ask for it. */
@NonNullByDefault
public final class ShowLights implements AutoCloseable {
    private final Shows shows;
    private final Scheduler scheduler;
    private final MultiSync players = new MultiSync();
    private final Map<String, Started> started = new HashMap<>();

    private record Started(ShowSettings settings, PlayerFollower follower) {}

    public ShowLights(Shows shows, Scheduler scheduler) {
        this.shows = shows;
        this.scheduler = scheduler;
    }

    /** The same settings again disturb nothing. */
    public synchronized void start(String id, Light light, ShowSettings settings, boolean ledsHaveWhite) {
        Shows.Deck deck = shows.deckOf(id);
        deck.use(settings.channels(ledsHaveWhite), light::notice);
        Started before = started.get(id);
        if (before == null || !before.settings.equals(settings)) {
            stop(id);
            PlayerFollower follower = new PlayerFollower(light, deck, scheduler);
            started.put(id, new Started(settings, follower));
            if (settings.multiSync()) {
                players.add(follower, settings.senders());
            }
        }
    }

    public synchronized void stop(String id) {
        Started before = started.remove(id);
        if (before != null) {
            players.remove(before.follower);
            shows.deckOf(id).letGo();
        }
    }

    /** For a light that is removed. */
    public synchronized void forget(String id) {
        stop(id);
        shows.forget(id);
    }

    public void rewind(String id, String show) {
        shows.deckOf(id).rewind(show);
    }

    @Override
    public void close() {
        players.close();
        shows.close();
    }
}
