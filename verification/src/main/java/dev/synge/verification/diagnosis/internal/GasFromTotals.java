package dev.synge.verification.diagnosis.internal;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Balance;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the gas with which a tube's totals would balance. The totals detect errors in gamma that are too small for the
 * norms to show. Mass, momentum and energy are three equations, so one free number that balances them all is unlikely
 * to do so by chance.
 */
public final class GasFromTotals {
    private GasFromTotals() {}

    /** Returns whether the conservation error is larger than rounding and the recovery can explain. */
    static boolean isOff(Balance balance) {
        return Math.min(balance.imbalance(), balance.fromPoints()) > Threshold.RECOVERY.value() + balance.floor();
    }

    /** Returns the first of some gases, or else the ideal gas, with which the totals balance on every grid where they are off. */
    public static Optional<Gas> find(
            Problem problem, Sampling sampling, List<Measurement> series, List<Gas> candidates) {
        List<Measurement> grids = series.stream()
                .filter(grid ->
                        grid.evidence().sample().cells().size() == grid.mesh().leafCells()
                                && grid.balance().filter(GasFromTotals::isOff).isPresent())
                .toList();
        if (problem.flow().asTube().isEmpty()
                || grids.isEmpty()
                || series.get(series.size() - 1)
                        .balance()
                        .filter(GasFromTotals::isOff)
                        .isEmpty()) {
            return Optional.empty();
        }
        Measurement last = grids.get(grids.size() - 1);
        // The excess of heat is linear in gamma / (gamma - 1), which is 2.5 and 4 for these two.
        double stiff = balance(problem, Gas.ideal(5.0 / 3), sampling, last)
                .map(GasFromTotals::heat)
                .orElse(Double.NaN);
        double soft = balance(problem, Gas.ideal(4.0 / 3), sampling, last)
                .map(GasFromTotals::heat)
                .orElse(Double.NaN);
        double ratio = 2.5 + 1.5 * stiff / (stiff - soft);
        Stream<Gas> fitted = ratio >= 2 && ratio < 100 ? Stream.of(Gas.ideal(ratio / (ratio - 1))) : Stream.empty();
        return Stream.concat(candidates.stream(), fitted)
                .filter(gas -> grids.stream()
                        .allMatch(grid -> balance(problem, gas, sampling, grid)
                                .filter(after -> explains(after, grid.balance().orElseThrow()))
                                .isPresent()))
                .findFirst();
    }

    /** The mass does not depend on the gas. If it is off too, the gas has to explain only the rest. */
    private static boolean explains(Balance after, Balance before) {
        return withoutMass(after) < Threshold.EXPLAINED.value() * withoutMass(before) + after.floor()
                && Math.abs(after.excess().mass()) / after.expected().mass()
                        < Threshold.LARGE.value() * before.imbalance() + after.floor();
    }

    private static double withoutMass(Balance balance) {
        return new Densities(0, balance.excess().momentum(), heat(balance)).relativeTo(balance.expected());
    }

    /** The energy minus the rest mass, which a wrong density in a cell at rest does not change. */
    private static double heat(Balance balance) {
        return balance.excess().energy() - balance.excess().mass();
    }

    private static Optional<Balance> balance(Problem problem, Gas gas, Sampling sampling, Measurement grid) {
        try {
            return Measurer.measure(
                            grid.evidence().sample(), problem.withGas(gas).reference(sampling))
                    .balance();
        } catch (IllegalArgumentException | ArithmeticException noSuchSolution) {
            return Optional.empty();
        }
    }
}
