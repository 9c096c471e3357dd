package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Subject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Has the order and the size of each field's error judged, and names the fields that the output lacks. */
final class ErrorRules {
    private ErrorRules() {}

    static void judge(Convergence series, Limits limits, Brief brief, FindingCollector findings) {
        OrderLimit rhoLimit = OrderLimit.of(series, limits, brief);
        rhoLimit.note().ifPresent(findings::note);
        if (series.measured().isEmpty()) {
            findings.require(Finding.unjudged(Subject.ORDER, Field.RHO, rhoLimit.value(), OrderRules.NEEDS_THREE));
            return;
        }
        OrderRules orders = new OrderRules(series, limits, brief, rhoLimit, findings);
        SizeRules sizes = new SizeRules(series, limits, findings);
        for (Field field : Field.ALL) {
            Optional<FieldError> last = series.lastError(field);
            boolean asked = limits.criteria().stream().anyMatch(criterion -> criterion.field() == field);
            boolean inSome = series.grids().stream().anyMatch(grid -> grid.has(field));
            boolean inAll = series.grids().stream().allMatch(grid -> grid.has(field));
            if (last.isEmpty() || (inSome && !inAll && last.get().l1() > 0)) {
                findings.add(
                        Finding.unjudged(
                                Subject.ORDER,
                                field,
                                Double.NaN,
                                field.label() + " is not in the output" + (inSome ? " of every grid" : "")
                                        + ", and was not judged"),
                        asked);
            } else if (field == Field.RHO
                    || asked
                    || last.get().noise().range() > 0
                    || last.get().l1() > 0) {
                orders.judge(field, last.get());
                sizes.judge(field, last.get());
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
