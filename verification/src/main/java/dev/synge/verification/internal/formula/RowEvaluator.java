package dev.synge.verification.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates formulas at many points at once, to the same bits as one at a time. It belongs to one thread. */
public final class RowEvaluator {
    private static final int SLOT_BITS = 13;

    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final List<double[]> scratch = new ArrayList<>();

    /** On a regular grid, a function meets the same few arguments again and again. */
    private final @Nullable Unary[] knownFunctions = new Unary[1 << SLOT_BITS];

    private final long[] knownArguments = new long[1 << SLOT_BITS];
    private final double[] knownValues = new double[1 << SLOT_BITS];

    /** Takes the arrays in which its caller keeps the points. */
    public RowEvaluator(double[] x, double[] y, double[] z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Writes the values at the first {@code count} points. */
    public void fill(Expression formula, double t, int count, double[] out) {
        fill(formula.root(), t, count, out, 0);
    }

    private void fill(Node node, double t, int count, double[] out, int depth) {
        if (node instanceof Node.Variable variable && variable.name() != 't') {
            System.arraycopy(variable.name() == 'x' ? x : variable.name() == 'y' ? y : z, 0, out, 0, count);
        } else if (node instanceof Node.Call call) {
            fill(call.argument(), t, count, out, depth);
            apply(call.function(), count, out);
        } else if (node instanceof Node.Chain chain) {
            if (scratch.size() == depth) {
                scratch.add(new double[x.length]);
            }
            double[] operand = scratch.get(depth);
            fill(chain.first(), t, count, out, depth + 1);
            for (Node.Step step : chain.steps()) {
                fill(step.operand(), t, count, operand, depth + 1);
                combine(step.operation(), count, out, operand);
            }
        } else {
            Arrays.fill(out, 0, count, node.at(0, 0, 0, t));
        }
    }

    private void apply(Unary function, int count, double[] values) {
        for (int k = 0; k < count; k++) {
            long argument = Double.doubleToRawLongBits(values[k]);
            int slot = (int) (((argument + function.ordinal()) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
            if (knownArguments[slot] != argument || knownFunctions[slot] != function) {
                knownFunctions[slot] = function;
                knownArguments[slot] = argument;
                knownValues[slot] = function.apply(values[k]);
            }
            values[k] = knownValues[slot];
        }
    }

    /** The commonest operations have loops of their own, which the JIT vectorises. */
    private static void combine(Binary operation, int count, double[] values, double[] operand) {
        if (operation == Binary.MULTIPLY) {
            for (int k = 0; k < count; k++) {
                values[k] *= operand[k];
            }
        } else if (operation == Binary.ADD) {
            for (int k = 0; k < count; k++) {
                values[k] += operand[k];
            }
        } else if (operation == Binary.SUBTRACT) {
            for (int k = 0; k < count; k++) {
                values[k] -= operand[k];
            }
        } else {
            for (int k = 0; k < count; k++) {
                values[k] = operation.apply(values[k], operand[k]);
            }
        }
    }
}
