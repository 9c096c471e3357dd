package dev.synge.verification.problem;

import dev.synge.verification.internal.formula.Formulas;

/** Numbers as case files and options may give them. */
public final class Formula {
    /** The most characters in a formula. */
    public static final int LONGEST = Formulas.LONGEST;

    /** The most parentheses open at once. */
    public static final int DEEPEST = Formulas.DEEPEST;

    private Formula() {}

    /** Returns the value of a formula without variables, such as {@code 40/3}, and refuses one that is not finite. */
    public static double number(String text) {
        return Formulas.number(text);
    }
}
