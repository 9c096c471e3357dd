package dev.synge.solver.internal.stage;

import java.util.Optional;

/** Decides, once, whether this JVM gets the vector stages. */
public final class VectorChoice {
    public static final Optional<String> OBSTACLE = obstacle();
    public static final Stages FASTEST = OBSTACLE.isPresent() ? Stages.SCALAR : loadVectorStages();

    private VectorChoice() {}

    private static Optional<String> obstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
        }
        if (!Jvm.optimises()) {
            return Optional.of("the JVM's optimising compiler (C2) is not in use");
        }
        return Jvm.FUSES ? Optional.empty() : Optional.of("the processor has no fused multiply-add");
    }

    // By name, because only the vector classes are compiled against the incubating module.
    private static Stages loadVectorStages() {
        try {
            return (Stages) Class.forName("dev.synge.solver.internal.vector.VectorStages")
                    .getMethod("create")
                    .invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the solver was built without its vector stages", e);
        }
    }
}
