package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Judges the totals of mass, momentum and energy, which reveal errors that are too small to change the order. */
final class TotalsRule {
    private final Convergence series;
    private final Brief.Conservation conservation;
    private final OptionalDouble firm;
    private final FindingCollector findings;

    /** The indices of the grids whose totals are known. */
    private final List<Integer> known;

    TotalsRule(Convergence series, Limits limits, Brief brief, FindingCollector findings) {
        this.series = series;
        this.findings = findings;
        conservation = brief.conservation();
        firm = limits.on(Criterion.Measure.MAX_IMBALANCE, Field.RHO);
        known = series.where(grid -> grid.balance().isPresent());
    }

    void judge() {
        // A series that is given only by its errors has no totals, and needs no finding about that.
        if (known.size() < series.grids().size()
                && (firm.isPresent() || series.finest().motion().isPresent())) {
            findings.add(unknown(), firm.isPresent());
        }
        if (known.isEmpty()) {
            return;
        }
        Measurement finest = grid(known.size() - 1);
        Measurement worst = Collections.max(
                known.stream().map(series.grids()::get).toList(),
                Comparator.comparingDouble(grid -> imbalance(grid) / limit(grid)));
        Finding finding = against(mayConverge() ? finest : worst);
        if (finding.status() == Status.MET && balance(finest).floor() > Threshold.SMALL.value()) {
            findings.add(
                    finding.notJudged(Reason.NOISE, "the output has too few digits to show a conservation error"),
                    firm.isPresent());
        } else if (finding.status() == Status.MET || firm.isPresent()) {
            findings.add(finding);
        } else if (conservation != Brief.Conservation.FILES && endsAtAnotherTime(mayConverge() ? finest : worst)) {
            findings.add(finding.missed(Reason.WRONG_TIME, "matches a run with another end time"));
        } else if (mayConverge() || balance(finest).open()) {
            judgeFall(finding, finest);
        } else {
            findings.add(finding);
        }
        explain(finding, finest);
    }

    /** A code that does not conserve, or whose precursors leave by an open side, has an imbalance that falls. */
    private void judgeFall(Finding miss, Measurement finest) {
        boolean small = miss.value() <= Threshold.SMALL.value();
        if (known.size() == 1) {
            boolean precursorOnly = !mayConverge() && !balance(finest).exposed();
            findings.add(
                    precursorOnly
                            ? miss
                            : miss.notJudged(Reason.TOO_FEW_GRIDS, "one grid cannot show whether it falls"),
                    !small);
            return;
        }
        double least = (mayConverge() || balance(finest).exposed() ? Threshold.FALLING : Threshold.PRECURSOR).value();
        ToDoubleBiFunction<Integer, Integer> order = orders(Measurement::imbalance);
        Trend trend = Trend.of(known, order, least);
        // The totals of the exact values change erratically from grid to grid. So a fall against them may be chance:
        // it prevents a FAIL, but gives no PASS.
        Status byPoints = Trend.of(known, orders(grid -> balance(grid).fromPoints()), least)
                .status();
        boolean disputed = mayConverge()
                && (imbalance(finest) < finest.imbalance() || (known.size() == 2 && small))
                && (small ? byPoints != Status.MISSED : byPoints == Status.MET);
        if (!disputed && (trend.status() == Status.MISSED || (trend.misses() > 0 && !small))) {
            findings.add(miss.missed(
                    Reason.NOT_FALLING,
                    least > 1
                            ? "falls too slowly to come from numerical diffusion through an outflow boundary"
                            : "does not fall as the grid is refined"));
        } else if (trend.status() == Status.MISSED) {
            findings.require(miss.notJudged(
                    Reason.UNSTEADY,
                    "it may fall when compared with the totals of the sampled exact solution; add a finer grid"));
        } else if (trend.misses() > 0
                || IntStream.range(1, known.size())
                        .anyMatch(k -> order.applyAsDouble(known.get(k - 1), known.get(k)) < 0)) {
            findings.require(miss.notJudged(Reason.UNSTEADY, "it does not fall steadily; add a finer grid"));
        } else if (remainder()
                > Threshold.TYPED_DIGITS.value() + balance(finest).floor()) {
            findings.require(miss.notJudged(
                    Reason.NOT_FALLING,
                    "it falls towards about " + NumberFormats.small(remainder())
                            + " and not to zero; add a finer grid"));
        } else {
            findings.add(
                    miss.notJudged(
                            Reason.FALLING,
                            "it falls as the grid is refined"
                                    + (imbalance(finest) <= Threshold.SMALL.value() ? "" : "; add a finer grid")),
                    imbalance(finest) > Threshold.SMALL.value());
        }
    }

    /**
     * Extrapolates the imbalance of the three finest grids to cells of zero size, since an error that falls may hide a
     * constant one. An order above 1 is taken as 1, which errs on the low side. Returns NaN if the grids show no limit.
     */
    private double remainder() {
        if (known.size() < 3) {
            return Double.NaN;
        }
        List<Richardson.Difference> falls = IntStream.range(known.size() - 2, known.size())
                .mapToObj(k -> new Richardson.Difference(
                        series.spacing(known.get(k - 1)),
                        series.spacing(known.get(k)),
                        imbalance(grid(k - 1)) - imbalance(grid(k))))
                .toList();
        double order = Math.min(1, Richardson.order(falls));
        Richardson.Difference last = falls.get(1);
        return order > 0
                ? imbalance(grid(known.size() - 1)) - last.size() / (Math.pow(last.coarse() / last.fine(), order) - 1)
                : Double.NaN;
    }

