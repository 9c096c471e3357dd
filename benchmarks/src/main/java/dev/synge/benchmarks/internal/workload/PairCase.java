package dev.synge.benchmarks.internal.workload;

/**
 * One comparison of the full BGK scheme with sBGK.
 *
 * @param source the flow
 * @param wholeStep whether whole steps are timed, with each scheme's default tolerance; or else the fluxes alone, with equal ones
 * @param kernel scalar or vector
 */
public record PairCase(FaceSource source, boolean wholeStep, KernelKind kernel) {
    /** Returns its name in reports. */
    public String name() {
        return "bgk over sbgk, " + (wholeStep ? "step" : "interface") + ", " + source.label() + ", "
                + source.dimensions() + "D, " + kernel.label();
    }
}
