package dev.synge.solver.internal.flux;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.HalfSpace;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.Moments;

/** The moments of the particles that reach each face: those moving right from its left, and left from its right. */
public final class JoinedHalves {
    public final HalfSpace left;
    public final HalfSpace right;
    public final Moments sum;

    final KernelSet kernels;
    final int capacity;

    private final HalfMoments integral;
    private final Moments zero;

    /** Integrates over the particles that move in the direction {@code sign}, +1 or -1. */
    @FunctionalInterface
    public interface HalfMoments {
        /** Describes them in {@code half}, and writes the sum of {@code base} and their moments to {@code out}. */
        void add(PrimitiveRow states, double sign, HalfSpace half, Moments base, Moments out, int n);
    }

    public JoinedHalves(Kernels kernels, int capacity, HalfMoments integral) {
        this.capacity = capacity;
        this.integral = integral;
        this.kernels = KernelSet.of(kernels);
        left = new HalfSpace(capacity);
        right = new HalfSpace(capacity);
        sum = new Moments(capacity);
        zero = Moments.zero(capacity);
    }

    /** Takes the moments by the single integral, to the given fraction of the full moment. */
    public static JoinedHalves of(Kernels kernels, int capacity, double tolerance) {
        return new JoinedHalves(kernels, capacity, new SingleIntegral(KernelSet.of(kernels), capacity, tolerance));
    }

    public static JoinedHalves of(Kernels kernels, int capacity) {
        return of(kernels, capacity, SingleIntegral.TIGHTEST);
    }

    public void join(Faces faces) {
        integral.add(faces.left, 1, left, zero, sum, faces.count);
        integral.add(faces.right, -1, right, sum, sum, faces.count);
    }
}
