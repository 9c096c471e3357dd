package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Kernels;
import java.util.List;
import java.util.Locale;

/** The two forms of the solver's kernels. */
public enum KernelKind {
    /** Plain Java. */
    SCALAR,
    /** The Vector API. */
    VECTOR;

    /** Returns its name in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the kernels, and refuses to pass scalar ones off as vector ones. */
    public Kernels kernels() {
        if (this == SCALAR) {
            return Kernels.scalar();
        }
        Kernels.whyNoVectors().ifPresent(reason -> {
            throw new IllegalStateException("no vector kernels: " + reason);
        });
        return Kernels.fastest();
    }

    /** Returns the kind that a long run gets. */
    public static KernelKind fastest() {
        return Kernels.whyNoVectors().isEmpty() ? VECTOR : SCALAR;
    }

    /** Returns the kinds that this JVM can run. */
    public static List<KernelKind> available() {
        return Kernels.whyNoVectors().isEmpty() ? List.of(values()) : List.of(SCALAR);
    }
}
