package dev.synge.solver;

import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.VectorChoice;
import java.util.Optional;

/** The scalar or the vector form of the solver's inner loops. Both give the same bits. Not for users to implement. */
public interface Kernels {
    /** Returns the width of a vector, or 0 for the scalar form. */
    int vectorBits();

    /** Returns the scalar form. */
    static Kernels scalar() {
        return KernelSet.SCALAR;
    }

    /** Returns the vector form, or the scalar one if {@link #whyNoVectors} gives a reason. */
    static Kernels fastest() {
        return VectorChoice.FASTEST;
    }

    /** Returns {@link #fastest}, but the vector form also where only the vectors' width speaks against it. */
    static Kernels vectorAtAnyWidth() {
        return VectorChoice.atAnyWidth();
    }

    /** Returns what keeps this JVM from running the vector form at speed, if anything does. */
    static Optional<String> whyNoVectors() {
        return VectorChoice.OBSTACLE;
    }
}
