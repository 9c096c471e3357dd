package dev.synge.solver.internal.kernel;

import java.lang.reflect.Constructor;
import java.util.Optional;

/** Decides, once, whether this JVM gets the vector kernels. */
public final class VectorChoice {
    /** On x86, HotSpot cannot compile masks of two doubles, and the vector kernels then run at a third of scalar speed. */
    private static final int FEWEST_BITS = 256;

    /** Twins are loaded by name, because only they are compiled against the incubating module. */
    private static final String TWIN_PREFIX = "dev.synge.solver.internal.vector.Vector";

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
