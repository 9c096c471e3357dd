package dev.synge.verification.grading;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The least fitted order of rho, for a flow and its grids.
 *
 * @param value the limit
 * @param firm whether the user gave that very number, so that nothing excuses a miss
 * @param wanted whether the user asked for an order to be judged, so that there is no pass without one
 * @param note why it is not the number in the case file, if it is not
 */
record OrderLimit(double value, boolean firm, boolean wanted, Optional<String> note) {
    /** Between these cells to a wavelength, a smooth flow's limit rises from the lower share of the design order to the upper. */
    private static final double COARSE_CELLS = 8;

    private static final double FINE_CELLS = 128;
    private static final double COARSE_SHARE = 0.6;
    private static final double FINE_SHARE = 0.85;

    /** Across a contact theory gives q / (q + 1) (Banks, Aslam and Rider 2008); short series scatter by this much below it. */
    private static final double SCATTER = 0.25;

    static OrderLimit of(Convergence series, Limits limits, Brief brief) {
        OptionalDouble stated = limits.on(Criterion.Measure.MIN_ORDER, Field.RHO);
        OptionalDouble design = limits.designOrder();
        if (stated.isPresent() && limits.calibration().isPresent()) {
            return calibrated(stated.getAsDouble(), limits.calibration().get(), series, limits, brief);
        }
        double usual = design.isPresent()
                ? general(design.getAsDouble(), series, limits, brief)
                : stated.orElse(Limits.DEFAULT_ORDER);
        boolean firm = stated.isPresent() && stated.getAsDouble() >= usual;
        return new OrderLimit(
                firm ? stated.getAsDouble() : usual, firm, stated.isPresent() || design.isPresent(), Optional.empty());
    }

    /** A case file's limit holds for the codes and grids that it was set for. For others the general one takes over. */
    private static OrderLimit calibrated(
            double stated, Calibration basis, Convergence series, Limits limits, Brief brief) {
        boolean wanted = limits.designOrder().isPresent() || !basis.builtIn();
        double order = limits.designOrder().orElse(basis.designOrder());
        double general = general(order, series, limits, brief);
        if (order < basis.designOrder()) {
            return new OrderLimit(Math.min(stated, general), false, wanted, Optional.empty());
        }
        boolean smooth = brief.features() instanceof Features.Smooth;
        double own = order >= 2 ? basis.secondOrder().orElse(stated) : stated;
        double full = smooth && order > basis.designOrder() ? Math.max(own, general) : own;
        boolean enoughGrids = series.measured().size() > 2 || smooth || series.isSelfConvergence();
        if (basis.isMetBy(series) && enoughGrids) {
            return new OrderLimit(full, false, wanted, Optional.empty());
        }
        double value = Math.min(full, general);
        String note = "The problem's least order, " + stated + ", was set for "
                + (basis.isMetBy(series)
                        ? "three or more grids. These are fewer"
                        : "grids of " + basis.cells() / 4 + " to " + basis.cells() + " cells. These are coarser")
                + ", so the limit is " + value + ".";
        boolean lowered = value < stated && series.measured().size() > 1;
        return new OrderLimit(value, false, wanted, lowered ? Optional.of(note) : Optional.empty());
    }

    /** What any correct code of a design order reaches, rounded down to two decimals. */
    private static double general(double designOrder, Convergence series, Limits limits, Brief brief) {
        double limit = brief.features() instanceof Features.Smooth smooth && !series.isSelfConvergence()
                ? onSmoothFlow(designOrder, smooth.wavelength(), series, brief)
                : acrossJumps(designOrder, series, new Resolution(limits, brief));
        return Math.floor(100 * limit + 1e-9) / 100;
    }

    private static double onSmoothFlow(double designOrder, double wavelength, Convergence series, Brief brief) {
        Mesh first = series.grids().get(0).mesh();
        Mesh last = series.finest().mesh();
        double cells =
                wavelength / Math.sqrt(brief.widest(first, first::rootWidth) * brief.widest(last, last::rootWidth));
        double fineness = Math.min(1, Math.log(cells / COARSE_CELLS) / Math.log(FINE_CELLS / COARSE_CELLS));
        double limit = designOrder * Math.max(0.25, COARSE_SHARE + (FINE_SHARE - COARSE_SHARE) * fineness);
        // Diffusing at the speed of light, a wave decays as exp(-a), and its error has the order a / (exp(a) - 1).
        double a = 2 * Math.PI * Math.PI * brief.time() / (wavelength * cells);
        return designOrder < 1.5 && a > 0 ? limit * (a / Math.expm1(a)) : limit;
    }

    private static double acrossJumps(double designOrder, Convergence series, Resolution resolution) {
        boolean settled = series.measured().size() > 2
                && !series.isSelfConvergence()
                && !resolution.isTooCoarse(series.grids().get(0).mesh());
        double order = Math.min(2, designOrder);
        return settled ? Math.max(Limits.DEFAULT_ORDER, order / (order + 1) - SCATTER) : Limits.DEFAULT_ORDER;
    }
}
