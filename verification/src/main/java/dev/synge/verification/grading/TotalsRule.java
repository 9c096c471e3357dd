package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Judges the totals of mass, momentum and energy, which show what no order can. */
final class TotalsRule {
    /** Times and coordinates are often written with 7 digits, so a smaller imbalance is not worth a note. */
    private static final double NOTEWORTHY = 1e-6;

    /** With a noise floor above this, totals say nothing. */
    private static final double USELESS = 0.1;

    private final Convergence series;
    private final Brief.Conservation conservation;
    private final OptionalDouble firm;
    private final FindingCollector findings;

    TotalsRule(Convergence series, Limits limits, Brief brief, FindingCollector findings) {
        this.series = series;
        this.findings = findings;
        conservation = brief.conservation();
        firm = limits.on(Criterion.Measure.MAX_IMBALANCE, Field.RHO);
    }

    void judge() {
        if (series.grids().stream().anyMatch(grid -> grid.balance().isEmpty())
                || balance(series.finest()).floor() > USELESS) {
            // Of a series that is known only by its errors, nobody expects totals.
            if (firm.isPresent() || series.finest().motion().isPresent()) {
                findings.add(
                        new Finding(
                                Subject.IMBALANCE,
                                Optional.empty(),
                                Status.NOT_JUDGED,
                                Double.NaN,
                                firm.orElse(Double.NaN),
                                "the totals cannot be judged: " + obstacle()),
                        firm.isPresent());
            }
        } else if (firm.isPresent()
                || !(conservation.mayConverge() || balance(series.finest()).exposed())) {
            double tolerance = firm.orElse(conservation.tolerance());
            Measurement worst = Collections.max(
                    series.grids(), Comparator.comparingDouble(grid -> grid.imbalance() / limit(grid, tolerance)));
            findings.add(finding(worst, limit(worst, tolerance)));
        } else {
            judgeLeniently();
        }
    }

    private String obstacle() {
        List<Measurement> without =
                series.grids().stream().filter(grid -> grid.balance().isEmpty()).toList();
        if (without.isEmpty()) {
            return "rounding, or a wave near an open side, hides them";
        }
        if (without.stream().anyMatch(grid -> grid.mesh().kind() == Mesh.Kind.NODES)) {
            return "the values lie on the faces of the cells, and not in them";
        }
        return without.stream()
                        .anyMatch(grid ->
                                !grid.errors().isEmpty() && grid.errors().size() < Field.ALL.size())
                ? "they need every variable"
                : "they need cells that span the flow, and sides that no wave crosses";
    }

    private void judgeLeniently() {
        Measurement finest = series.finest();
        Balance balance = balance(finest);
        Finding finding = finding(finest, limit(finest, Math.max(NOTEWORTHY, conservation.tolerance())));
        boolean late = endsAtAnotherTime();
        boolean falls = series.falls(Measurement::imbalance)
                || series.falls(grid -> balance(grid).fromPoints());
        if (finding.status() == Status.MET || (late && conservation == Brief.Conservation.KNOWN_START)) {
            findings.add(finding);
        } else if (balance.fromPoints() <= finding.limit()) {
            findings.add(new Finding(
                    Subject.IMBALANCE,
                    Optional.empty(),
                    Status.MET,
                    balance.fromPoints(),
                    finding.limit(),
                    "the totals are those of the exact solution's values in the same cells, to "
                            + NumberFormats.small(balance.fromPoints())));
            return;
        } else if (series.grids().size() == 1) {
            // A code that converges without conserving has an imbalance no larger than its errors.
            boolean large = finding.value()
                    > finding.limit()
                            + 3
                                    * finest.error(Field.RHO)
                                            .map(FieldError::relative)
                                            .orElse(0.0);
            Finding open = finding.but(Status.NOT_JUDGED, "one grid cannot show whether it falls");
            if (large) {
                findings.require(open);
            } else {
                findings.add(open);
            }
        } else {
            findings.add(
                    falls
                            ? finding.but(Status.MET, "it falls with the grid")
                            : new Finding(
                                    Subject.IMBALANCE,
                                    Optional.empty(),
                                    Status.MISSED,
                                    finding.value(),
                                    finding.limit(),
                                    finding.text() + ", and does not fall with the grid"));
        }
        if (late) {
            findings.note("By its totals, the run on " + finest.mesh().label() + " cells ended at t = "
                    + (float) (finest.time() + balance.delay().orElseThrow()) + ", not at " + (float) finest.time()
                    + ".");
        } else if (finding.status() == Status.MET
                && Math.min(balance.imbalance(), balance.fromPoints()) > limit(finest, NOTEWORTHY)) {
            findings.note(
                    "The total " + balance.worst() + " is off by " + NumberFormats.small(balance.imbalance()) + " on "
                            + finest.mesh().label() + " cells"
                            + (series.grids().size() == 1
                                    ? ""
                                    : falls ? ", and by more on coarser grids" : ", and finer grids do not mend it")
                            + ". A conservative code with the case's very gas and states would be within "
                            + NumberFormats.small(limit(finest, 0)) + "; --max-imbalance sets a firm limit.");
        }
    }

    /** Where only the momentum changes with time, a wrong flux of it looks like a delay, but like the same one on every grid. */
    private boolean endsAtAnotherTime() {
        List<OptionalDouble> delays = series.grids().stream()
                .skip(Math.max(0, series.grids().size() - 2))
                .map(grid -> balance(grid).delay())
                .toList();
        return delays.stream().allMatch(OptionalDouble::isPresent)
                && (balance(series.finest()).hasThroughFlow()
                        || Math.abs(delays.get(0).orElseThrow()
                                                / delays.get(delays.size() - 1).orElseThrow()
                                        - 1)
                                > 0.1);
    }

    /** A code that was given its initial data has no freedom in the cells that a jump cuts. */
    private double limit(Measurement grid, double tolerance) {
        return tolerance
                + balance(grid).floor()
                + (conservation.mayConverge() ? balance(grid).jumpShare() : 0);
    }

    private static Finding finding(Measurement grid, double limit) {
        boolean met = grid.imbalance() <= limit;
        return new Finding(
                Subject.IMBALANCE,
                Optional.empty(),
                Status.of(met),
                grid.imbalance(),
                limit,
                "the imbalance of the totals"
                        + (met ? "" : " (most in the " + balance(grid).worst() + ")") + ", "
                        + NumberFormats.small(grid.imbalance()) + " on "
                        + grid.mesh().label() + " cells, "
                        + (met ? "is within" : "is above") + " the limit " + NumberFormats.small(limit));
    }

    private static Balance balance(Measurement grid) {
        return grid.balance().orElseThrow();
    }
}
