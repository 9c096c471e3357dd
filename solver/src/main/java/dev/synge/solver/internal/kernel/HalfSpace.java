package dev.synge.solver.internal.kernel;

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

    public HalfSpace(int capacity) {
        theta = KernelSet.scratch(capacity);
        zeta = KernelSet.scratch(capacity);
        threshold = KernelSet.scratch(capacity);
        inverseW = KernelSet.scratch(capacity);
        exponent = KernelSet.scratch(capacity);
        speed = KernelSet.scratch(capacity);
        energy = KernelSet.scratch(capacity);
        crossing = KernelSet.scratch(capacity);
        coreCount = KernelSet.scratch(capacity);
        coreEnergy = KernelSet.scratch(capacity);
        minorCount = KernelSet.scratch(capacity);
        minorEnergy = KernelSet.scratch(capacity);
    }
}
