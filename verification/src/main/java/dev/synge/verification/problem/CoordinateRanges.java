package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.End;

/** The ranges and the sides that each coordinate of a geometry can have. */
final class CoordinateRanges {
    private CoordinateRanges() {}

    static Interval unused(Geometry geometry, Direction axis) {
        Box unused = geometry.unusedRanges();
        return new Interval(unused.low().along(axis), unused.high().along(axis));
    }

    /** Returns whether a range of phi goes once around the axis. */
    static boolean isFullTurn(Geometry geometry, Direction axis, Interval range) {
        return geometry.coordinate(axis) == Geometry.Coordinate.AZIMUTH
                && Math.abs(range.length() - 2 * Math.PI) <= Geometry.SAME_ANGLE;
    }

    static void check(Geometry geometry, Direction axis, Interval range, Side lower, Side upper) {
        Geometry.Coordinate coordinate = geometry.coordinate(axis);
        String name = "in " + geometry.label() + " coordinates " + axis.label() + " stands for " + geometry.label(axis);
        String given = ", but its range is [" + range.min() + ", " + range.max() + "]";
        if (coordinate.isRadius() && range.min() < 0) {
            throw new InputException(name + ", which cannot be negative" + given);
        }
        if (coordinate == Geometry.Coordinate.POLAR_ANGLE
                && (range.min() < 0 || range.max() > Math.PI + Geometry.SAME_ANGLE)) {
            throw new InputException(name + ", which lies between 0 and \"pi\"" + given);
        }
        if (coordinate == Geometry.Coordinate.AZIMUTH && range.length() > 2 * Math.PI + Geometry.SAME_ANGLE) {
            throw new InputException(name + ", which spans at most \"2*pi\"" + given);
        }
        if (coordinate.isRadius() && lower.kind() == Side.Kind.PERIODIC) {
            throw new InputException(name + ", which cannot be periodic");
        }
        checkSide(geometry, axis, false, range.min(), lower);
        checkSide(geometry, axis, true, range.max(), upper);
    }

    /** A wall may stand on the axis, since many codes have nothing else to put there. */
    private static void checkSide(Geometry geometry, Direction axis, boolean upper, double position, Side side) {
        boolean onAxis = geometry.coordinate(axis).isOnAxis(position);
        String name = "the " + Domain.sideName(axis, upper) + " side, at " + geometry.label(axis) + " = " + position;
        if (side.isAxis() && !onAxis) {
            throw new InputException(name + ", cannot be the axis; that lies "
                    + (geometry.isCurved()
                            ? "at a radius of 0, and at theta = 0 and \"pi\""
                            : "only in curved coordinates, so give a geometry"));
        }
        if (onAxis && side.end() != End.WALL) {
            throw new InputException(name + ", lies on the axis, so its boundary must be \"axis\"");
        }
    }
}
