package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.operator.Operator;
import org.jspecify.annotations.Nullable;

/** A number, or an expression in some of x, y and t. A comparison gives 1 or 0. */
public final class Formula {
    /** The most characters in a formula. */
    public static final int LONGEST = 10_000;

    /** The most parentheses open at once. */
    public static final int DEEPEST = 100;

    private static final List<Operator> OPERATORS = List.of(
            operator("<", 3, (a, b) -> a < b ? 1 : 0),
            operator("<=", 3, (a, b) -> a <= b ? 1 : 0),
            operator(">", 3, (a, b) -> a > b ? 1 : 0),
            operator(">=", 3, (a, b) -> a >= b ? 1 : 0),
            operator("&&", 2, (a, b) -> a != 0 && b != 0 ? 1 : 0),
            operator("||", 1, (a, b) -> a != 0 || b != 0 ? 1 : 0));

    private static final Pattern COMPARISON_OR_BREAK = Pattern.compile("[<>]|&&|\\|\\||[(),]");

    private final @Nullable Expression expression;
    private final boolean usesX;
    private final boolean usesY;
    private final boolean usesT;
    private final double constant;

    private Formula(@Nullable Expression expression, double constant) {
        this.expression = expression;
        this.constant = constant;
        Set<String> names = expression == null ? Set.of() : expression.getVariableNames();
        usesX = names.contains("x");
        usesY = names.contains("y");
        usesT = names.contains("t");
    }

    static Formula constant(double value) {
        return new Formula(null, value);
    }

    /** Returns the value of a formula without variables, such as {@code 40/3}, and refuses one that is not finite. */
    public static double number(String text) {
        double value = parse(text, Set.of()).at(0, 0, 0);
        if (!Double.isFinite(value)) {
            throw new InputException("'" + text + "' is not a finite number");
        }
        return value;
    }

    static Formula parse(String text, Set<String> variables) {
        requireWithinLimits(text);
        requireNoChainedComparison(text);
        try {
            Expression expression = new ExpressionBuilder(text.replaceAll("(?<=[\\d.])[dD](?=[-+]?\\d)", "e")
                            .replace("**", "^")
                            .replace('\u2212', '-'))
                    .implicitMultiplication(false)
                    .operator(OPERATORS)
                    .functions(binary("min", Math::min), binary("max", Math::max), naturalLogarithm())
                    .variables(variables)
                    .build();
            if (!expression.validate(false).isValid()) {
                throw new IllegalArgumentException("an operator or a value is missing");
            }
            Formula formula = new Formula(expression, 0);
            double atOrigin = formula.at(0, 0, 0);
            return formula.usesX || formula.usesY || formula.usesT ? formula : constant(atOrigin);
        } catch (RuntimeException e) {
            String allowed = variables.isEmpty()
                    ? "it may use no variable"
                    : "it may use " + String.join(", ", new TreeSet<>(variables));
            String reason = e.getMessage() == null ? "its parentheses do not match" : e.getMessage();
            throw new InputException(
                    "cannot read the formula '" + shortened(text) + "' (" + allowed + "): " + shortened(reason), e);
        }
    }

    /** Returns the value, which is NaN after a division by zero. */
    double at(double x, double y, double t) {
        if (expression == null) {
            return constant;
        }
        synchronized (this) {
            if (usesX) {
                expression.setVariable("x", x);
            }
            if (usesY) {
                expression.setVariable("y", y);
            }
            if (usesT) {
                expression.setVariable("t", t);
            }
            try {
                return expression.evaluate();
            } catch (ArithmeticException e) {
                return Double.NaN;
            }
        }
    }

    boolean isConstant() {
        return expression == null;
    }

    private static void requireWithinLimits(String text) {
        if (text.length() > LONGEST) {
            throw new InputException("a formula has " + text.length() + " characters; the limit is " + LONGEST);
        }
        int depth = 0;
        for (int k = 0; k < text.length(); k++) {
            depth += "([{".indexOf(text.charAt(k)) >= 0 ? 1 : ")]}".indexOf(text.charAt(k)) >= 0 ? -1 : 0;
            if (depth > DEEPEST) {
                throw new InputException("a formula nests parentheses deeper than the limit of " + DEEPEST);
            }
        }
    }

    /** {@code 0.2 < x < 0.4} would compare 0 or 1 with 0.4, and so silently mean something else. */
    private static void requireNoChainedComparison(String text) {
        Deque<Boolean> outer = new ArrayDeque<>();
        boolean compared = false;
        for (Matcher token = COMPARISON_OR_BREAK.matcher(text); token.find(); ) {
            char first = token.group().charAt(0);
            if (first == '(') {
                outer.push(compared);
            } else if (compared && (first == '<' || first == '>')) {
                throw new InputException("the formula '" + shortened(text) + "' chains comparisons; join them with &&");
            }
            compared = first == '<' || first == '>' || (first == ')' && !outer.isEmpty() && outer.pop());
        }
    }

    private static String shortened(String text) {
        return text.length() <= 120 ? text : text.substring(0, 117) + "...";
    }

    private static Operator operator(String symbol, int precedence, DoubleBinaryOperator rule) {
        return new Operator(symbol, 2, true, precedence) {
            @Override
            public double apply(double... args) {
                return Double.isNaN(args[0] + args[1]) ? Double.NaN : rule.applyAsDouble(args[0], args[1]);
            }
        };
    }

    private static net.objecthunter.exp4j.function.Function binary(String name, DoubleBinaryOperator rule) {
        return new net.objecthunter.exp4j.function.Function(name, 2) {
            @Override
            public double apply(double... args) {
                return rule.applyAsDouble(args[0], args[1]);
            }
        };
    }

    private static net.objecthunter.exp4j.function.Function naturalLogarithm() {
        return new net.objecthunter.exp4j.function.Function("ln", 1) {
            @Override
            public double apply(double... args) {
                return Math.log(args[0]);
            }
        };
    }
}
