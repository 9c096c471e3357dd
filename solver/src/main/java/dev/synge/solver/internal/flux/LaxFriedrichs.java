package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.stage.Stages;

/** The local Lax-Friedrichs flux of the paper's Section 6, between two rows of completed states. */
public final class LaxFriedrichs {
    private final Stages stages;
    private final ConservedRow zero;
    private final double[] flow;
    private final double[] alpha;
    private final double[] rightSpeed;

    public LaxFriedrichs(Stages stages, int capacity) {
        this.stages = stages;
        zero = new ConservedRow(capacity);
        flow = Stages.scratch(capacity);
        alpha = Stages.scratch(capacity);
        rightSpeed = Stages.scratch(capacity);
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
        stages.cells().speeds(left, leftDensities, leftAt, flow, alpha, n);
        stages.cells().speeds(right, rightDensities, rightAt, flow, rightSpeed, n);
        stages.fluxes().signalSpeed(alpha, rightSpeed, alpha, n);
        stages.fluxes().addLaxFriedrichs(left, leftDensities, leftAt, alpha, 1, zero, out, n);
        stages.fluxes().addLaxFriedrichs(right, rightDensities, rightAt, alpha, -1, out, out, n);
    }
}
