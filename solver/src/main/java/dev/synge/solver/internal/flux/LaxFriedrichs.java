package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.KernelSet;

/** The local Lax-Friedrichs flux of the paper's Section 6, between two rows of completed states. */
public final class LaxFriedrichs {
    private final KernelSet kernels;
    private final ConservedRow zero;
    private final double[] flow;
    private final double[] alpha;
    private final double[] rightSpeed;

    public LaxFriedrichs(KernelSet kernels, int capacity) {
        this.kernels = kernels;
        zero = new ConservedRow(capacity);
        flow = KernelSet.scratch(capacity);
        alpha = KernelSet.scratch(capacity);
        rightSpeed = KernelSet.scratch(capacity);
    }

    public void flux(
            PrimitiveRow left,
            ConservedRow leftDensities,
            int leftAt,
            PrimitiveRow right,
            ConservedRow rightDensities,
            int rightAt,
            ConservedRow out,
            int n) {
        kernels.cells().speeds(left, leftDensities, leftAt, flow, alpha, n);
        kernels.cells().speeds(right, rightDensities, rightAt, flow, rightSpeed, n);
        kernels.fluxes().signalSpeed(alpha, rightSpeed, alpha, n);
        kernels.fluxes().addLaxFriedrichs(left, leftDensities, leftAt, alpha, 1, zero, out, n);
        kernels.fluxes().addLaxFriedrichs(right, rightDensities, rightAt, alpha, -1, out, out, n);
    }
}
