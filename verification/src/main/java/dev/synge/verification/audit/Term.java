package dev.synge.verification.audit;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import java.util.Locale;
import java.util.Optional;

/**
 * One term of one equation, as a code computes it.
 *
 * @param geometry the coordinates in which it was measured
 * @param equation the equation
 * @param kind what the term is
 * @param axis the direction of its derivative; empty for a geometric source
 * @param expected its right coefficient: 1, or 0 for a term that must be absent
 * @param measured the coefficient that fits the code best
 * @param state whether that differs by more than the code's truncation error
 */
public record Term(
        Geometry geometry,
        Equation equation,
        Kind kind,
        Optional<Direction> axis,
        double expected,
        double measured,
        State state) {
    /** A conservation law. */
    public enum Equation {
        /** That of D. */
        MASS,
        /** That of the momentum along x. */
        MOMENTUM_X,
        /** That of the momentum along y. */
        MOMENTUM_Y,
        /** That of the momentum along z. */
        MOMENTUM_Z,
        /** That of E. */
        ENERGY;

        /** Returns its name in reports. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Returns its name in a sentence. */
        public String words() {
            return axis().map(axis -> axis.label() + "-momentum").orElse(label());
        }

        Optional<Direction> axis() {
            return this == MASS || this == ENERGY ? Optional.empty() : Optional.of(Direction.ALL.get(ordinal() - 1));
        }

        double of(Densities densities) {
            return this == MASS
                    ? densities.mass()
                    : this == ENERGY ? densities.energy() : densities.momentum().along(axis().orElseThrow());
        }
    }

    /** A kind of term. */
    public enum Kind {
        /** The gas carries the density along. */
        TRANSPORT,
        /** The gradient of the pressure, or its work. */
        PRESSURE,
        /** The source that balances the pressure on faces of unequal area, such as 2 p / r. */
        PRESSURE_SOURCE,
        /** The source that is the square of another velocity, such as that of v_phi in the radial momentum. */
        CENTRIFUGAL,
        /** The source that is the product of the momentum's own velocity and another. */
        CORIOLIS;

        /** Returns its name in reports. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What the measurement says of a term. */
    public enum State {
        /** Nothing shows that it is wrong. */
        RIGHT,
        /** It is off by a constant factor. */
        WRONG_FACTOR,
        /** It explains most of a wrong rate, but by no constant factor. */
        WRONG_FORM
    }

    /** Returns whether it is named as wrong. */
    public boolean isWrong() {
        return state != State.RIGHT;
    }

    /** Returns the term in words, such as "the transport along x". */
    public String words() {
        String name = switch (kind) {
            case TRANSPORT -> "transport";
            case PRESSURE -> equation == Equation.ENERGY ? "work of the pressure" : "pressure gradient";
            case PRESSURE_SOURCE -> "geometric source of the pressure";
            case CENTRIFUGAL -> "centrifugal force";
            case CORIOLIS -> "Coriolis force";
        };
        return "the " + name + axis.map(along -> " along " + along.label()).orElse("");
    }

    /** Returns what is wrong with it, as a sentence without its full stop. */
    public String sentence() {
        String size = String.format(Locale.ROOT, state == State.WRONG_FORM ? "%.2f" : "%.3f", measured)
                .replaceFirst("^-(?=[0.]+$)", "");
        String how = expected == 0
                ? " appears with the factor " + size + ", where there should be none"
                : state == State.WRONG_FORM
                        ? " has a wrong form: it is about " + size
                                + " times what it should be, but not by a constant factor"
                        : " is " + size + " times what it should be";
        return "in the " + equation.words() + " equation, " + words() + how;
    }
}
