package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One problem of the battery, before it is fitted to a code.
 *
 * @param file its case file, without the ending
 * @param axis where a 1D flow is laid, in a grid with all the code's dimensions; empty to run the file as it is
 * @param geometry the coordinates that it is run in
 * @param cause what it uses that its controls do not
 * @param controls the simpler problems that it builds on; only if they pass does its failure point to its cause
 * @param twin the same flow under a symmetry, whose errors must be the same
 * @param quick whether the quick form has it
 */
record Entry(
        String name,
        String file,
        Optional<Direction> axis,
        Geometry geometry,
        Method method,
        Cause cause,
        List<String> controls,
        Optional<String> twin,
        boolean quick) {
    static final String FINE_TERMS = "terms-fine";

    /** How a problem is run and judged. */
    enum Method {
        /** A series of grids, against the exact solution. */
        SERIES,
        /** Two short runs from a jump. */
        STEP,
        /** Two short runs from smooth data, on two grids. */
        TERMS,
        /** One run, by its totals and its symmetry. */
        INVARIANTS,
        /** Two grids, by whether a jump forms at an outflow side. */
        OUTFLOW,
        /** A run, and its second half again from a checkpoint. */
        RESTART,
        /** One run by each of the code's commands. */
        SAME_ANSWER
    }

    static Entry of(String file, Cause cause, String... controls) {
        return new Entry(
                file,
                file,
                Optional.empty(),
                Geometry.CARTESIAN,
                Method.SERIES,
                cause,
                List.of(controls),
                Optional.empty(),
                true);
    }

    Entry along(Direction other) {
        return new Entry(
                name + "-" + other.label(), file, Optional.of(other), geometry, method, cause, controls, twin, quick);
    }

    /** Along y and z, the flow along x is both a control and the twin. */
    Entry comparedAlong(Direction other) {
        return other == Direction.X ? along(other) : along(other).twinOf(name + "-x");
    }

    Entry twinOf(String other) {
        return new Entry(
                name,
                file,
                axis,
                geometry,
                method,
                cause,
                Stream.concat(controls.stream(), Stream.of(other)).toList(),
                Optional.of(other),
                quick);
    }

    Entry in(Geometry other) {
        return new Entry(
                other.label() + "-" + name.replace("curved-", ""),
                file,
                axis,
                other,
                method,
                cause,
                controls,
                twin,
                quick);
    }

    Entry named(String other) {
        return new Entry(other, file, axis, geometry, method, cause, controls, twin, quick);
    }

    Entry by(Method other) {
        return new Entry(name, file, axis, geometry, other, cause, controls, twin, quick);
    }

    Entry notQuick() {
        return new Entry(name, file, axis, geometry, method, cause, controls, twin, false);
    }

    boolean isMirror() {
        return name.endsWith("-mirror") && twin.isPresent();
    }

    boolean comparesRuns() {
        return method == Method.RESTART || method == Method.SAME_ANSWER;
    }

    /** Whether {@code --only} selects it by this word: its name, or the name of its kind. */
    boolean answersTo(String word) {
        return name.equals(word) || (comparesRuns() && cause.label().equals(word));
    }
}
