package dev.synge.verification.diagnosis.internal;

import dev.synge.verification.grading.Balance;
import dev.synge.verification.grading.Convergence;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the gas with which a tube's totals would balance. That shows an index that is too nearly right for any error to. */
final class GasFromTotals {
    /** The right gas must leave at most this share of the imbalance. */
    private static final double LEFT = 0.03;

    private GasFromTotals() {}

    static boolean isOff(Balance balance) {
        return Math.min(balance.imbalance(), balance.fromPoints()) > 1e-6 + balance.floor() + balance.jumpShare();
    }

    static Optional<String> note(ErrorHypothesis none, Convergence series) {
        List<Measurement> grids = series.grids().stream()
                .filter(grid ->
                        grid.evidence().sample().cells().size() == grid.mesh().leafCells()
                                && grid.balance().filter(GasFromTotals::isOff).isPresent())
                .toList();
        if (none.problem().flow().asTube().isEmpty()
                || grids.isEmpty()
                || series.finest().balance().filter(GasFromTotals::isOff).isEmpty()) {
            return Optional.empty();
        }
        ErrorHypotheses slips = new ErrorHypotheses(none);
        Measurement last = grids.get(grids.size() - 1);
        // The excess of energy is linear in gamma / (gamma - 1), which is 2.5 and 4 for these two.
        double stiff = balance(slips.withGamma(5.0 / 3), last)
                .map(balance -> balance.excess().energy())
                .orElse(Double.NaN);
        double soft = balance(slips.withGamma(4.0 / 3), last)
                .map(balance -> balance.excess().energy())
                .orElse(Double.NaN);
        double ratio = 2.5 + 1.5 * stiff / (stiff - soft);
        Stream<ErrorHypothesis> fitted =
                ratio >= 2 && ratio < 100 ? Stream.of(slips.withGamma(ratio / (ratio - 1))) : Stream.empty();
        return Stream.concat(slips.otherGases().stream(), fitted)
                .filter(slip -> grids.stream()
                        .allMatch(grid -> balance(slip, grid)
                                .filter(balance -> balance.imbalance() < LEFT * grid.imbalance() + balance.floor())
                                .isPresent()))
                .findFirst()
                .map(slip -> "The totals would balance " + slip.text() + ".");
    }

    private static Optional<Balance> balance(ErrorHypothesis slip, Measurement grid) {
        try {
            return Measurer.measure(grid.evidence().sample(), slip.problem().reference(slip.sampling()))
                    .balance();
        } catch (IllegalArgumentException | ArithmeticException noSuchSolution) {
            return Optional.empty();
        }
    }
}
