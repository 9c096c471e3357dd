package dev.synge.verification.problem;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Features;
import dev.synge.verification.grading.Field;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be found out about a smooth flow by probing it. */
final class SmoothFlows {
    private static final int PROBES = 64;

    /** As a fraction of the domain; a second difference over it keeps six digits of a wave of amplitude 1e-6. */
    private static final double STEP = 1e-3;

    private SmoothFlows() {}

    /** For a sine wave that is its wavelength. */
    static Features.Smooth features(ExactField flow, Domain domain, double time) {
        FlowState typical = flow.at(domain.box().probe(0), time);
        double slopes = 0;
        double curvatures = 0;
        for (int k = 0; k < 2 * PROBES; k++) {
            Vector3 point = domain.box().probe(k);
            FlowState here = flow.at(point, time);
            double[] slopeSquared = new double[Field.ALL.size()];
            double[] curvature = new double[Field.ALL.size()];
            for (Direction axis : domain.axes()) {
                double step = STEP * domain.range(axis).length();
                double length = STEP * domain.length(axis);
                FlowState before = flow.at(point.plus(-step, axis.unit()), time);
                FlowState after = flow.at(point.plus(step, axis.unit()), time);
                for (Field field : Field.ALL) {
                    double scale = field.isVelocity() ? length : length * field.of(typical);
                    slopeSquared[field.ordinal()] += Math.pow((field.of(after) - field.of(before)) / (2 * scale), 2);
                    curvature[field.ordinal()] +=
                            (field.of(after) - 2 * field.of(here) + field.of(before)) / (scale * length);
                }
            }
            slopes += Arrays.stream(slopeSquared).map(Math::sqrt).sum();
            curvatures += Arrays.stream(curvature).map(Math::abs).sum();
        }
        return new Features.Smooth(curvatures > 0 ? 2 * Math.PI * slopes / curvatures : Double.POSITIVE_INFINITY);
    }

    /** Returns whether a flow is the same at both ends of an axis, until the given time. */
    static boolean repeats(ExactField flow, Domain domain, Direction axis, double time) {
        return IntStream.rangeClosed(0, PROBES)
                .allMatch(k -> agree(
                        flow.at(domain.onSide(axis, false, k), time * k / PROBES),
                        flow.at(domain.onSide(axis, true, k), time * k / PROBES)));
    }

    /** Returns whether gas ever moves through a side. */
    static boolean crosses(ExactField flow, Domain domain, Direction axis, boolean upper, double time) {
        return IntStream.rangeClosed(0, PROBES)
                .anyMatch(k -> Math.abs(flow.at(domain.onSide(axis, upper, k), time * k / PROBES)
                                .fourVelocity()
                                .along(axis))
                        > 1e-12);
    }

    /** Returns whether the state on a side ever changes. */
    static boolean changes(ExactField flow, Domain domain, Direction axis, boolean upper, double time) {
        return IntStream.rangeClosed(1, PROBES)
                .anyMatch(k -> !agree(
                        flow.at(domain.onSide(axis, upper, k), 0),
                        flow.at(domain.onSide(axis, upper, k), time * k / PROBES)));
    }

    /** Returns whether the flow never has a slope across a side, so that an outflow boundary continues it. */
    static boolean isFlat(ExactField flow, Domain domain, Direction axis, boolean upper, double time) {
        double inwards = (upper ? -STEP : STEP) * domain.range(axis).length();
        return IntStream.rangeClosed(0, PROBES)
                .allMatch(k -> agree(
                        flow.at(domain.onSide(axis, upper, k), time * k / PROBES),
                        flow.at(domain.onSide(axis, upper, k).plus(inwards, axis.unit()), time * k / PROBES)));
    }

    /**
     * Returns why a solution of the plane equations is not a solution on a curved domain: it varies or moves along a
     * curved axis.
     */
    static Optional<String> whyNotPlane(ExactField flow, Domain domain) {
        Geometry geometry = domain.geometry();
        return Direction.ALL.stream()
                .filter(axis -> !geometry.isStraight(axis))
                .filter(axis -> flow.variesAlong(axis)
                        || IntStream.range(0, PROBES)
                                .anyMatch(k -> flow.at(domain.box().probe(k), 0)
                                                .fourVelocity()
                                                .along(axis)
                                        != 0))
                .findFirst()
                .map(axis -> "it varies or moves along " + geometry.label(axis)
                        + ", which is curved, so the plane solution does not hold");
    }

    /** Returns whether a side has an inflow that is not the gas beside it at the start. */
    static boolean startsOffInflow(ExactField flow, Domain domain, Direction axis, boolean upper) {
        return domain.side(axis, upper)
                .inflow()
                .filter(fed -> !agree(FlowState.of(fed.state()), flow.at(domain.onSide(axis, upper, 0), 0)))
                .isPresent();
    }

    /** Returns the first side that meets a condition, by its name. */
    static Optional<String> side(Domain domain, BiPredicate<Direction, Boolean> condition) {
        return domain.axes().stream()
                .flatMap(axis -> Stream.of(false, true)
                        .filter(upper -> condition.test(axis, upper))
                        .map(upper -> Domain.sideName(axis, upper)))
                .findFirst();
    }

    static boolean agree(FlowState a, FlowState b) {
        return agree(a.rho(), b.rho())
                && agree(a.p(), b.p())
                && a.fourVelocity().plus(-1, b.fourVelocity()).length() <= 1e-9 * a.lorentz();
    }

    static boolean agree(double a, double b) {
        return !(Math.abs(a - b) > 1e-9 * Math.abs(a));
    }
}
