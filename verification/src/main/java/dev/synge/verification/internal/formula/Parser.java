package dev.synge.verification.internal.formula;

import dev.synge.verification.internal.formula.Node.Constant;
import dev.synge.verification.internal.formula.Node.Step;
import dev.synge.verification.internal.formula.Tokens.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one formula by recursive descent, and works out its constant parts. Only brackets and calls recurse. */
final class Parser {
    private static final Map<String, Binary> COMPARISONS =
            Map.of("<", Binary.LESS, "<=", Binary.AT_MOST, ">", Binary.GREATER, ">=", Binary.AT_LEAST);

    /** The operators that group from the left, the loosest first. Signs bind tighter, and powers tighter still. */
    private static final List<Map<String, Binary>> LEVELS = List.of(
            Map.of("||", Binary.OR),
            Map.of("&&", Binary.AND),
            COMPARISONS,
            Map.of("+", Binary.ADD, "-", Binary.SUBTRACT),
            Map.of("*", Binary.MULTIPLY, "/", Binary.DIVIDE, "%", Binary.REMAINDER));

    private static final Step NEGATE = new Step(Binary.MULTIPLY, new Constant(-1));

    private final Tokens tokens;
    private final Set<String> allowed;
    private final int deepest;
    private final Set<String> used = new HashSet<>();
    private boolean mayJump;
    private int depth;

    Parser(String text, Set<String> allowed, int deepest) {
        if (!Names.VARIABLES.containsAll(allowed)) {
            throw new IllegalArgumentException("a formula's variables are among x, y, z and t, unlike " + allowed);
        }
        this.tokens = new Tokens(text);
        this.allowed = allowed;
        this.deepest = deepest;
    }

    Expression parse() {
        Node root = operations(0);
        if (tokens.kind() != Kind.END) {
            throw tokens.is(")") ? error(tokens.quoted() + " closes no bracket") : expected("an operator");
        }
        return new Expression(root, used, mayJump);
    }

    private Node operations(int level) {
        if (level == LEVELS.size()) {
            return signedPower();
        }
        Node first = operations(level + 1);
        List<Step> steps = new ArrayList<>();
        for (Binary operator; (operator = LEVELS.get(level).get(tokens.text())) != null; ) {
            // 0.2 < x < 0.4 would compare 0 or 1 with 0.4.
            if (!steps.isEmpty() && COMPARISONS.containsValue(operator)) {
                throw error("it chains comparisons; join them with &&");
            }
            tokens.advance();
            steps.add(new Step(operator, operations(level + 1)));
        }
        return chain(first, steps);
    }

    /** Reads {@code -a^-b^c}, which is -(a^(-(b^c))), so its steps are those of the text in reverse. */
    private Node signedPower() {
        List<Step> steps = new ArrayList<>();
        while (true) {
            while (tokens.is("-") || tokens.is("+")) {
                if (tokens.is("-")) {
                    steps.add(NEGATE);
                }
                tokens.advance();
            }
            Node value = value();
            if (!tokens.skip("^")) {
                Collections.reverse(steps);
                return chain(value, steps);
            }
            steps.add(new Step(Binary.EXPONENT_OF, value));
        }
    }

    private Node value() {
        if (tokens.is("(")) {
            return arguments(1).get(0);
        }
        if (tokens.kind() == Kind.NUMBER) {
            Node number = new Constant(Double.parseDouble(tokens.text()));
            tokens.advance();
            return number;
        }
        if (tokens.kind() != Kind.NAME) {
            throw expected("a value");
        }
        return Names.isFunction(tokens.text()) ? call() : namedValue();
    }

    private Node namedValue() {
        String name = tokens.text();
        Double constant = Names.CONSTANTS.get(name);
        if (constant == null && !allowed.contains(name)) {
            throw error("the name " + tokens.quoted() + " is unknown");
        }
        tokens.advance();
        if (constant == null) {
            used.add(name);
            return new Node.Variable(name.charAt(0));
        }
        // Spreadsheets write pi().
        int bracket = tokens.offset();
        if (tokens.skip("(") && !tokens.skip(")")) {
            throw new SyntaxException(bracket, "expected an operator after " + name);
        }
        return new Constant(constant);
    }

    private Node call() {
        String name = tokens.text();
        int offset = tokens.offset();
        tokens.advance();
        Binary binary = Names.BINARY.get(name);
        if (binary != null && tokens.is("(")) {
            List<Node> pair = arguments(2);
            return chain(pair.get(0), List.of(new Step(binary, pair.get(1))));
        }
        Unary unary = Names.UNARY.get(name);
        if (unary != null && tokens.is("(")) {
            return apply(unary, arguments(1).get(0));
        }
        // "sqrt 2" has one meaning if nothing follows it; "sqrt 4+5" and "sin pi/2" have two.
        if (unary != null && (tokens.kind() == Kind.NUMBER || tokens.kind() == Kind.NAME)) {
            descend();
            Node argument = value();
            depth--;
            if (tokens.kind() == Kind.END || tokens.is(")") || tokens.is(",")) {
                return apply(unary, argument);
            }
        }
        String example = tokens.is("^") ? name + "(x)^2" : name + (binary == null ? "(x)" : "(x, y)");
        throw new SyntaxException(offset, name + " must be followed by a parenthesis, as in " + example);
    }

    /** Reads from an opening bracket to its closing one. */
    private List<Node> arguments(int count) {
        int opening = tokens.offset();
        descend();
        List<Node> arguments = new ArrayList<>();
        do {
            tokens.advance();
            arguments.add(operations(0));
        } while (tokens.is(","));
        depth--;
        if (tokens.kind() == Kind.END) {
            throw new SyntaxException(opening, "the bracket is never closed");
        }
        if (!tokens.skip(")")) {
            throw expected("an operator");
        }
        if (arguments.size() != count) {
            throw new SyntaxException(
                    opening,
                    "the brackets must hold " + (count == 1 ? "one value" : "two values") + ", but hold "
                            + arguments.size());
        }
        return arguments;
    }

    private void descend() {
        if (++depth > deepest) {
            throw error("it nests deeper than the limit of " + deepest);
        }
    }

    private Node apply(Unary function, Node argument) {
        if (argument instanceof Constant constant) {
            return new Constant(function.apply(constant.value()));
        }
        mayJump |= function.jumps();
        return new Node.Call(function, argument);
    }

    /** Works out the leading constants only: to gather the others would change the rounding. */
    private Node chain(Node first, List<Step> steps) {
        Node start = first;
        List<Step> rest = new ArrayList<>();
        for (Step step : steps) {
            if (rest.isEmpty() && start instanceof Constant a && step.operand() instanceof Constant b) {
                start = new Constant(step.operation().apply(a.value(), b.value()));
            } else {
                rest.add(step);
                mayJump |= step.operation().jumps();
            }
        }
        return rest.isEmpty() ? start : new Node.Chain(start, rest.toArray(Step[]::new));
    }

    private SyntaxException expected(String what) {
        return error("expected " + what + ", but found " + tokens.quoted());
    }

    private SyntaxException error(String reason) {
        return new SyntaxException(tokens.offset(), reason);
    }
}
