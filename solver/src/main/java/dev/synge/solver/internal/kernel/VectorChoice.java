package dev.synge.solver.internal.kernel;

import java.util.Optional;

/** Decides, once, whether this JVM gets the vector kernels. */
public final class VectorChoice {
    /** On x86, HotSpot cannot compile masks of two doubles, and the vector kernels then run at a third of scalar speed. */
    private static final int FEWEST_BITS = 256;

    public static final Optional<String> OBSTACLE = obstacle();
    public static final KernelSet FASTEST = OBSTACLE.isPresent() ? KernelSet.SCALAR : loadVectorKernels();

    private VectorChoice() {}

    private static Optional<String> obstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
        }
        if (!Jvm.optimises()) {
            return Optional.of("the JVM's optimising compiler (C2) is not in use");
        }
        if (!Jvm.FUSES) {
            return Optional.of("the processor has no fused multiply-add");
        }
        return loadVectorKernels().vectorBits() < FEWEST_BITS
                ? Optional.of("vectors here have fewer than " + FEWEST_BITS + " bits")
                : Optional.empty();
    }

    // By name, because only the vector classes are compiled against the incubating module.
    public static KernelSet loadVectorKernels() {
        try {
            return (KernelSet) Class.forName("dev.synge.solver.internal.vector.VectorKernelSet")
                    .getMethod("create")
                    .invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the solver was built without its vector kernels", e);
        }
    }
}
