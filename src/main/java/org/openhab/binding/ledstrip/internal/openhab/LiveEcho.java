package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;

/** A toggle in Main UI moves back only when its item changes, so an ON that no stream backs must show for a moment. */
@NonNullByDefault
final class LiveEcho {
    /** How long {@code live} waits before it shows the ON, and then before it falls back. */
    private static final Duration PAUSE = Duration.ofMillis(500);

    private LiveEcho() {}

    /** Does nothing unless the command is ON to {@code live}. */
    static void after(
            ChannelUID channel,
            Command command,
            BiConsumer<Duration, Runnable> later,
            Consumer<State> show,
            ItemCommands commands) {
        if (command == OnOffType.ON && channel.getId().equals(ChannelSpec.LIVE.id())) {
            later.accept(PAUSE, () -> {
                show.accept(OnOffType.ON);
                later.accept(PAUSE, () -> commands.pass(channel, RefreshType.REFRESH));
            });
        }
    }
}
