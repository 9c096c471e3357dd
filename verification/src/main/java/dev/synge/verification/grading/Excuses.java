package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;

/** The reasons for which a correct code, too, may miss an order. */
record Excuses(Convergence series, Limits limits, Brief brief) {
    /** What a recovery's tolerance leaves in a field that should not change, as a share of its size or of rho's error. */
    private static final double TOLERANCE = 1e-9;

    private static final double SHARE_OF_RHOS_ERROR = 1e-3;

    /** The share of its range by which a velocity may stay off beside a vacuum. Our schemes leave up to 1.7%. */
    private static final double BESIDE_A_VACUUM = 0.05;

    /** Returns a miss as met if its error is too small to matter, as not judged if these grids cannot tell, or as it is. */
    Finding apply(Finding miss, Field field, FieldError last) {
        if (isNegligible(field, last)) {
            return new Finding(
                    miss.subject(),
                    miss.field(),
                    Status.MET,
                    last.l1(),
                    negligible(field, last),
                    field.label() + " is right to " + NumberFormats.small(last.relative())
                            + " of its size, too near the noise for an order");
        }
        // Where a shock falls among the cells moves its error twofold, which a few grids cannot average out.
        double sharp = (field == Field.RHO ? 0.5 : 1) * series.oneCellShift(last);
        if (brief.features() instanceof Features.Jumps && !series.isSelfConvergence() && last.l1() <= sharp) {
            return new Finding(
                    miss.subject(),
                    miss.field(),
                    Status.MET,
                    last.l1(),
                    sharp,
                    "the L1 error of " + field.label() + ", " + NumberFormats.small(last.l1()) + ", is within the "
                            + NumberFormats.small(sharp) + " of jumps that are one cell wide, whatever its order ("
                            + NumberFormats.order(miss.value(), miss.limit()) + ")");
        }
        double spared = BESIDE_A_VACUUM * last.noise().range();
        if (field.isVelocity() && opensAVacuum() && last.l1() <= spared) {
            return new Finding(
                    miss.subject(),
                    miss.field(),
                    Status.MET,
                    last.l1(),
                    spared,
                    "the L1 error of " + field.label() + ", " + NumberFormats.small(last.l1()) + ", is within the "
                            + NumberFormats.small(spared)
                            + " that gas of almost no density may leave, whatever its order");
        }
        if (last.relative() <= gatheredInFloats()) {
            return miss.but(
                    Status.NOT_JUDGED,
                    "a code that computes in floats may gather this error, " + NumberFormats.small(last.l1())
                            + ", from rounding; take coarser grids, or write doubles");
        }
        return isTooCoarse() ? miss.but(Status.NOT_JUDGED, "correct codes miss it too on these grids") : miss;
    }

    boolean isNegligible(Field field, FieldError last) {
        return last.l1() <= negligible(field, last);
    }

    private double negligible(Field field, FieldError last) {
        double share;
        if (field == Field.RHO) {
            share = series.finest().motion().filter(Motion::steady).isPresent() ? TOLERANCE : 0;
        } else {
            double ofRho = series.lastError(Field.RHO).orElseThrow().relative();
            share = Math.max(TOLERANCE, last.noise().range() > 0 ? 0 : SHARE_OF_RHOS_ERROR * ofRho);
        }
        return Math.max(last.noise().nearFloor(), share * last.noise().size());
    }

    private boolean opensAVacuum() {
        return brief.features() instanceof Features.Jumps jumps && jumps.neededWidth() == 0;
    }

    /** One rounding for each cell that light crosses. A Runge-Kutta code in floats showed a quarter of that. */
    private double gatheredInFloats() {
        Measurement finest = series.finest();
        return finest.precision().isFloats()
                ? finest.precision().relative()
                        * finest.time()
                        / finest.mesh().finestWidth().along(series.axis())
                : 0;
    }

    /** Until the grids resolve a flow's thin and unstable parts, their errors and differences need not shrink. */
    private boolean isTooCoarse() {
        return series.isSelfConvergence()
                ? limits.calibration().filter(basis -> !basis.isMetBy(series)).isPresent()
                : new Resolution(limits, brief).isTooCoarse(series.finest().mesh());
    }
}
