package dev.synge.verification.internal.formula;

import dev.synge.verification.InputException;
import java.util.Set;
import java.util.TreeSet;

/** Reads users' formulas, with messages that quote them. */
public final class Formulas {
    /** The most characters in a formula. */
    public static final int LONGEST = 10_000;

    /** The most parentheses open at once. */
    public static final int DEEPEST = 100;

    private Formulas() {}

    /** Returns the value of a formula without variables, and refuses one that is not finite. */
    public static double number(String text) {
        double value = parse(text, Set.of()).at(0, 0, 0, 0);
        if (!Double.isFinite(value)) {
            throw new InputException("'" + text + "' is not a finite number");
        }
        return value;
    }

    /** Reads a formula in some of x, y, z and t. */
    public static Expression parse(String text, Set<String> variables) {
        if (text.length() > LONGEST) {
            throw new InputException("a formula has " + text.length() + " characters; the limit is " + LONGEST);
        }
        try {
            return Expression.parse(text, variables, DEEPEST);
        } catch (SyntaxException e) {
            String shown = text.length() <= 120 ? text : text.substring(0, 117) + "...";
            String allowed = variables.isEmpty() ? "no variable" : String.join(", ", new TreeSet<>(variables));
            throw new InputException(
                    "cannot read the formula '" + shown + "' (it may use " + allowed + "): " + e.getMessage(), e);
        }
    }
}
