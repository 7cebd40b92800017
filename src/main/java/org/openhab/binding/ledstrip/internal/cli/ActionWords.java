package org.openhab.binding.ledstrip.internal.cli;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.Parameter;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** Shares the words of a line out among an action's parameters. */
@NonNullByDefault
final class ActionWords {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|([^\\s\"]++)");

    /** The start of a line that is a range: numbers with a separator between each two. */
    private static final Pattern RANGE =
            Pattern.compile("\\d++(?: ?+(?:[\\p{Pd}−,;]|\\.{2,3}+|to) ?+\\d++)*+[,;]?(?= )");

    private final ActionSpec action;
    private final Deque<Word> words;

    /** A word, or all that stood between two double quotes. */
    record Word(String text, boolean quoted) {}

    private ActionWords(ActionSpec action, List<Word> words) {
        this.action = action;
        this.words = new ArrayDeque<>(words);
    }

    static List<Word> split(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null
                        ? new Word(word.group(2), false)
                        : new Word(word.group(1).strip(), true))
                .toList();
    }

    static String joined(Collection<Word> words) {
        return words.stream().map(Word::text).collect(Collectors.joining(" "));
    }

    /** A colour can have spaces in it without quotes, so numbers are taken from the end and it gets what is left. */
    static List<String> arguments(ActionSpec action, List<Word> words) {
        ActionWords line = new ActionWords(action, words);
        List<Parameter> parameters = action.parameters();
        String[] arguments = new String[parameters.size()];
        int open = parameters.size();
        while (open > 0 && standsLast(parameters.get(open - 1))) {
            open--;
            arguments[open] = line.takeLast(parameters.get(open), open);
        }
        for (int index = 0; index < open; index++) {
            arguments[index] = index == open - 1 ? line.takeRest() : line.takeFirst(parameters.get(index));
        }
        line.require(line.words.isEmpty());
        return List.of(arguments);
    }

    private static boolean standsLast(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.FLAG;
    }

    private String takeLast(Parameter parameter, int parametersBefore) {
        if (parameter.kind() == Parameter.Kind.FLAG
                && (words.size() <= parametersBefore || !words.getLast().text().matches("\\p{L}+"))) {
            return "";
        }
        require(!words.isEmpty());
        return words.removeLast().text();
    }

    private String takeFirst(Parameter parameter) {
        require(!words.isEmpty());
        boolean mayBeAll = parameter.kind() == Parameter.Kind.RANGE_OR_ALL;
        if (words.getFirst().quoted() || !(mayBeAll || parameter.kind() == Parameter.Kind.RANGE)) {
            return words.removeFirst().text();
        }
        Matcher range = RANGE.matcher(joined(words));
        if (!range.lookingAt()) {
            return mayBeAll ? "" : words.removeFirst().text();
        }
        if (mayBeAll && isWhite(joined(words))) {
            return "";
        }
        Stream.of(range.group().split(" ")).forEach(word -> words.removeFirst());
        return range.group();
    }

    /** Such as {@code 2700 K 5%}, which starts like a range. */
    private static boolean isWhite(String text) {
        return text.matches("(?i)\\d+ (k|kelvin|mireds?)( .*)?");
    }

    private String takeRest() {
        require(!words.isEmpty());
        String rest = joined(words);
        words.clear();
        return rest;
    }

    private void require(boolean fits) {
        if (!fits) {
            throw new InvalidInputException("The arguments do not fit. Write <light> " + action.id()
                    + action.parameters().stream().map(ActionWords::usage).collect(Collectors.joining()));
        }
    }

    private static String usage(Parameter parameter) {
        return switch (parameter.kind()) {
            case TEXT, NAME, RANGE, NUMBER -> " <" + parameter.name() + ">";
            case RANGE_OR_ALL -> " [<" + parameter.name() + ">]";
            case FLAG -> " [true|false]";
        };
    }
}
