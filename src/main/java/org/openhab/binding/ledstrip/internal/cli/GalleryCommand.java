package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;
import org.openhab.binding.ledstrip.internal.render.effects.NamedPalette;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the manual's pictures of the effects and palettes. */
@Command(name = "gallery", description = "Draws every effect as a moving PNG file, and every palette as a still one.")
@NonNullByDefault
final class GalleryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to. It is made if need be; pictures of the same names are replaced.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (folder.toString().isBlank() || (Files.exists(folder) && !Files.isDirectory(folder))) {
            throw new InvalidInputException(
                    "--out is " + Quote.of(folder) + ", which is not a folder. Name a folder, new or existing.");
        }
        for (Effect effect : BuiltInEffects.all()) {
            write(effect.id(), GalleryPictures.of(effect));
        }
        for (NamedPalette palette : BuiltInPalettes.all()) {
            write("palette-" + palette.id(), GalleryPictures.of(palette.palette()));
        }
        spec.commandLine()
                .getOut()
                .println("Drew " + BuiltInEffects.all().size() + " effects and "
                        + BuiltInPalettes.all().size() + " palettes in " + Quote.of(folder) + ".");
        return ExitCode.OK;
    }

    private void write(String name, byte[] png) throws IOException {
        Path file = folder.resolve(name + ".png");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, png);
        } catch (IOException refusal) {
            throw new IOException(
                    "Cannot write " + Quote.of(file) + ". Give --out a folder that you may write to and that has room.",
                    refusal);
        }
    }
}
