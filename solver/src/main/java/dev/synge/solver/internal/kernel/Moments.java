package dev.synge.solver.internal.kernel;

import dev.synge.solver.flux.ConservedRow;
import java.util.function.Supplier;

/** The particle flow N and the stress-energy tensor T at each face; index 0 is time, 1 the normal, 2 the tangent. */
public final class Moments {
    public final double[] n0;
    public final double[] n1;
    public final double[] n2;
    public final double[] t00;
    public final double[] t01;
    public final double[] t02;
    public final double[] t11;
    public final double[] t12;
    public final double[] t22;

    public Moments(int capacity) {
        this(() -> KernelSet.scratch(capacity));
    }

    private Moments(Supplier<double[]> arrays) {
        n0 = arrays.get();
        n1 = arrays.get();
        n2 = arrays.get();
        t00 = arrays.get();
        t01 = arrays.get();
        t02 = arrays.get();
        t11 = arrays.get();
        t12 = arrays.get();
        t22 = arrays.get();
    }

    /** Returns moments that are only to be read. They share one array, which saves room in the cache. */
    public static Moments zero(int capacity) {
        double[] zeros = KernelSet.scratch(capacity);
        return new Moments(() -> zeros);
    }

    /** Copies the components that are a flux through the face. */
    public void copyFlux(ConservedRow out, int n) {
        System.arraycopy(n1, 0, out.mass, 0, n);
        System.arraycopy(t11, 0, out.normal, 0, n);
        System.arraycopy(t12, 0, out.tangent, 0, n);
        System.arraycopy(t01, 0, out.energy, 0, n);
    }

    /** Copies the components that are conserved densities. */
    public void copyDensities(ConservedRow out, int n) {
        System.arraycopy(n0, 0, out.mass, 0, n);
        System.arraycopy(t01, 0, out.normal, 0, n);
        System.arraycopy(t02, 0, out.tangent, 0, n);
        System.arraycopy(t00, 0, out.energy, 0, n);
    }
}
