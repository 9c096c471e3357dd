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
        if (stated.isEmpty()) {
            double value =
                    design.isPresent() ? general(design.getAsDouble(), series, limits, brief) : Limits.DEFAULT_ORDER;
            return new OrderLimit(value, false, design.isPresent(), Optional.empty());
        }
        double limit = stated.getAsDouble();
        if (limits.calibration().isEmpty()) {
            double general = design.isPresent() ? general(design.getAsDouble(), series, limits, brief) : limit;
            return new OrderLimit(Math.max(limit, general), general <= limit, true, Optional.empty());
        }
        Calibration calibration = limits.calibration().get();
        boolean wanted = design.isPresent() || !calibration.builtIn();
        double order = design.orElse(calibration.designOrder());
        double general = general(order, series, limits, brief);
        boolean fineEnough = isFineEnough(series, calibration);
        boolean suited = fineEnough
                && (series.measured().size() > 2
                        || brief.features() instanceof Features.Smooth
                        || series.isSelfConvergence());
        if (order < calibration.designOrder()) {
            return new OrderLimit(Math.min(limit, general), false, wanted, Optional.empty());
        }
        if (suited) {
            double own = order >= 2 ? calibration.secondOrder().orElse(limit) : limit;
            boolean beyond = order > calibration.designOrder() && brief.features() instanceof Features.Smooth;
            return new OrderLimit(beyond ? Math.max(own, general) : own, false, wanted, Optional.empty());
        }
        double ceiling = order > calibration.designOrder() && brief.features() instanceof Features.Smooth
                ? general
                : order >= 2 ? calibration.secondOrder().orElse(limit) : limit;
        double value = Math.min(ceiling, general);
        String note = "The problem's least order, " + limit + ", was set for "
                + (!fineEnough
                        ? "grids of " + calibration.cells() / 4 + " to " + calibration.cells()
                                + " cells. These are coarser"
                        : "three or more grids. These are fewer")
                + ", so the limit is " + value + ".";
        return new OrderLimit(
                value,
                false,
                wanted,
                value < limit && series.measured().size() > 1 ? Optional.of(note) : Optional.empty());
    }

    /** Very coarse grids pull a fit down, however fine the last one is, so the first one counts too. */
    static boolean isFineEnough(Convergence series, Calibration calibration) {
        double finest = longestSide(series.finest().mesh());
        double coarsest = longestSide(series.grids().get(0).mesh());
        return finest >= calibration.cells() && 2 * Math.sqrt(finest * coarsest) >= calibration.cells();
    }

    private static int longestSide(Mesh mesh) {
        return mesh.shape().counts().stream().mapToInt(Integer::intValue).max().orElse(0);
    }

    /** What any correct code of a design order reaches, rounded down to two decimals. */
    private static double general(double designOrder, Convergence series, Limits limits, Brief brief) {
        double limit;
        if (brief.features() instanceof Features.Smooth smooth && !series.isSelfConvergence()) {
            double width = Math.sqrt(widest(series.grids().get(0).mesh(), brief)
                    * widest(series.finest().mesh(), brief));
            double cells = smooth.wavelength() / width;
            double fineness = Math.min(1, Math.log(cells / COARSE_CELLS) / Math.log(FINE_CELLS / COARSE_CELLS));
            limit = designOrder * Math.max(0.25, COARSE_SHARE + (FINE_SHARE - COARSE_SHARE) * fineness);
            if (designOrder < 1.5) {
                // Diffusing at the speed of light, a wave decays as exp(-a), and its error has the order a / (exp(a) -
                // 1).
                double a = 2 * Math.PI * Math.PI * brief.time() / (smooth.wavelength() * cells);
                limit *= a > 0 ? a / Math.expm1(a) : 1;
            }
        } else {
            boolean settled = series.measured().size() > 2
                    && !series.isSelfConvergence()
                    && !ErrorRules.isUnresolved(series.grids().get(0).mesh(), limits, brief);
            double order = Math.min(2, designOrder);
            limit = settled ? Math.max(Limits.DEFAULT_ORDER, order / (order + 1) - SCATTER) : Limits.DEFAULT_ORDER;
        }
        return Math.floor(100 * limit + 1e-9) / 100;
    }

    /** The largest width of the coarsest level's cells, along the axes that the flow varies on. */
    private static double widest(Mesh mesh, Brief brief) {
        return mesh.shape().axes().stream()
                .filter(brief.varying()::contains)
                .mapToDouble(mesh::rootWidth)
                .max()
                .orElse(0);
    }
}
