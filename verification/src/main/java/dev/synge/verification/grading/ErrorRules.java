package dev.synge.verification.grading;

import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Judges the order and the size of every field's error. */
final class ErrorRules {
    /** The other fields need only clearly converge. */
    private static final double SHARE_OF_RHOS_LIMIT = 0.5;

    /** On smooth flow, a finest pair below this order has stalled. */
    private static final double STALL = 0.5;

    /** Rounding gathers over the steps, so an error this near to its floor need not fall. */
    private static final double NEAR_FLOOR = 4;

    /** What a recovery's tolerance leaves in a field that should not change, as a share of its size or of rho's error. */
    private static final double TOLERANCE = 1e-9;

    private static final double SHARE_OF_RHOS_ERROR = 1e-3;

    /** A first-order code smears a contact so widely that it needs this many times the cells in a shell. */
    private static final double FINER_AT_FIRST_ORDER = 5;

    private final Convergence series;
    private final Limits limits;
    private final Brief brief;
    private final Docket docket;
    private final OrderLimit rhoLimit;
    private final boolean unresolved;

    ErrorRules(Convergence series, Limits limits, Brief brief, Docket docket) {
        this.series = series;
        this.limits = limits;
        this.brief = brief;
        this.docket = docket;
        rhoLimit = OrderLimit.of(series, limits, brief);
        unresolved = isUnresolved(series.finest().mesh(), limits, brief);
    }

    static boolean isUnresolved(Mesh mesh, Limits limits, Brief brief) {
        return brief.features() instanceof Features.Jumps jumps
                && finestWidth(mesh, brief) > neededWidth(jumps, limits);
    }

    private static double neededWidth(Features.Jumps jumps, Limits limits) {
        return jumps.neededWidth() / (limits.designOrder().orElse(2) < 2 ? FINER_AT_FIRST_ORDER : 1);
    }

    private static double finestWidth(Mesh mesh, Brief brief) {
        return mesh.shape().axes().stream()
                .filter(brief.varying()::contains)
                .mapToDouble(mesh.finestWidth()::along)
                .max()
                .orElse(0);
    }

    void judge() {
        rhoLimit.note().ifPresent(docket::note);
        for (Field field : Field.ALL) {
            Optional<FieldError> last = series.lastError(field);
            boolean asked = limits.criteria().stream().anyMatch(criterion -> criterion.field() == field);
            if (last.isEmpty()) {
                judgeAbsent(field, asked);
                continue;
            }
            if (field == Field.RHO
                    || asked
                    || last.get().noise().range() > 0
                    || last.get().l1() > 0) {
                judgeOrder(field, last.get());
                judgeFinestPair(field, last.get());
            }
            limits.on(Measure.MAX_ERROR, field).ifPresent(limit -> judgeError(field, limit));
        }
        if (unresolved && brief.features() instanceof Features.Jumps jumps) {
            Mesh mesh = series.finest().mesh();
            double needed = neededWidth(jumps, limits);
            long cells = (long) Math.ceil(mesh.extent().length(series.axis()) / needed);
            docket.add(new Finding(
                    Subject.RESOLUTION,
                    Optional.empty(),
                    Status.NOT_JUDGED,
                    finestWidth(mesh, brief),
                    needed,
                    "on these grids the order of this tube cannot tell right from wrong: " + jumps.obstacle()
                            + (needed > 0 ? ", so errors may not fall steadily below about " + cells + " cells" : "")));
        }
        noteFloor();
    }

    private void judgeAbsent(Field field, boolean asked) {
        if (series.measured().isEmpty()) {
            if (field == Field.RHO) {
                docket.require(new Finding(
                        Subject.ORDER,
                        Optional.of(field),
                        Status.NOT_JUDGED,
                        Double.NaN,
                        rhoLimit.value(),
                        "without an exact solution, an order needs three grids"));
            }
        } else {
            Finding finding = new Finding(
                    Subject.ORDER,
                    Optional.of(field),
                    Status.NOT_JUDGED,
                    Double.NaN,
                    Double.NaN,
                    field.label() + " is not in the output, and was not judged");
            if (asked) {
                docket.require(finding);
            } else {
                docket.add(finding);
            }
        }
    }

    private void judgeOrder(Field field, FieldError last) {
        boolean rho = field == Field.RHO;
        OptionalDouble own = rho ? OptionalDouble.empty() : limits.on(Measure.MIN_ORDER, field);
        double limit = rho ? rhoLimit.value() : own.orElse(SHARE_OF_RHOS_LIMIT * rhoLimit.value());
        boolean wanted = rho ? rhoLimit.wanted() : own.isPresent();
        if (series.measured().size() == 1 && !(wanted && last.isExact() && !series.isSelfConvergence())) {
            judgeSingle(field, last, limit, wanted);
            return;
        }
        Finding finding = order(Subject.ORDER, field, last, series.order(field, FieldError::l1), limit);
        if (finding.status() == Status.MISSED && !(rho ? rhoLimit.firm() : wanted)) {
            finding = excused(finding, field, last);
        }
        if (rho) {
            docket.ground(finding);
        } else if (wanted) {
            docket.require(finding);
        } else {
            docket.add(finding);
        }
    }

