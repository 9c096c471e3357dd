package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.flux.JoinedHalves;
import dev.synge.solver.internal.flux.LandauState;
import dev.synge.solver.internal.flux.SbgkFlux;
import dev.synge.solver.internal.flux.SingleIntegral;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.Moments;

/** The parts of the sBGK flux, in order. */
public enum FluxStage {
    /** Both sides' kinematics, gas fits and exponential. */
    GAS("gas functions"),
    /** Both sides' single integral. */
    INTEGRAL("half-space integral"),
    /** Both sides' moments in the rest frame and the laboratory. */
    BOOST("moments and boosts"),
    /** The equilibrium at the face. */
    LANDAU("Landau state"),
    /** The collision time, the blend and the time derivative. */
    EVOLUTION("blend and time derivative");

    private final String label;

    FluxStage(String label) {
        this.label = label;
    }

    /** Returns its name in reports. */
    public String label() {
        return label;
    }

    /** Returns this part's work on the given faces, with all that it needs already done. */
    public Runnable prepare(Kernels kernels, Faces faces) {
        int n = faces.count;
        KernelSet stages = KernelSet.of(kernels);
        SingleIntegral integral = new SingleIntegral(stages, n, SingleIntegral.TIGHTEST);
        JoinedHalves halves = new JoinedHalves(kernels, n, integral);
        SbgkFlux flux = new SbgkFlux(halves);
        LandauState landau = new LandauState(stages, n);
        Moments zero = Moments.zero(n);
        flux.begin(faces);
        return switch (this) {
            case GAS ->
                () -> {
                    integral.describe(faces.left, halves.left, n);
                    integral.describe(faces.right, halves.right, n);
                };
            case INTEGRAL ->
                () -> {
                    // The integral remembers which faces of the last row need a Gauss rule, so that row stands for
                    // both.
                    integral.integrateMinorHalf(halves.right, n);
                    integral.integrateMinorHalf(halves.right, n);
                };
            case BOOST ->
                () -> {
                    stages.moments().addHalf(faces.left, 1, halves.left, zero, halves.sum, n);
                    stages.moments().addHalf(faces.right, -1, halves.right, halves.sum, halves.sum, n);
                };
            case LANDAU -> () -> landau.find(halves, faces);
            case EVOLUTION -> () -> flux.finish(faces);
        };
    }
}
