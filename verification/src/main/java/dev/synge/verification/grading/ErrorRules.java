package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Subject;
import java.util.List;
import java.util.stream.Collectors;

/** Has the order and the size of each variable's error judged, and names the variables that the output lacks. */
final class ErrorRules {
    private ErrorRules() {}

    static void judge(Convergence series, Limits limits, Brief brief, FindingCollector findings) {
        OrderLimit rhoLimit = OrderLimit.of(series, limits, brief);
        rhoLimit.note().ifPresent(findings::note);
        if (series.measured().isEmpty()) {
            findings.require(Finding.unjudged(
                    Subject.ORDER, Field.RHO, rhoLimit.value(), Reason.TOO_FEW_GRIDS, OrderRules.NEEDS_THREE));
            return;
        }
        for (Field field : Field.ALL) {
            boolean asked = limits.criteria().stream().anyMatch(criterion -> criterion.field() == field);
            List<Integer> grids = series.where(grid -> grid.error(field).isPresent());
            boolean inSome = series.grids().stream().anyMatch(grid -> grid.has(field));
            boolean inAll = series.grids().stream().allMatch(grid -> grid.has(field));
            boolean whole =
                    grids.size() == series.measured().size() && (inAll || !inSome || !series.isSelfConvergence());
            if (!whole) {
                String text = field.label() + " is not in the output" + (inSome ? " of every grid" : "");
                // The grids that have it still count, or deleting one column would turn a failure into a pass.
                boolean judged = grids.size() > 1 && !series.isSelfConvergence();
                findings.add(
                        Finding.unjudged(
                                Subject.ORDER,
                                field,
                                Double.NaN,
                                Reason.MISSING_VARIABLE,
                                text + (judged ? ", and was judged on the others" : "")),
                        asked);
                if (!judged) {
                    continue;
                }
            }
            FieldSeries errors = new FieldSeries(series, field, grids);
            if (field == Field.RHO
                    || asked
                    || errors.last().noise().range() > 0
                    || errors.last().l1() > 0) {
                new OrderRules(errors, limits, brief, rhoLimit, findings).judge();
                new SizeRules(errors, limits, findings).judge();
            }
        }
        new Resolution(limits, brief).finding(series).ifPresent(findings::add);
        noteFloor(series, findings);
    }

    private static void noteFloor(Convergence series, FindingCollector findings) {
        List<Measurement> floored = series.measured().stream()
                .filter(grid -> grid.error(Field.RHO)
                        .filter(error -> error.isAtFloor() && !error.isExact())
                        .isPresent())
                .toList();
        if (!floored.isEmpty()) {
            Measurement last = floored.get(floored.size() - 1);
            findings.note("On "
                    + floored.stream().map(grid -> grid.mesh().label()).collect(Collectors.joining(" and "))
                    + " cells the error of rho is at the noise floor of the output ("
                    + last.precision().forField(Field.RHO).description() + "), about "
                    + NumberFormats.small(
                            last.error(Field.RHO).orElseThrow().noise().floor())
                    + ", and is left out of the fit; write more digits to see the order there.");
        }
    }
}
