package dev.synge.verification.audit;

import dev.synge.verification.diagnosis.internal.GasFromTotals;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Balance;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Explains a conservation error. Mass, momentum and energy are three equations, so a cause with one free number that
 * balances them all is unlikely to do so by chance.
 */
final class Imbalances {
    /** A cause must leave no more than this fraction of the imbalance. */
    private static final double REMAINDER = Threshold.EXPLAINED.value();

    static final String OVERSHOOTS =
            "If the last step goes past the end by design, set overshoots = true in the code file, and write the true time into the output.";

    private final ProblemResult result;
    private final Claims claims;
    private final Measurement finest;

    /** Takes a 1D problem whose totals are known on every grid. */
    Imbalances(ProblemResult result, Claims claims) {
        this.result = result;
        this.claims = claims;
        finest = result.grids().get(result.grids().size() - 1);
    }

    static boolean areKnown(ProblemResult result) {
        return !result.grids().isEmpty()
                && result.grids().stream().allMatch(grid -> grid.balance().isPresent());
    }

    /** The mass in a tube does not depend on the gas. */
    Optional<String> wrongEnthalpy() {
        Balance balance = balance(finest);
        boolean massIsRight =
                Math.abs(balance.excess().mass()) / balance.expected().mass()
                        <= balance.floor() + REMAINDER * REMAINDER * balance.imbalance();
        return Optional.of(
                        "In " + result.name()
                                + " the mass is right, but momentum or energy has the same error on every grid. A wrong enthalpy can cause this.")
                .filter(text -> massIsRight && isSteady());
    }

    /** Whether the conservation error remains as the grid is refined. */
    boolean isSteady() {
        return result.grids().stream()
                .allMatch(grid -> Math.abs(grid.imbalance() / finest.imbalance() - 1) < Threshold.LARGE.value());
    }

    Optional<String> endTime() {
        Measurement worst = worst();
        OptionalDouble delay = balance(worst).delay();
        if (delay.isEmpty()) {
            return Optional.empty();
        }
        String ended = String.format(
                Locale.ROOT,
                "According to its totals of mass, momentum and energy, %s on %s cells ended at t = %.6g, not at %s.",
                result.name(),
                worst.mesh().label(),
                worst.time() + delay.getAsDouble(),
                result.problem().time());
        return Optional.of(ended
                + (isSteady()
                        ? " That difference is the same on every grid, so a wrong cell width may also be the cause."
                        : " That difference changes with the grid. Perhaps the last step is not shortened, the output is one step old, or the cell width is computed from a wrong number of cells. "
                                + OVERSHOOTS));
    }

    /** Shifting the profile of a tube replaces a thin layer of one outer state with the other state. */
    Optional<String> shift() {
        Problem problem = result.problem();
        Measurement worst = worst();
        Balance balance = balance(worst);
        return problem.flow().asTube().flatMap(tube -> {
            Densities jump =
                    Densities.of(problem.gas(), tube.left()).plus(-1, Densities.of(problem.gas(), tube.right()));
            double volume = balance.excess().mass() / jump.mass();
            if (!(balance.excess().plus(-volume, jump).relativeTo(balance.expected())
                    < REMAINDER * balance.imbalance())) {
                return Optional.empty();
            }
            return Optional.of(String.format(
                    Locale.ROOT,
                    "The totals of %s are those of a profile that is shifted by %.2f cells, so values and positions do not belong together.",
                    result.name(),
                    volume * worst.mesh().leafCells() / worst.mesh().extent().volume()));
        });
    }

    Optional<String> otherGas() {
        return GasFromTotals.find(
                        result.problem(),
                        claims.values(),
                        result.grids(),
                        List.of(Gas.SYNGE, Gas.TAUB_MATHEWS, Gas.RYU_CHATTOPADHYAY))
                .map(gas -> "The totals of " + result.name() + " balance for " + gas.description() + ", and not for "
                        + claims.gas().description() + ".");
    }

    private Measurement worst() {
        return Collections.max(result.grids(), Comparator.comparingDouble(Measurement::imbalance));
    }

    private static Balance balance(Measurement grid) {
        return grid.balance().orElseThrow();
    }
}
