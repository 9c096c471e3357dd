package dev.synge.verification.study;

import dev.synge.verification.problem.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A series judged by its gate.
 *
 * @param findings one for each limit, with the value and the limit
 */
public record Verdict(List<Finding> findings) {
    /** What a finding is about. */
    public enum Subject {
        /** Values that are NaN or infinite. */
        NOT_FINITE,
        /** An order of convergence. */
        ORDER,
        /** The size of an error. */
        ERROR
    }

    /** How a limit came out. */
    public enum Status {
        /** It was met. */
        MET,
        /** It was missed. */
        MISSED,
        /** It could not be applied. */
        NOT_JUDGED
    }

    /**
     * One limit, judged.
     *
     * @param subject what it is about
     * @param status how it came out
     * @param text the value and the limit, in words
     */
    public record Finding(Subject subject, Status status, String text) {}

    /** Returns whether no limit was missed. */
    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.status() == Status.MISSED);
    }

    /** Returns whether any limit could be applied. */
    public boolean isJudged() {
        return findings.stream().anyMatch(finding -> finding.status() != Status.NOT_JUDGED);
    }

    /** Returns PASS, FAIL, or NO VERDICT if no limit could be applied. */
    public String word() {
        return !isJudged() ? "NO VERDICT" : passed() ? "PASS" : "FAIL";
    }

    /** Returns all findings in one line. */
    public String reasons() {
        return findings.stream().map(Finding::text).collect(Collectors.joining("; "));
    }

    static Verdict of(Series series) {
        for (GridResult grid : series.measured()) {
            for (Variable variable : Variable.values()) {
                if (!grid.error(variable).isFinite() && !grid.error(variable).equals(Norms.NONE)) {
                    String text = variable.label() + " is not finite on "
                            + grid.grid().label() + " cells";
                    return new Verdict(List.of(new Finding(Subject.NOT_FINITE, Status.MISSED, text)));
                }
            }
        }
        Gate gate = series.gate().orDefault();
        double finestOrder = series.orderAt(series.measured().size() - 1, Variable.RHO, Norms::l1);
        List<Finding> findings = new ArrayList<>();
        gate.minOrder().ifPresent(limit -> findings.add(order("fitted order", series.order(), limit, series)));
        gate.minFinestOrder()
                .ifPresent(limit -> findings.add(order("order of the finest pair", finestOrder, limit, series)));
        gate.maxError().ifPresent(limit -> findings.add(error(series, limit)));
        return new Verdict(findings.stream().distinct().toList());
    }

    private static Finding order(String name, double order, double limit, Series series) {
        if (series.measured()
                .get(series.measured().size() - 1)
                .error(Variable.RHO)
                .isExact()) {
            return new Finding(Subject.ORDER, Status.MET, "rho is exact to rounding");
        }
        if (series.measured().size() == 1) {
            String text = series.isSelfConvergence()
                    ? "without an exact solution, an order needs three grids"
                    : "one grid gives no order";
            return new Finding(Subject.ORDER, Status.NOT_JUDGED, text);
        }
        if (Double.isNaN(order)) {
            return new Finding(
                    Subject.ORDER,
                    Status.MISSED,
                    "no " + name + ": rho is exact on coarser grids but not on the finest");
        }
        boolean met = order >= limit;
        int decimals = 2;
        while (decimals < 12 && (Double.parseDouble(fixed(order, decimals)) >= limit) != met) {
            decimals++;
        }
        String text = name + " " + fixed(order, decimals) + (met ? " reaches" : " is below") + " the limit " + limit;
        String divergent = order > 0 ? "" : ": the series is divergent";
        return new Finding(Subject.ORDER, met ? Status.MET : Status.MISSED, text + divergent);
    }

    private static Finding error(Series series, double limit) {
        double error = series.finestError();
        boolean met = error <= limit;
        String text = String.format(
                Locale.ROOT,
                "%sL1 error of rho %.4e on %s cells %s the limit %.4e",
                series.isSelfConvergence() ? "estimated " : "",
                error,
                series.finest().grid().label(),
                met ? "is within" : "is above",
                limit);
        return new Finding(Subject.ERROR, met ? Status.MET : Status.MISSED, text);
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
