package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonObject;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;
import org.openhab.binding.ledstrip.internal.render.effects.NamedPalette;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Quote;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists what there is to translate. It is read from the jar itself, so the list cannot fall behind the code. */
@Command(name = "phrases", description = "Prints the page's phrases and the messages as a file to translate.")
@NonNullByDefault
final class PhrasesCommand implements Callable<Integer> {
    private static final String OURS = "org/openhab/binding/ledstrip/internal/";
    private static final Pattern IN_SCRIPT = Pattern.compile("\\bt\\(\\s*'([^']+)'");
    private static final Pattern BETWEEN_SENTENCES =
            Pattern.compile("(?<=[.?]) (?=[A-Z])|(?<=[.?])(?=\u0001+( |$))|(?<=\u0001) (?=[A-Z][a-z]+ )");

    /** A line for the log, a regular expression, a format or a header. */
    private static final Pattern FOR_MACHINES =
            Pattern.compile("\\{}|\\(\\?|\\\\[dw]|%[.\\d]*[dfs]|charset=|'self'|HTTP/");

    private static final Pattern WORDS = Pattern.compile("(?=.* ).*[a-z]{2}.*");

    /** Only a whole sentence keeps the places at its ends, since nothing says how far those of a part reach. */
    private static final Pattern JOINTS = Pattern.compile("^(?!.*[.?]$)[ ,;:.\u0001]+|^[ ,;:.]+|[ ,;\u0001]+$");

    /** These fill a place by themselves. In a class file they look like ids, so they cannot be found there. */
    private static final List<String> LONE_WORDS = List.of(
            "Run",
            "and",
            "or",
            "faster",
            "slower",
            "fewer",
            "read",
            "saturation",
            "brightness",
            "saved",
            "times",
            "milliseconds",
            "seconds",
            "minutes",
            "megahertz",
            "volts",
            "parameter",
            "key",
            "chip",
            "effect",
            "palette",
            "preset",
            "presets",
            "playlist",
            "playlists",
            "image",
            "icon",
            "light",
            "strip");

    /** Where the compiler has left room for a value in a text that it joins. */
    private static final Pattern PLACE = Pattern.compile("\u0001+");

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "JAR", description = "The binding's jar from openHAB's addons, or ledstrip-cli.jar.")
    private Path jar;

    @Override
    public Integer call() throws IOException {
        Set<String> page = new TreeSet<>();
        Set<String> messages = new TreeSet<>();
        try (ZipFile files = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(files.entries())) {
                String name = entry.getName();
                try (DataInputStream in = new DataInputStream(files.getInputStream(entry))) {
                    if (name.startsWith(OURS) && name.endsWith(".js")) {
                        IN_SCRIPT
                                .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                                .results()
                                .forEach(found -> page.add(found.group(1)));
                    } else if (name.startsWith(OURS)
                            && name.endsWith(".class")
                            && !name.matches(OURS + "(cli|effects)/.*")) {
                        textsIn(in).stream().flatMap(PhrasesCommand::phrasesIn).forEach(messages::add);
                    }
                }
            }
        } catch (IOException unreadable) {
            throw new InvalidInputException(
                    Quote.of(jar) + " cannot be read as a jar. Give the binding's jar.", unreadable);
        }
        JsonObject all = new JsonObject();
        Stream.of(page.stream(), builtInNames(), messages.stream(), LONE_WORDS.stream())
                .flatMap(Function.identity())
                .forEach(phrase -> all.addProperty(phrase, ""));
        // As escapes, the phrases outlive a terminal that is not set to UTF-8.
        command.commandLine()
                .getOut()
                .println(Pattern.compile("[^\\x00-\\x7f]")
                        .matcher(JsonText.write(all))
                        .replaceAll(PhrasesCommand::escaped));
        return 0;
    }

    private static Stream<String> builtInNames() {
        return Stream.concat(
                BuiltInEffects.all().stream()
                        .flatMap(effect -> Stream.of(effect.group(), effect.label(), effect.description())),
                BuiltInPalettes.all().stream().map(NamedPalette::label));
    }

    private static Stream<String> phrasesIn(String text) {
        return FOR_MACHINES.matcher(text).find()
                ? Stream.empty()
                : BETWEEN_SENTENCES
                        .splitAsStream(text)
                        .filter(WORDS.asMatchPredicate())
                        .map(phrase -> numbered(JOINTS.matcher(phrase.strip()).replaceAll("")));
    }

    private static String escaped(MatchResult letter) {
        return "\\\\u" + HexFormat.of().toHexDigits(letter.group().charAt(0));
    }

    private static String numbered(String sentence) {
        AtomicInteger next = new AtomicInteger();
        return PLACE.matcher(sentence).replaceAll(place -> "{" + next.getAndIncrement() + "}");
    }

    /** The texts in a class's constant pool, by section 4.4 of the Java Virtual Machine Specification. */
    private static List<String> textsIn(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        List<String> texts = new ArrayList<>();
        int left = in.readUnsignedShort() - 1;
        while (left > 0) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts.add(in.readUTF());
                case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> in.skipNBytes(8);
                default -> in.skipNBytes(4);
            }
            left -= tag == 5 || tag == 6 ? 2 : 1;
        }
        return texts;
    }
}
