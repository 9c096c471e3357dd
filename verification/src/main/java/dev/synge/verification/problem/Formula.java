package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.formula.Expression;
import dev.synge.verification.internal.formula.SyntaxException;
import dev.synge.verification.internal.toml.Section;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A number, or an expression in some of x, y, z and t. A comparison gives 1 or 0. */
public final class Formula {
    /** The most characters in a formula. */
    public static final int LONGEST = 10_000;

    /** The most parentheses open at once. */
    public static final int DEEPEST = 100;

    private final Expression expression;

    private Formula(Expression expression) {
        this.expression = expression;
    }

    static Optional<Formula> read(Section section, String key, Set<String> variables) {
        return section.value(
                key,
                value -> value instanceof String text ? parse(text, variables) : constant(Section.toNumber(value)));
    }

    static Formula constant(double value) {
        return new Formula(Expression.constant(value));
    }

    /** Returns the value of a formula without variables, such as {@code 40/3}, and refuses one that is not finite. */
    public static double number(String text) {
        double value = parse(text, Set.of()).at(0, 0, 0, 0);
        if (!Double.isFinite(value)) {
            throw new InputException("'" + text + "' is not a finite number");
        }
        return value;
    }

    static Formula parse(String text, Set<String> variables) {
        if (text.length() > LONGEST) {
            throw new InputException("a formula has " + text.length() + " characters; the limit is " + LONGEST);
        }
        try {
            return new Formula(Expression.parse(text, variables, DEEPEST));
        } catch (SyntaxException e) {
            String shown = text.length() <= 120 ? text : text.substring(0, 117) + "...";
            String allowed = variables.isEmpty() ? "no variable" : String.join(", ", new TreeSet<>(variables));
            throw new InputException(
                    "cannot read the formula '" + shown + "' (it may use " + allowed + "): " + e.getMessage(), e);
        }
    }

    /** Returns the value, which is NaN after a division by zero. It takes no lock and allocates nothing. */
    double at(double x, double y, double z, double t) {
        return expression.at(x, y, z, t);
    }

    double at(double x, double y, double t) {
        return at(x, y, 0, t);
    }

    boolean isConstant() {
        return expression.variables().isEmpty();
    }

    boolean uses(String variable) {
        return expression.variables().contains(variable);
    }

    /** Tells whether a comparison, logic, %, floor, ceil, signum or atan2 acts on a variable. */
    boolean mayJump() {
        return expression.mayJump();
    }
}