    /** One error shows no convergence. Beside a limit on rho, a field that is far worse than rho still bars a pass. */
    private void judgeSingle(Field field, FieldError last, double limit, boolean wanted) {
        String text = series.isSelfConvergence()
                ? "without an exact solution, an order needs three grids"
                : "one grid gives no order";
        if (wanted) {
            docket.require(new Finding(
                    Subject.ORDER,
                    Optional.of(field),
                    Status.NOT_JUDGED,
                    Double.NaN,
                    limit,
                    text + (field == Field.RHO ? "" : " of " + field.label())));
        } else if (field == Field.RHO) {
            docket.add(new Finding(Subject.ORDER, Optional.of(field), Status.NOT_JUDGED, Double.NaN, limit, text));
        }
        FieldError density = series.lastError(Field.RHO).orElseThrow();
        double idle = series.finest()
                .motion()
                .map(motion -> motion.expected() * density.noise().size())
                .orElse(Double.NaN);
        if (field == Field.RHO
                && density.noise().range() > 0
                && last.l1() > Math.max(idle, 0.1 * density.noise().range())) {
            docket.require(new Finding(
                    Subject.ERROR,
                    Optional.of(field),
                    Status.NOT_JUDGED,
                    last.l1(),
                    idle,
                    "the L1 error of rho, " + Words.small(last.l1()) + ", is above the " + Words.small(idle)
                            + " of a code that does nothing, and one grid cannot show whether it falls"));
        }
        double cellsOff = Math.max(1, density.l1() / oneCell(density));
        double plausible = Math.max(
                Math.max(
                        NEAR_FLOOR * last.noise().floor(),
                        10 * density.relative() * last.noise().size()),
                Double.isFinite(cellsOff) ? 5 * cellsOff * oneCell(last) : 0);
        if (field != Field.RHO
                && last.l1() > Math.max(plausible, 1e-3 * last.noise().size())
                && limits.on(Measure.MAX_ERROR, field).isEmpty()) {
            docket.require(new Finding(
                    Subject.ERROR,
                    Optional.of(field),
                    Status.NOT_JUDGED,
                    last.l1(),
                    plausible,
                    "the L1 error of " + field.label() + ", " + Words.small(last.l1()) + ", is above the "
                            + Words.small(plausible)
                            + " that goes with rho's, and one grid cannot show whether it falls"));
        }
    }

    private void judgeFinestPair(Field field, FieldError last) {
        int finest = series.measured().size() - 1;
        double order = series.orderAt(finest, field, FieldError::l1);
        OptionalDouble own = limits.on(Measure.MIN_FINEST_ORDER, field);
        if (own.isPresent()) {
            docket.require(
                    finest > 0 || (last.isExact() && !series.isSelfConvergence())
                            ? order(Subject.FINEST_ORDER, field, last, order, own.getAsDouble())
                            : new Finding(
                                    Subject.FINEST_ORDER,
                                    Optional.of(field),
                                    Status.NOT_JUDGED,
                                    Double.NaN,
                                    own.getAsDouble(),
                                    "one error gives no order of the finest pair"));
        } else if (brief.features() instanceof Features.Smooth
                && finest > 1
                && !last.isAtFloor()
                && !isNegligible(field, last)
                && !Double.isNaN(order)) {
            docket.add(order(
                    Subject.FINEST_ORDER, field, last, order, Math.min(STALL, SHARE_OF_RHOS_LIMIT * rhoLimit.value())));
        }
    }

    private Finding order(Subject subject, Field field, FieldError last, double order, double limit) {
        String name = (subject == Subject.ORDER ? "fitted order" : "order of the finest pair")
                + (field == Field.RHO ? "" : " of " + field.label());
        if (last.isAtFloor() && series.isSelfConvergence()) {
            return new Finding(
                    subject,
                    Optional.of(field),
                    field == Field.RHO ? Status.NOT_JUDGED : Status.MET,
                    Double.NaN,
                    limit,
                    "the finest grids agree in " + field.label() + " to rounding"
                            + (field == Field.RHO ? ", which without an exact solution proves nothing" : ""));
        }
        if (last.isExact()
                || (last.isAtFloor()
                        && !(order >= limit)
                        && (Double.isNaN(order) || orderToFloor(field, last) >= limit))) {
            return new Finding(
                    subject,
                    Optional.of(field),
                    Status.MET,
                    last.l1(),
                    last.noise().floor(),
                    field.label() + " is exact to "
                            + (last.isExact()
                                    ? "rounding"
                                    : "the precision of the output ("
                                            + series.finest().precision().description() + ")"));
        }
        if (Double.isNaN(order)) {
            return new Finding(
                    subject,
                    Optional.of(field),
                    Status.MISSED,
                    order,
                    limit,
                    "no " + name + ": " + field.label() + " is exact on coarser grids but not on the finest");
        }
        boolean met = order >= limit;
        String text = name + " " + Words.order(order, limit) + (met ? " reaches" : " is below") + " the limit " + limit;
        String trend = met || order > 0.05
                ? ""
                : order > -0.05
                        ? ": the error does not fall"
                        : subject == Subject.ORDER ? ": the series is divergent" : ": the error grows";
        return new Finding(subject, Optional.of(field), Status.of(met), order, limit, text + trend);
    }

