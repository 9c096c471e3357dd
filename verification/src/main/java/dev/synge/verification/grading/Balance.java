package dev.synge.verification.grading;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.internal.Threshold;
import java.util.OptionalDouble;

/**
 * A grid's totals against those that conservation demands. The imbalance, or conservation error, is the largest
 * difference, as a fraction of the total of D for the mass and of E for the rest.
 *
 * @param excess the totals minus their expected values; 0 for a momentum that walls or geometric source terms change
 * @param expected what they should be
 * @param rate how fast those change with time, by the fluxes through the sides
 * @param fromPoints the imbalance against the exact solution's values in the same cells, which do not conserve;
 *     infinite without one
 * @param floor the imbalance that rounding may cause
 * @param jumpShare the imbalance that another treatment of the cells cut by an initial jump may cause; no limit uses it
 * @param exposed whether a spurious wave may have carried part of the totals out through an open side
 * @param open whether a side is open, so that the precursor of a wave may leave
 * @param angularImbalance the change of the angular momentum about the polar axis, as a fraction of its size; NaN on a
 *     Cartesian mesh, if the gas does not turn, or if a side may change it
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public record Balance(
        Densities excess,
        Densities expected,
        Densities rate,
        double fromPoints,
        double floor,
        double jumpShare,
        boolean exposed,
        boolean open,
        double angularImbalance) {
    /** Creates a balance without the angular momentum. */
    public Balance(
            Densities excess,
            Densities expected,
            Densities rate,
            double fromPoints,
            double floor,
            double jumpShare,
            boolean exposed,
            boolean open) {
        this(excess, expected, rate, fromPoints, floor, jumpShare, exposed, open, Double.NaN);
    }

    /** Creates a balance whose sides are open only if it is exposed. */
    public Balance(
            Densities excess,
            Densities expected,
            Densities rate,
            double fromPoints,
            double floor,
            double jumpShare,
            boolean exposed) {
        this(excess, expected, rate, fromPoints, floor, jumpShare, exposed, exposed);
    }

    /** Returns the imbalance. */
    public double imbalance() {
        return excess.relativeTo(expected);
    }

    /** Returns the name of the total that is off most. */
    public String worst() {
        double imbalance = imbalance();
        return Math.abs(excess.mass()) / expected.mass() == imbalance
                ? "mass"
                : Direction.ALL.stream()
                        .filter(axis -> Math.abs(excess.momentum().along(axis)) / expected.energy() == imbalance)
                        .map(axis -> axis.label() + "-momentum")
                        .findFirst()
                        .orElse("energy");
    }

    /** Returns how much later than stated the run ended, if that accounts for all but a fiftieth of the imbalance. */
    public OptionalDouble delay() {
        double explained = Threshold.EXPLAINED.value() * imbalance();
        double delay = product(excess, rate) / product(rate, rate);
        return excess.plus(-delay, rate).relativeTo(expected) < explained && floor < explained
                ? OptionalDouble.of(delay)
                : OptionalDouble.empty();
    }

    /** Returns whether the mass or the energy changes with time, and not only the momentum, so that a delay shows in two totals. */
    boolean hasThroughFlow() {
        return new Densities(rate.mass(), Vector3.ZERO, rate.energy()).relativeTo(expected)
                > Threshold.LARGE.value() * rate.relativeTo(expected);
    }

    private double product(Densities a, Densities b) {
        return a.mass() * b.mass() / (expected.mass() * expected.mass())
                + (a.momentum().dot(b.momentum()) + a.energy() * b.energy()) / (expected.energy() * expected.energy());
    }
}
