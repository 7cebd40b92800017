package org.openhab.binding.ledstrip.internal.openhab;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.core.thing.Channel;

/** The handler of a strip, a segment or a chain, as commands, actions and the console see it. */
@NonNullByDefault
interface LightHandler {

    /** @throws InvalidInputException if the thing's parameters are wrong, or it is not running */
    Light light();

    /** The UIDs of the strips whose LEDs it has. It takes no lock. */
    Set<String> strips();

    ItemCommands commands();

    void replaceChannels(List<Channel> channels);
}