    /** The order from the last grid above the floor to the first at it, which is as much as the output can show. */
    private double orderToFloor(Field field, FieldError last) {
        int k = series.measured().size() - 1;
        while (series.grids().get(k).error(field).filter(FieldError::isAtFloor).isPresent()) {
            k--;
        }
        double above = series.grids().get(k).error(field).map(FieldError::l1).orElse(Double.NaN);
        return Math.log(above / last.l1()) / Math.log(series.spacing(k) / series.spacing(k + 1));
    }

    private Finding excused(Finding miss, Field field, FieldError last) {
        if (isNegligible(field, last)) {
            return new Finding(
                    miss.subject(),
                    miss.field(),
                    Status.MET,
                    last.l1(),
                    negligible(field, last),
                    field.label() + " is right to " + Words.small(last.relative())
                            + " of its size, too near the noise for an order");
        }
        // Where a shock falls among the cells moves its error twofold, which an order from a few grids cannot average
        // out.
        double sharp = (field == Field.RHO ? 0.5 : 1) * oneCell(last);
        if (brief.features() instanceof Features.Jumps && !series.isSelfConvergence() && last.l1() <= sharp) {
            return new Finding(
                    miss.subject(),
                    miss.field(),
                    Status.MET,
                    last.l1(),
                    sharp,
                    "the L1 error of " + field.label() + ", " + Words.small(last.l1()) + ", is within the "
                            + Words.small(sharp) + " of jumps that are one cell wide, whatever its order ("
                            + Words.order(miss.value(), miss.limit()) + ")");
        }
        // Until the grids resolve a flow's thin and unstable parts, their differences need not shrink.
        boolean tooCoarse = series.isSelfConvergence()
                && limits.calibration()
                        .filter(basis -> !OrderLimit.isFineEnough(series, basis))
                        .isPresent();
        return unresolved || tooCoarse ? miss.but(Status.NOT_JUDGED, "correct codes miss it too on these grids") : miss;
    }

    /** The L1 error of shifting a field's whole range by one cell of the finest grid. */
    private double oneCell(FieldError error) {
        Mesh mesh = series.finest().mesh();
        return error.noise().range()
                * mesh.finestWidth().along(series.axis())
                / mesh.extent().length(series.axis());
    }

    private boolean isNegligible(Field field, FieldError last) {
        return last.l1() <= negligible(field, last);
    }

    private double negligible(Field field, FieldError last) {
        boolean steady = series.finest().motion().filter(Motion::steady).isPresent();
        double share = field == Field.RHO
                ? steady ? TOLERANCE : 0
                : Math.max(
                        TOLERANCE,
                        last.noise().range() > 0
                                ? 0
                                : SHARE_OF_RHOS_ERROR
                                        * series.lastError(Field.RHO)
                                                .orElseThrow()
                                                .relative());
        return Math.max(NEAR_FLOOR * last.noise().floor(), share * last.noise().size());
    }

    private void judgeError(Field field, double limit) {
        double error = series.finestError(field);
        String subject = (series.isSelfConvergence() ? "estimated " : "") + "L1 error of " + field.label();
        Finding finding = Double.isNaN(error)
                ? new Finding(
                        Subject.ERROR,
                        Optional.of(field),
                        Status.NOT_JUDGED,
                        error,
                        limit,
                        series.measured().size() < 2
                                ? "two grids give no estimate of the error; it takes three"
                                : "grids that agree give no estimate of the error")
                : new Finding(
                        Subject.ERROR,
                        Optional.of(field),
                        Status.of(error <= limit),
                        error,
                        limit,
                        String.format(
                                Locale.ROOT,
                                "%s %.4e on %s cells %s the limit %.4e",
                                subject,
                                error,
                                series.finest().mesh().label(),
                                error <= limit ? "is within" : "is above",
                                limit));
        if (field == Field.RHO) {
            docket.ground(finding);
        } else {
            docket.require(finding);
        }
    }

    private void noteFloor() {
        List<Measurement> floored = series.measured().stream()
                .filter(grid -> grid.error(Field.RHO)
                        .filter(error -> error.isAtFloor() && !error.isExact())
                        .isPresent())
                .toList();
        if (!floored.isEmpty()) {
            Measurement last = floored.get(floored.size() - 1);
            docket.note("On "
                    + floored.stream().map(grid -> grid.mesh().label()).collect(Collectors.joining(" and "))
                    + " cells the error of rho is at the noise floor of the output ("
                    + last.precision().description() + "), about "
                    + Words.small(last.error(Field.RHO).orElseThrow().noise().floor())
                    + ", and is left out of the fit; write more digits to see the order there.");
        }
    }
}
