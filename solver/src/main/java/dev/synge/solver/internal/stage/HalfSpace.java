package dev.synge.solver.internal.stage;

/**
 * The particles of one Maxwell-Juttner distribution that cross a face, in the gas's rest frame. With W = sqrt(1 + un^2),
 * only those above the energy W can move against the flow: they are the minor half.
 */
public final class HalfSpace {
    public final double[] theta;
    public final double[] zeta;
    /** W - 1. */
    public final double[] threshold;
    /** 1 / W. */
    public final double[] inverseW;
    /** z = (W - 1) / theta. */
    public final double[] exponent;
    /** |un| / W. */
    public final double[] speed;
    /** The specific internal energy e. */
    public final double[] energy;
    /** b = theta exp(-z) / (2 K2(zeta) exp(zeta)). */
    public final double[] crossing;
    /** zeta exp(z) times the integral of sqrt(E^2 - 1) E exp(-zeta (E - 1)) from 1 to W. */
    public final double[] coreCount;
    /** The same with a factor E - 1. */
    public final double[] coreEnergy;
    /** The minor half's share of the density. */
    public final double[] minorCount;
    /** The minor half's share of e. */
    public final double[] minorEnergy;

    /** The particle flow in the frame (U, n, e) of docs/method.md. */
    public final double[] n0;

    public final double[] n1;
    /** The stress-energy tensor in that frame. */
    public final double[] t00;

    public final double[] t01;
    public final double[] t11;
    public final double[] t22;

    public HalfSpace(int capacity) {
        theta = Stages.scratch(capacity);
        zeta = Stages.scratch(capacity);
        threshold = Stages.scratch(capacity);
        inverseW = Stages.scratch(capacity);
        exponent = Stages.scratch(capacity);
        speed = Stages.scratch(capacity);
        energy = Stages.scratch(capacity);
        crossing = Stages.scratch(capacity);
        coreCount = Stages.scratch(capacity);
        coreEnergy = Stages.scratch(capacity);
        minorCount = Stages.scratch(capacity);
        minorEnergy = Stages.scratch(capacity);
        n0 = Stages.scratch(capacity);
        n1 = Stages.scratch(capacity);
        t00 = Stages.scratch(capacity);
        t01 = Stages.scratch(capacity);
        t11 = Stages.scratch(capacity);
        t22 = Stages.scratch(capacity);
    }
}
