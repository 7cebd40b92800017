package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.sound.FileBeats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what the beat tracker makes of a recording. */
@Command(name = "listen", description = "Prints the beats of a WAV file in seconds, as a light would show them live.")
@NonNullByDefault
final class ListenCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--beats", required = true, paramLabel = "FILE", description = "The WAV file.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        FileBeats.find(file, seconds -> out.printf(Locale.ROOT, "%.3f%n", seconds));
        return 0;
    }
}
