package dev.synge.solver.internal.kernel;

import java.lang.reflect.Constructor;
import java.util.Optional;

/** Decides, once, whether this JVM gets the vector kernels. */
public final class VectorChoice {
    /** On x86, HotSpot cannot compile masks of two doubles, and the vector kernels then run at a third of scalar speed. On aarch64 it can. */
    private static final int FEWEST_BITS = System.getProperty("os.arch").equals("aarch64") ? 128 : 256;

    /** Twins are loaded by name, because only they are compiled against the incubating module. */
    private static final String TWIN_PREFIX = "dev.synge.solver.internal.vector.Vector";

    public static final Optional<String> OBSTACLE = obstacle();
    public static final KernelSet FASTEST = OBSTACLE.isPresent() ? KernelSet.SCALAR : loadVectorKernels();

    private VectorChoice() {}

    /** Returns the vector kernels however narrow the vectors are, unless something else forbids them. */
    public static KernelSet atAnyWidth() {
        return OBSTACLE.isPresent() && missingSupport().isEmpty() ? loadVectorKernels() : FASTEST;
    }

    private static Optional<String> obstacle() {
        return missingSupport()
                .or(() -> loadVectorKernels().vectorBits() < FEWEST_BITS
                        ? Optional.of("vectors here have fewer than " + FEWEST_BITS + " bits")
                        : Optional.empty());
    }

    private static Optional<String> missingSupport() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
        }
        if (!Jvm.optimises()) {
            return Optional.of("the JVM's optimising compiler (C2) is not in use");
        }
        return Jvm.FUSES ? Optional.empty() : Optional.of("the processor has no fused multiply-add");
    }

    public static KernelSet loadVectorKernels() {
        try {
            return (KernelSet)
                    Class.forName(TWIN_PREFIX + "KernelSet").getMethod("create").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the solver was built without its vector kernels", e);
        }
    }

    /** The twin of a class X is VectorX, whose one constructor takes nothing, or the X whose constants it copies. */
    static Object twinOf(Object scalar) {
        String name = scalar.getClass().getSimpleName();
        try {
            Constructor<?> constructor = Class.forName(TWIN_PREFIX + name).getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return constructor.getParameterCount() == 0 ? constructor.newInstance() : constructor.newInstance(scalar);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the solver was built without the vector twin of " + name, e);
        }
    }
}
