package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.formula.Tokens.Token.Kind;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Splits one line of a formula. */
@NonNullByDefault
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile("(?<space>[\\s\\p{Z}\\p{Cf}]+)"
            + "|(?<comment>#|//)"
            + "|(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)"
            + "|(?<name>[\\p{L}_][\\p{L}\\p{M}\\d_]*)"
            + "|\\{(?<value>[^{}]*)}"
            + "|(?<sign>[<>=!]=|&&|\\|\\||\\*\\*|[-+*/%^<>=(),?:!;−–×÷≤≥≠])");
    private static final Set<String> WORD_SIGNS = Set.of("and", "or", "not");
    /** What other languages and word processors write for our signs. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "&&", "and", "||", "or", "**", "^", "−", "-", "–", "-", "×", "*", "÷", "/", "≤", "<=", "≥", ">=", "≠",
            "!=");

    private Tokens() {}

    /** The last token is always an {@code END}. */
    static List<Token> of(String text, int line) {
        List<Token> tokens = new ArrayList<>();
        Matcher next = TOKEN.matcher(text);
        int end = 0;
        for (int at = 0; at < text.length(); at = next.end()) {
            if (!next.region(at, text.length()).lookingAt()) {
                throw new FormulaFault(line, at + 1, stray(text.codePointAt(at)));
            }
            if (next.group("comment") != null) {
                break;
            }
            if (next.group("space") == null) {
                tokens.add(token(next, line));
                end = next.end();
            }
        }
        // Programmers end a line with one out of habit.
        if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";")) {
            tokens.remove(tokens.size() - 1);
        }
        tokens.add(new Token(Kind.END, "", line, end + 1));
        return tokens;
    }

    private static Token token(Matcher found, int line) {
        int column = found.start() + 1;
        String text = found.group();
        if (found.group("number") != null) {
            return new Token(Kind.NUMBER, text, line, column);
        }
        if (found.group("name") != null) {
            String name = Spelling.tidy(text).toLowerCase(Locale.ROOT);
            return new Token(WORD_SIGNS.contains(name) ? Kind.SIGN : Kind.NAME, name, line, column);
        }
        String value = found.group("value");
        return value == null
                ? new Token(Kind.SIGN, SPELLINGS.getOrDefault(text, text), line, column)
                : new Token(Kind.VALUE, Spelling.tidy(value), line, column);
    }

    private static String stray(int character) {
        return switch (character) {
            case '{' -> "This '{' is not closed. Write a value as {charge}.";
            case '[', ']' -> "A formula has no lists or square brackets. Use ( and ).";
            case '&', '|' -> "Write 'and' or 'or' between two conditions.";
            case '.' -> "A point belongs in a number. Write a function by its name alone, such as sin(x).";
            default ->
                Quote.of(Character.toString(character))
                        + " has no meaning in a formula. Remove it, or put # before a comment.";
        };
    }

    /** One word, number or sign of a formula, and its place. */
    record Token(Kind kind, String text, int line, int column) {
        /** A {@code VALUE}'s text is what stands between its braces, and {@code END} follows the last token of a line. */
        enum Kind {
            NUMBER,
            NAME,
            VALUE,
            SIGN,
            END
        }

        boolean is(String sign) {
            return kind == Kind.SIGN && text.equals(sign);
        }

        FormulaFault fault(String causeAndCure) {
            return new FormulaFault(line, column, causeAndCure);
        }

        /** For a message. */
        String quoted() {
            return kind == Kind.END ? "the end of the line" : Quote.of(kind == Kind.VALUE ? "{" + text + "}" : text);
        }
    }
}