    /** An imbalance that has come within its limit has fallen fast enough. */
    private ToDoubleBiFunction<Integer, Integer> orders(ToDoubleFunction<Measurement> measure) {
        return (coarse, fine) -> against(series.grids().get(fine)).status() == Status.MET
                ? Double.POSITIVE_INFINITY
                : series.orderBetween(coarse, fine, measure);
    }

    private Finding unknown() {
        List<Measurement> without =
                series.grids().stream().filter(grid -> grid.balance().isEmpty()).toList();
        boolean incomplete = without.stream()
                .anyMatch(grid -> !grid.errors().isEmpty() && grid.errors().size() < Field.ALL.size());
        String obstacle = incomplete
                ? "they need every variable"
                : "they need a fixed mesh that covers the whole flow, and boundaries that no wave crosses";
        boolean nodes = without.stream().anyMatch(grid -> grid.mesh().kind() == Mesh.Kind.NODES);
        return new Finding(
                Subject.IMBALANCE,
                Optional.empty(),
                Status.NOT_JUDGED,
                Double.NaN,
                firm.orElse(Double.NaN),
                "the totals " + (known.isEmpty() ? "" : "of some grids ") + "are not known: "
                        + (nodes ? "the values lie on the faces of the cells, and not in them" : obstacle),
                incomplete && !nodes ? Reason.MISSING_VARIABLE : Reason.TOTALS_UNKNOWN);
    }

    private void explain(Finding finding, Measurement finest) {
        Balance balance = balance(finest);
        double rounding = Threshold.RECOVERY.value() + balance.floor();
        if (firm.isPresent() || imbalance(finest) <= rounding) {
            return;
        }
        if (endsAtAnotherTime(finest)) {
            findings.note("According to its totals of mass, momentum and energy, the run on "
                    + finest.mesh().label() + " cells ended at t = "
                    + (float) (finest.time() + balance.delay().orElseThrow()) + ", not at " + (float) finest.time()
                    + ".");
        } else if (finding.status() == Status.MET && !finest.mesh().geometry().isCurved()) {
            // In curved coordinates, a code may take its initial data at other points of the cells.
            findings.note("The total " + balance.worst() + " is off by " + NumberFormats.small(balance.imbalance())
                    + " on " + finest.mesh().label()
                    + " cells. A conservative code with exactly the case's gas and states would be within "
                    + NumberFormats.small(balance.floor()) + "; --max-imbalance sets a firm limit.");
        }
    }

    /** Where only the momentum changes with time, a wrong flux of it looks like a delay, but like the same one on every grid. */
    private boolean endsAtAnotherTime(Measurement grid) {
        OptionalDouble delay = balance(grid).delay();
        return delay.isPresent()
                && (balance(grid).hasThroughFlow()
                        || known.stream()
                                .map(k -> balance(series.grids().get(k)).delay())
                                .anyMatch(other -> other.isPresent()
                                        && Math.abs(other.getAsDouble() / delay.getAsDouble() - 1)
                                                > Threshold.LARGE.value()));
    }

    private boolean mayConverge() {
        return firm.isEmpty() && conservation.mayConverge();
    }

    /** Where a code need not conserve, the totals of the exact solution's values in the same cells are right too. */
    private double imbalance(Measurement grid) {
        return mayConverge() ? Math.min(grid.imbalance(), balance(grid).fromPoints()) : grid.imbalance();
    }

    private double limit(Measurement grid) {
        return firm.orElse(conservation.tolerance() + roundingOfInflow(grid))
                + balance(grid).floor();
    }

    /** Any code that keeps conserved densities loses a factor of W^2 in recovering a state, and so in the flux through an open side. */
    private static double roundingOfInflow(Measurement grid) {
        List<Cell> line = grid.evidence().expectedLine();
        if (!balance(grid).open() || line.isEmpty()) {
            return 0;
        }
        double lorentz =
                Math.max(line.get(0).lorentz(), line.get(line.size() - 1).lorentz());
        return lorentz > 1 ? lorentz * lorentz * Math.ulp(1.0) : 0;
    }

    private Finding against(Measurement grid) {
        double limit = limit(grid);
        boolean met = imbalance(grid) <= limit;
        String stated = NumberFormats.small(firm.orElse(limit));
        String widened = stated.equals(NumberFormats.small(limit))
                ? ""
                : " (" + stated + " and the rounding of the output, which has "
                        + grid.precision().description() + ")";
        return Finding.of(
                Subject.IMBALANCE,
                Optional.empty(),
                imbalance(grid),
                limit,
                met,
                Reason.OVER_LIMIT,
                "the conservation error"
                        + (met ? "" : " (largest in the " + balance(grid).worst() + ")") + ", "
                        + NumberFormats.small(imbalance(grid)) + " on "
                        + grid.mesh().label() + " cells, " + (met ? "is within" : "is above") + " the limit "
                        + NumberFormats.small(limit) + widened);
    }

    private Measurement grid(int position) {
        return series.grids().get(known.get(position));
    }

    private static Balance balance(Measurement grid) {
        return grid.balance().orElseThrow();
    }
}
