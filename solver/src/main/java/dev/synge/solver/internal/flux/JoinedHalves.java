package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.stage.GasFits;
import dev.synge.solver.internal.stage.HalfSpace;
import dev.synge.solver.internal.stage.MomentStages;
import dev.synge.solver.internal.stage.Moments;
import dev.synge.solver.internal.stage.Stages;

/** The moments of the particles that reach each face: those moving right from its left, and left from its right. */
public final class JoinedHalves {
    public final HalfSpace left;
    public final HalfSpace right;
    public final Moments sum;

    private final Stages stages;
    private final MinorHalf minorHalf;
    private final Moments zero;
    private final double[] excess;
    private final double[] crossing;
    private final double[] decay;
    private final double[] margin;

    public JoinedHalves(Stages stages, int capacity) {
        this.stages = stages;
        left = new HalfSpace(capacity);
        right = new HalfSpace(capacity);
        sum = new Moments(capacity);
        zero = new Moments(capacity);
        minorHalf = new MinorHalf(stages, capacity);
        excess = Stages.scratch(capacity);
        crossing = Stages.scratch(capacity);
        decay = Stages.scratch(capacity);
        margin = Stages.scratch(capacity);
    }

    public void join(Faces faces) {
        addHalf(faces.left, 1, left, zero, faces.count);
        addHalf(faces.right, -1, right, sum, faces.count);
    }

    /** Sets {@link #sum} to {@code base} and the moments of the particles that move in the direction {@code sign}. */
    void addHalf(PrimitiveRow states, double sign, HalfSpace half, Moments base, int n) {
        MomentStages moments = stages.moments();
        moments.kinematics(states, half, margin, n);
        stages.arrays().rational(GasFits.EXCESS, half.theta, excess, n);
        stages.arrays().rational(GasFits.CROSSING, half.theta, crossing, n);
        stages.arrays().decay(half.exponent, decay, n);
        moments.thermodynamics(excess, crossing, decay, half, n);
        minorHalf.integrate(half, margin, n);
        moments.restFrame(states, sign, half, n);
        moments.addInLaboratory(states, half, base, sum, n);
    }
}
