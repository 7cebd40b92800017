package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.formula.Tokens.Token;
import org.openhab.binding.ledstrip.internal.library.formula.Tokens.Token.Kind;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads one line, {@code name = expression}, into steps. Its methods go from the loosest operator to the tightest. */
@NonNullByDefault
final class LineReader {
    private static final String KNOWN = "known";
    private static final String[] COMPARISONS = {"<", "<=", ">", ">=", "==", "!="};

    private final List<Token> tokens;
    private final Steps steps;
    private int at;
    private int depth;

    private LineReader(List<Token> tokens, Steps steps) {
        this.tokens = tokens;
        this.steps = steps;
    }

    static void read(List<Token> tokens, Steps steps) {
        if (tokens.get(0).kind() != Kind.END) {
            new LineReader(tokens, steps).line();
        }
    }

    private void line() {
        Token name = take();
        if (name.kind() != Kind.NAME || !peek().is("=")) {
            throw (name.kind() == Kind.NAME ? peek() : name)
                    .fault("A line starts with one name and '=', such as: level = wave(t). Put # before a comment.");
        }
        take();
        int step = choice();
        if (peek().kind() != Kind.END) {
            throw misplaced(peek());
        }
        steps.name(name, step);
    }

    private int choice() {
        int condition = chain(() -> chain(this::negation, "and"), "or");
        if (!peek().is("?")) {
            return condition;
        }
        Token mark = take();
        int then = nested(mark, this::choice);
        if (!peek().is(":")) {
            throw peek().fault("The ':' that belongs to '?' is missing. Write: condition ? then : else");
        }
        return steps.computed(Operation.IF, mark, condition, then, nested(take(), this::choice));
    }

    private int negation() {
        if (!peek().is("not")) {
            return comparison();
        }
        Token not = take();
        return steps.computed(Operation.NOT, not, nested(not, this::negation));
    }

    private int comparison() {
        int left = sum();
        if (!nextIs(COMPARISONS)) {
            return left;
        }
        Token sign = take();
        int result = steps.computed(operationOf(sign), sign, left, sum());
        if (nextIs(COMPARISONS)) {
            throw peek().fault("Comparisons cannot be chained. Write: a < b and b < c");
        }
        return result;
    }

    private int sum() {
        return chain(() -> chain(this::signed, "*", "/", "%"), "+", "-");
    }

    private int chain(Supplier<Integer> operand, String... signs) {
        int left = operand.get();
        while (nextIs(signs)) {
            Token sign = take();
            left = steps.computed(operationOf(sign), sign, left, operand.get());
        }
        return left;
    }

    private int signed() {
        if (!nextIs("-", "+", "!")) {
            return power();
        }
        Token sign = take();
        int operand = nested(sign, this::signed);
        return sign.is("!")
                ? steps.computed(Operation.NOT, sign, operand)
                : steps.computed(Operation.MULTIPLY, sign, steps.number(sign.is("-") ? -1 : 1, sign), operand);
    }

    private int power() {
        int base = operand();
        if (!peek().is("^")) {
            return base;
        }
        Token sign = take();
        return steps.computed(Operation.POW, sign, base, nested(sign, this::signed));
    }

    private int operand() {
        Token token = take();
        if (token.is("(")) {
            int inner = nested(token, this::choice);
            close(token);
            return inner;
        }
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case VALUE -> steps.value(checkedValue(token));
            case NAME -> peek().is("(") ? call(token) : steps.read(token);
            case SIGN, END ->
                throw token.fault("Something is missing before " + token.quoted() + ". Put a number or a name there.");
        };
    }

    private int number(Token token) {
        double number = Double.parseDouble(token.text());
        if (Double.isInfinite(number)) {
            throw token.fault(token.quoted() + " is too large. Use a number below 1e308.");
        }
        return steps.number(number, token);
    }

    private static Token checkedValue(Token token) {
        if (token.text().isEmpty() || token.text().length() > Limits.NAME_LENGTH) {
            throw token.fault("A value needs a name of 1 to " + Limits.NAME_LENGTH + " characters, such as {charge}.");
        }
        if (token.text().contains(":")) {
            throw token.fault("A value has no format in a formula. Remove the ':' and what follows it.");
        }
        return token;
    }

    private int call(Token name) {
        Token open = take();
        if (name.text().equals(KNOWN)) {
            if (peek().kind() != Kind.VALUE) {
                throw peek().fault("'known' takes a value of the light. Write known({charge}).");
            }
            int known = steps.known(checkedValue(take()));
            close(open);
            return known;
        }
        Operation function = Operation.spelled(name.text())
                .orElseThrow(() -> name.fault(name.quoted() + " is not a function."
                        + Spelling.suggestion(name.text(), Operation.functionNames())
                        + " To multiply, put * before the bracket. The functions are "
                        + String.join(", ", Operation.functionNames()) + " and " + KNOWN + "."));
        List<Integer> arguments = new ArrayList<>();
        if (!peek().is(")")) {
            arguments.add(nested(open, this::choice));
        }
        while (peek().is(",")) {
            arguments.add(nested(take(), this::choice));
        }
        close(open);
        return steps.computed(function, name, completed(function, name, arguments));
    }

    private int[] completed(Operation function, Token name, List<Integer> given) {
        int most = function.arguments();
        int fewest = most - function.defaults().size();
        if (given.size() < fewest || given.size() > most) {
            throw name.fault(name.quoted() + " takes " + (fewest < most ? fewest + " to " : "") + most
                    + (most == 1 ? " number" : " numbers") + ", but has " + given.size() + ". "
                    + (given.size() > most
                            ? "Write " + function.usage() + ", and decimals with a point."
                            : "Write " + function.usage() + "."));
        }
        return IntStream.range(0, most)
                .map(index -> index < given.size()
                        ? given.get(index)
                        : steps.number(function.defaults().get(index - fewest), name))
                .toArray();
    }

    private void close(Token open) {
        Token next = take();
        if (next.kind() == Kind.END) {
            throw open.fault("This '(' is not closed. Add a ')'.");
        }
        if (!next.is(")")) {
            throw misplaced(next);
        }
    }

    /** For a token that follows a whole expression. */
    private static FormulaFault misplaced(Token token) {
        return token.fault(
                switch (token.kind() == Kind.SIGN ? token.text() : "") {
                    case ")" -> "This ')' has no '('. Remove it, or add the '('.";
                    case "," ->
                        "A comma belongs between a function's numbers. Write decimals with a point, such as 0.5.";
                    case "=" -> "A line has one '='. To compare, write ==.";
                    case ";" -> "A line names one value. Start a new line here.";
                    case ":" -> "This ':' has no '?'. Write: condition ? then : else";
                    default -> "An operator is missing before " + token.quoted() + ". To multiply, write *.";
                });
    }

    private int nested(Token opening, Supplier<Integer> inner) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw opening.fault("This is nested more than " + Limits.FORMULA_DEPTH
                    + " deep. Move a part to a line of its own, and use its name.");
        }
        int step = inner.get();
        depth--;
        return step;
    }

    private static Operation operationOf(Token sign) {
        return Operation.spelled(sign.text()).orElseThrow();
    }

    private boolean nextIs(String... signs) {
        return Stream.of(signs).anyMatch(peek()::is);
    }

    private Token peek() {
        return tokens.get(Math.min(at, tokens.size() - 1));
    }

    private Token take() {
        Token token = peek();
        at++;
        return token;
    }
}
