package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Residual;
import dev.synge.verification.exact.internal.RowField;
import dev.synge.verification.grading.End;
import dev.synge.verification.grading.Features;
import dev.synge.verification.internal.formula.RowEvaluator;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A solution that the user gives as formulas in x, y, z and t. It is used as given, with a warning if it does not solve
 * the equations.
 */
record FormulaFlow(StateFormulas state, String place) implements SpatialFlow {
    /** Linear waves of amplitude up to about this are common, and leave a residual of their amplitude. */
    private static final double LARGEST_RESIDUAL = 2e-4;

    static Flow read(Section section, Domain domain) {
        return new FormulaFlow(
                StateFormulas.read(section.allowing(StateFormulas.KEYS), FlowReader.variables(domain, "t")),
                section.place());
    }

    @Override
    public ExactField field(Gas gas, Domain domain) {
        return new FormulaField(state, place, domain);
    }

    private record FormulaField(StateFormulas state, String place, Domain domain) implements ExactField, RowField {
        @Override
        public FlowState at(double x, double y, double z, double t) {
            try {
                return state.at(x, y, z, t);
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        place + ": " + e.getMessage() + " at " + domain.point(x, y, z) + ", t = " + t, e);
            }
        }

        @Override
        public Filler filler(double[][] points, double[][] states) {
            RowEvaluator rows = new RowEvaluator(points[0], points[1], points[2]);
            return (time, count) -> {
                int bad = state.fill(rows, time, count, states);
                if (bad >= 0) { // That point alone gives the complaint, with its place.
                    at(points[0][bad], points[1][bad], points[2][bad], time);
                }
            };
        }

        @Override
        public boolean variesAlong(Direction axis) {
            return state.uses(axis);
        }

        @Override
        public boolean hasHiddenJumps() {
            return state.mayJump();
        }
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return Optional.empty();
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        try {
            return state.mayJump() ? Features.UNKNOWN : SmoothFlows.features(field(gas, domain), domain, time);
        } catch (InputException noStateBetweenTheCells) {
            return Features.UNKNOWN;
        }
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        try {
            ExactField flow = field(gas, domain);
            double residual = Residual.of(gas, flow, domain.box(), time, domain.geometry());
            Optional<String> unsolved = Optional.of(residual)
                    .filter(left -> left > LARGEST_RESIDUAL)
                    .map(left -> String.format(
                            Locale.ROOT,
                            "The formulas of [exact] do not solve the Euler equations for %s: they leave a residual of %.1e of the terms. A correct code will not converge to them.",
                            gas.description(),
                            left));
            return Stream.concat(
                            unsolved.stream(),
                            misfit(flow, domain, time)
                                    .map(text -> "The formulas of [exact] do not fit the boundaries: " + text + ".")
                                    .stream())
                    .toList();
        } catch (InputException e) {
            return List.of("The formulas of [exact] could not be put into the equations (" + e.getMessage() + ").");
        }
    }

    private Optional<String> misfit(ExactField flow, Domain domain, double time) {
        // A discontinuous formula may correctly jump at the periodic boundary itself.
        return domain.axes().stream()
                .filter(axis -> domain.isPeriodic(axis)
                        && !SmoothFlows.repeats(flow, domain, axis, time)
                        && !(state.mayJump() && repeatsBesideSeam(flow, domain, axis, time)))
                .map(axis -> "they are not periodic along " + axis.label())
                .findFirst()
                .or(() -> SmoothFlows.side(
                                domain,
                                (axis, upper) -> domain.side(axis, upper).end() == End.WALL
                                        && SmoothFlows.crosses(flow, domain, axis, upper, time))
                        .map(side -> "gas moves through the " + side + " wall"))
                .or(
                        () -> SmoothFlows.side(
                                        domain,
                                        (axis, upper) ->
                                                domain.side(axis, upper).end() == End.OPEN
                                                        && flow.variesAlong(axis)
                                                        && SmoothFlows.changes(flow, domain, axis, upper, time))
                                .map(
                                        side -> "the flow changes on the " + side
                                                + " side, which an outflow boundary cannot follow; the boundary's error counts as the code's"))
                .or(() -> SmoothFlows.side(
                                domain,
                                (axis, upper) -> domain.side(axis, upper)
                                        .inflow()
                                        .filter(fed -> fed.span().isEmpty()
                                                && (SmoothFlows.changes(flow, domain, axis, upper, time)
                                                        || SmoothFlows.startsOffInflow(flow, domain, axis, upper)))
                                        .isPresent())
                        .map(side -> "they differ from the " + side + " inflow"));
    }

    private static boolean repeatsBesideSeam(ExactField flow, Domain domain, Direction axis, double time) {
        return IntStream.rangeClosed(1, 16)
                .allMatch(k -> SmoothFlows.agree(
                        flow.at(domain.onSide(axis, false, k), time * k / 16.3),
                        flow.at(domain.onSide(axis, true, k), time * k / 16.3)));
    }
}
