package org.openhab.binding.ledstrip.internal.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Option;

/** The options {@code --chip} and {@code --leds} as they were typed, for the commands that need both. */
@NonNullByDefault
final class ChipAndLeds {
    @Option(names = "--chip", required = true, paramLabel = "C", description = "A chip id; 'chips' lists them.")
    String chip;

    @Option(names = "--leds", required = true, paramLabel = "N", description = "How many LEDs the strip has.")
    String leds;
}
