package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import java.util.Objects;
import java.util.Optional;

/** What ties a flow without an exact solution to the truth, since grids can agree on a wrong answer. */
final class InvariantRules {
    /** The least order along the edges, whose tubes often have strong shear. */
    private static final double FAR_FIELD_ORDER = 0.15;

    private InvariantRules() {}

    static void judge(Convergence series, FindingCollector findings) {
        if (series.isSelfConvergence() && series.lastError(Field.RHO).isPresent()) {
            series.finest().asymmetry().forEach((symmetry, gap) -> judgeSymmetry(series, symmetry, gap, findings));
            series.finest().farField().forEach((field, error) -> judgeFarField(series, field, error, findings));
        }
    }

    /** Split schemes and unstable flows lose a symmetry too, but by no more than one grid differs from the next. */
    private static void judgeSymmetry(Convergence series, Symmetry symmetry, double gap, FindingCollector findings) {
        FieldError difference = series.lastError(Field.RHO).orElseThrow();
        double limit = difference.l1() + difference.noise().floor();
        boolean met = gap <= limit;
        Finding finding = new Finding(
                Subject.SYMMETRY,
                Optional.of(Field.RHO),
                Status.of(met),
                gap,
                limit,
                "rho " + (met ? "keeps " : "breaks ") + symmetry.description() + (met ? " to " : " by ")
                        + NumberFormats.small(gap) + (met ? ", within the " : ", above the ")
                        + NumberFormats.small(limit)
                        + " by which the finest grids differ");
        boolean falls = !met && series.falls(grid -> grid.asymmetry().getOrDefault(symmetry, 0.0));
        findings.add(falls ? finding.but(Status.MET, "that falls with the grid") : finding);
    }

    private static void judgeFarField(Convergence series, Field field, FieldError finest, FindingCollector findings) {
        if (finest.relative() < 1e-9
                || finest.isAtFloor()
                || series.grids().stream().anyMatch(grid -> !grid.farField().containsKey(field))) {
            return;
        }
        double order = series.orderOf(
                0, grid -> Objects.requireNonNull(grid.farField().get(field)).l1());
        boolean met = order >= FAR_FIELD_ORDER;
        Finding finding = new Finding(
                Subject.FAR_FIELD,
                Optional.of(field),
                Status.of(met),
                order,
                FAR_FIELD_ORDER,
                "against the 1D solutions along the edges, the order of " + field.label() + ", "
                        + NumberFormats.order(order, FAR_FIELD_ORDER) + (met ? ", reaches" : ", is below")
                        + " the limit "
                        + FAR_FIELD_ORDER);
        boolean sharp = finest.l1()
                <= finest.noise().range() / series.cellsAcross(series.grids().size() - 1);
        findings.add(!met && sharp ? finding.but(Status.MET, "its error is that of jumps one cell wide") : finding);
    }
}
