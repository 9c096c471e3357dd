package dev.synge.solver.internal.flux;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.kernel.HllKernels;
import dev.synge.solver.internal.kernel.KernelSet;

/** The HLL flux between the reconstructed states, or HLLC, which restores the contact between its two waves. */
public final class HllFlux implements FaceFlux {
    private final boolean restoresContact;
    private final HllKernels hll;
    private final Conversion conversion;
    private final HllKernels.Side left;
    private final HllKernels.Side right;
    private final double[] contact;

    private HllFlux(KernelSet kernels, int capacity, boolean restoresContact) {
        this.restoresContact = restoresContact;
        hll = kernels.formOf(new HllKernels(), HllKernels.class);
        conversion = new Conversion(kernels, capacity);
        left = new HllKernels.Side(capacity);
        right = new HllKernels.Side(capacity);
        contact = KernelSet.scratch(capacity);
    }

    /** The two schemes' factories. */
    public enum Variant implements Scheme.Factory {
        HLL,
        HLLC;

        @Override
        public FaceFlux create(Kernels kernels, int capacity) {
            return new HllFlux(KernelSet.of(kernels), capacity, this == HLLC);
        }

        @Override
        public boolean flattensShocks() {
            return true;
        }

        /** The TVD method leaves up to 1.9 times the error in a rarefaction that starts from a jump. */
        @Override
        public boolean predictsMidpoint() {
            return true;
        }
    }

    @Override
    public void begin(Faces faces) {
        int n = faces.count;
        conversion.complete(faces.left, left.jump, n);
        conversion.complete(faces.right, right.jump, n);
        hll.waveSpeeds(faces.left, left, n);
        hll.waveSpeeds(faces.right, right, n);
        hll.outerSpeeds(left, right, n);
        hll.jump(faces.left.p, left.slowest, left, n);
        hll.jump(faces.right.p, right.fastest, right, n);
        if (restoresContact) {
            hll.contactSpeed(left, right, contact, n);
            hll.hllcFlux(left, right, contact, faces.flux, n);
        } else {
            hll.hllFlux(left, right, faces.flux, n);
        }
    }
}
