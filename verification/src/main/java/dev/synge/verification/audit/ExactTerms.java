package dev.synge.verification.audit;

import dev.synge.verification.audit.Term.Equation;
import dev.synge.verification.audit.Term.Kind;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The terms of the equations at one point of smooth data, by central differences. With scale factors h and J = hx hy hz,
 * dU/dt = -sum over the axes of d(J F / h)/dx / J, plus the geometric sources.
 */
final class ExactTerms {
    /**
     * The step of the differences, as a fraction of the domain. Rounding and truncation each leave an error of about
     * 1e-10.
     */
    private static final double STEP = 1e-5;

    private final Gas gas;
    private final Geometry geometry;
    private final Vector3 point;
    private final Vector3 steps;
    private final FlowState state;
    private final Densities densities;

    /** The states and densities a step below and above the point, along each axis. */
    private final FlowState[] beside = new FlowState[6];

    private final Densities[] besideDensities = new Densities[6];

    ExactTerms(Gas gas, ExactField data, Domain domain, Vector3 point) {

        this.gas = gas;
        this.point = point;
        geometry = domain.geometry();
        steps = Vector3.of(axis -> STEP * domain.range(axis).length());
        state = data.at(point, 0);
        densities = Densities.of(gas, state);
        for (int k = 0; k < beside.length; k++) {
            Direction axis = Direction.ALL.get(k / 2);
            beside[k] = data.variesAlong(axis) ? data.at(shifted(axis, k % 2), 0) : state;
            besideDensities[k] = Densities.of(gas, beside[k]);
        }
    }

    /** Returns the terms of an equation with their right coefficients, and those of the pressure that must be absent. */
    static List<Term> of(Equation equation, Domain domain, List<ExactTerms> points) {
        List<Term> terms = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            boolean derivative = kind == Kind.TRANSPORT || kind == Kind.PRESSURE;
            for (Optional<Direction> axis : derivative
                    ? domain.axes().stream().map(Optional::of).toList()
                    : List.of(Optional.<Direction>empty())) {
                double expected = kind == Kind.PRESSURE
                                && equation.axis().isPresent()
                                && !equation.axis().equals(axis)
                        ? 0
                        : 1;
                terms.add(new Term(domain.geometry(), equation, kind, axis, expected, expected, Term.State.RIGHT));
            }
        }
        double size = points.stream()
                .mapToDouble(at -> Math.abs(at.value(terms.get(0), 0)))
                .sum();
        return terms.stream()
                .filter(term -> points.stream()
                                .mapToDouble(at -> Math.abs(at.value(term, 0)))
                                .sum()
                        > Threshold.RECOVERY.value() * size)
                .toList();
    }

    Vector3 point() {
        return point;
    }

    /** Returns the flux itself over the radius, which is what a wrong area adds to its divergence. */
    double flux(Equation equation, Direction axis) {
        return equation.of(Densities.flux(gas, state, axis)) / point.along(Direction.X);
    }

    FlowState state() {
        return state;
    }

    Densities densities() {
        return densities;
    }

    /**
     * Returns a term's share of dU/dt with a coefficient of 1. {@code restMass} times D is subtracted from the energy.
     */
    double value(Term term, double restMass) {
        Equation equation = term.equation();
        if (term.axis().isEmpty()) {
            return equation.axis()
                    .map(own -> source(term.kind(), own, own)
                            + source(term.kind(), own, own.next())
                            + source(term.kind(), own, own.next().next()))
                    .orElse(0.0);
        }
        Direction axis = term.axis().get();
        if (term.kind() == Kind.TRANSPORT) {
            return transport(equation, axis, restMass);
        }
        return switch (equation) {
            case MASS -> 0;
            case ENERGY ->
                -divergence(axis, k -> beside[k].p() * beside[k].velocity().along(axis));
            case MOMENTUM_X, MOMENTUM_Y, MOMENTUM_Z -> -slope(axis, Field.P);
        };
    }

    /** Returns a term with a derivative as it would be if its flux had a further factor, such as the Lorentz factor. */
    double withFactor(Term term, ToDoubleFunction<FlowState> factor) {
        Direction axis = term.axis().orElseThrow();
        Equation equation = term.equation();
        return -divergence(axis, k -> {
            double speed = beside[k].velocity().along(axis);
            double flux = term.kind() == Kind.TRANSPORT
                    ? equation.of(besideDensities[k]) * speed
                    : beside[k].p() * (equation == Equation.ENERGY ? speed : 1);
            return flux * factor.applyAsDouble(beside[k]);
        });
    }

    /** Returns dU/dt. The source of the pressure only makes up for writing its gradient as a divergence. */
    double rate(List<Term> terms, double restMass) {
        return terms.stream()
                .filter(term -> term.kind() != Kind.PRESSURE_SOURCE)
                .mapToDouble(term -> term.expected() * value(term, restMass))
                .sum();
    }

    double transport(Equation equation, Direction axis, double restMass) {
        return -divergence(
                axis,
                k -> (equation.of(besideDensities[k]) - restMass * besideDensities[k].mass())
                        * beside[k].velocity().along(axis));
    }

    /** Returns the second derivative along an axis of a density, or of its flux. */
    double diffusion(Equation equation, Direction axis, boolean ofFlux, double restMass) {
        double sum = 0;
        for (int side = -1; side < 2; side++) {
            FlowState at = side < 0 ? state : beside[2 * axis.ordinal() + side];
            Densities quantity = ofFlux
                    ? Densities.flux(gas, at, axis)
                    : side < 0 ? densities : besideDensities[2 * axis.ordinal() + side];
            sum += (side < 0 ? -2 : 1) * (equation.of(quantity) - restMass * quantity.mass());
        }
        return sum / (STEP * steps.along(axis) * geometry.scaleFactor(point, axis));
    }

    double slope(Direction axis, Field field) {
        return derivative(axis, side -> field.of(beside[2 * axis.ordinal() + side]))
                / geometry.scaleFactor(point, axis);
    }

    /** Returns the part of a source of one momentum that comes from the flow along another axis. That of the pressure counts as its own. */
    double source(Kind kind, Direction own, Direction other) {
        if (kind == Kind.PRESSURE_SOURCE || own == other) {
            return kind == Kind.PRESSURE_SOURCE && own == other ? state.p() * divergence(own, k -> 1) : 0;
        }
        double flow =
                state.velocity().along(other) / (geometry.scaleFactor(point, own) * geometry.scaleFactor(point, other));
        return kind == Kind.CENTRIFUGAL
                ? flow
                        * densities.momentum().along(other)
                        * derivative(own, side -> geometry.scaleFactor(shifted(own, side), other))
                : -flow
                        * densities.momentum().along(own)
                        * derivative(other, side -> geometry.scaleFactor(shifted(other, side), own));
    }

    private double divergence(Direction axis, IntToDoubleFunction flux) {
        return derivative(axis, side -> area(shifted(axis, side), axis) * flux.applyAsDouble(2 * axis.ordinal() + side))
                / (area(point, axis) * geometry.scaleFactor(point, axis));
    }

    private double area(Vector3 at, Direction axis) {
        return geometry.scaleFactor(at, axis.next())
                * geometry.scaleFactor(at, axis.next().next());
    }

    private double derivative(Direction axis, IntToDoubleFunction onSide) {
        return (onSide.applyAsDouble(1) - onSide.applyAsDouble(0)) / (2 * steps.along(axis));
    }

    private Vector3 shifted(Direction axis, int side) {
        return point.plus((2 * side - 1) * steps.along(axis), axis.unit());
    }
}
