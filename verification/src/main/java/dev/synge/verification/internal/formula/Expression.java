package dev.synge.verification.internal.formula;

import java.util.Set;

/** A formula that has been read. Any number of threads may evaluate it at once, and none allocates. */
public final class Expression {
    private final Node root;
    private final Set<String> variables;
    private final boolean mayJump;

    Expression(Node root, Set<String> variables, boolean mayJump) {
        this.root = root;
        this.variables = Set.copyOf(variables);
        this.mayJump = mayJump;
    }

    public static Expression constant(double value) {
        return new Expression(new Node.Constant(value), Set.of(), false);
    }

    /**
     * Reads a formula that may use the given ones of x, y, z and t, and may nest {@code deepest} brackets.
     *
     * @throws SyntaxException if the text is not such a formula, or could be read in two ways
     */
    public static Expression parse(String text, Set<String> variables, int deepest) {
        return new Parser(text, variables, deepest).parse();
    }

    /** Returns the value, which is NaN if that of any part is, as after a division by zero. */
    public double at(double x, double y, double z, double t) {
        return root.at(x, y, z, t);
    }

    Node root() {
        return root;
    }

    /** Returns the variables that the text names. */
    public Set<String> variables() {
        return variables;
    }

    /** Tells whether an operator or function with steps in it acts on a variable. A pole is not counted as a step. */
    public boolean mayJump() {
        return mayJump;
    }
}
