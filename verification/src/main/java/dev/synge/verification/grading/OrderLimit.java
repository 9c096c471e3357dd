package dev.synge.verification.grading;

import dev.synge.verification.grading.internal.Threshold;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The minimum observed order of rho, for a flow and its grids.
 *
 * @param value the limit
 * @param firm whether the user gave that very number, so that nothing excuses a miss
 * @param wanted whether the user asked for an order to be judged, so that there is no pass without one
 * @param note why it is not the number in the case file, if it is not
 */
record OrderLimit(double value, boolean firm, boolean wanted, Optional<String> note) {
    static OrderLimit of(Convergence series, Limits limits, Brief brief) {
        OptionalDouble stated = limits.on(Criterion.Measure.MIN_ORDER, Field.RHO);
        OptionalDouble design = limits.designOrder();
        if (stated.isPresent() && limits.calibration().isPresent()) {
            return calibrated(stated.getAsDouble(), limits.calibration().get(), series, limits, brief);
        }
        double usual = design.isPresent()
                ? general(design.getAsDouble(), series, brief)
                : stated.orElse(Threshold.ORDER_ACROSS_JUMPS.value());
        boolean firm = stated.isPresent() && stated.getAsDouble() >= usual;
        return new OrderLimit(
                firm ? stated.getAsDouble() : usual, firm, stated.isPresent() || design.isPresent(), Optional.empty());
    }

    /** Returns the limit of any variable, this being rho's. */
    OrderLimit forField(Field field, Limits limits) {
        if (field == Field.RHO) {
            return this;
        }
        OptionalDouble own = limits.on(Criterion.Measure.MIN_ORDER, field);
        return new OrderLimit(
                own.orElse(Threshold.SHARE_OF_RHOS_ORDER.value() * value),
                own.isPresent(),
                own.isPresent(),
                Optional.empty());
    }

    /** A case file's limit holds for the codes and grids that it was set for. For others the general one takes over. */
    private static OrderLimit calibrated(
            double stated, Calibration basis, Convergence series, Limits limits, Brief brief) {
        boolean wanted = limits.designOrder().isPresent() || !basis.builtIn();
        double order = limits.designOrder().orElse(basis.designOrder());
        double general = general(order, series, brief);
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
        String note = "The problem's minimum order, " + stated + ", was set for "
                + (basis.isMetBy(series)
                        ? "three or more grids. These are fewer"
                        : "grids of " + basis.cells() / 4 + " to " + basis.cells() + " cells. These are coarser")
                + ", so the limit is " + value + ".";
        boolean lowered = value < stated && series.measured().size() > 1;
        return new OrderLimit(value, false, wanted, lowered ? Optional.of(note) : Optional.empty());
    }

    /** What any correct code of a design order reaches, rounded down to two decimals. */
    private static double general(double designOrder, Convergence series, Brief brief) {
        double limit = brief.features() instanceof Features.Smooth smooth && !series.isSelfConvergence()
                ? onSmoothFlow(designOrder, smooth.wavelength(), series, brief)
                : Threshold.ORDER_ACROSS_JUMPS.value();
        return Math.floor(100 * limit + 1e-9) / 100;
    }

    private static double onSmoothFlow(double designOrder, double wavelength, Convergence series, Brief brief) {
        Mesh first = series.grids().get(0).mesh();
        Mesh last = series.finest().mesh();
        double cells =
                wavelength / Math.sqrt(brief.widest(first, first::rootWidth) * brief.widest(last, last::rootWidth));
        double coarse = Threshold.COARSE_CELLS.value();
        double fineness = Math.min(1, Math.log(cells / coarse) / Math.log(Threshold.FINE_CELLS.value() / coarse));
        double share = (1 - fineness) * Threshold.COARSE_SHARE.value() + fineness * Threshold.FINE_SHARE.value();
        double limit = Math.max(Threshold.ORDER_ACROSS_JUMPS.value(), designOrder * share);
        // Diffusing at the speed of light, a wave decays as exp(-a), and its error has the order a / (exp(a) - 1).
        double a = 2 * Math.PI * Math.PI * brief.time() / (wavelength * cells);
        return Math.rint(designOrder) < 2 && a > 0 ? limit * (a / Math.expm1(a)) : limit;
    }
}
