package dev.synge.verification.grading;

import dev.synge.verification.grading.internal.Threshold;

/**
 * The three cases in which a correct code, too, may miss an order. Each leaves the order not judged, and each holds only
 * up to an error that follows from the problem, the grid and the number format.
 */
record Exemptions(FieldSeries errors, Limits limits, Brief brief) {
    Finding apply(Finding miss) {
        double error = errors.last().l1();
        String words = "the L1 error, " + NumberFormats.small(error) + ", ";
        if (error <= tooSmallForAnOrder()) {
            return miss.notJudged(Reason.SMALL_ERROR, words + "is too small to show an order");
        }
        if (errors.last().relative() <= gatheredInFloats()) {
            return miss.notJudged(
                    Reason.NOISE,
                    words
                            + "may come from single-precision rounding over many steps; use coarser grids, or double precision");
        }
        if (isTooCoarse() && error <= betterThanNothing()) {
            return miss.notJudged(Reason.UNRESOLVED, "correct codes also miss that limit on these grids");
        }
        return miss;
    }

    /** An error below that of shifting a jump by one cell depends mostly on where the jump lies in its cell. */
    private double tooSmallForAnOrder() {
        Convergence series = errors.series();
        FieldError.Noise noise = errors.last().noise();

        double shift = brief.features() instanceof Features.Jumps && !series.isSelfConvergence()
                ? series.oneCellShift(errors.last())
                : 0;
        // A PASS depends on rho, so its bound is the mean shift, which is half a cell.
        double bound = errors.isRho() ? shift / 2 : Math.max(shift, Threshold.RECOVERY.value() * noise.size());
        return noise.varies() ? Math.min(bound, Threshold.SMALL.value() * noise.range()) : bound;
    }

    /** A code that computes in floats rounds once for each cell that light crosses. */
    private double gatheredInFloats() {
        Measurement finest = errors.series().finest();
        double steps = finest.time()
                / finest.mesh().finestWidth().along(errors.series().axis());
        return finest.precision().isFloats() ? finest.precision().relative() * steps : 0;
    }

    /** Until the grids resolve a flow's thin and unstable parts, their errors and differences need not shrink. */
    private boolean isTooCoarse() {
        Convergence series = errors.series();
        return series.isSelfConvergence()
                ? limits.calibration().filter(basis -> !basis.isMetBy(series)).isPresent()
                : new Resolution(limits, brief).isTooCoarse(series.finest().mesh());
    }

    private double betterThanNothing() {
        double idle = errors.errorOfDoingNothing();
        return idle > 0 ? idle : Threshold.LARGE.value() * errors.last().noise().range();
    }
}
