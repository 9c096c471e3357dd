package dev.synge.verification.exact;

import dev.synge.verification.internal.Choices;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The coordinates of a mesh in flat space. The axes x, y and z stand for its three coordinates, and the components of a
 * velocity lie along its local unit vectors. Angles are in radians. The polar axis is the Cartesian z-axis, and phi = 0
 * is the Cartesian x-axis.
 */
public enum Geometry {
    /** x, y and z. */
    CARTESIAN(Coordinate.LENGTH, Coordinate.LENGTH, Coordinate.LENGTH, "x", "y", "z"),
    /** R, phi and z. */
    CYLINDRICAL(Coordinate.CYLINDRICAL_RADIUS, Coordinate.AZIMUTH, Coordinate.LENGTH, "R", "phi", "z"),
    /** R, z and phi. */
    AXISYMMETRIC(Coordinate.CYLINDRICAL_RADIUS, Coordinate.LENGTH, Coordinate.AZIMUTH, "R", "z", "phi"),
    /** r, theta and phi. */
    SPHERICAL(Coordinate.SPHERICAL_RADIUS, Coordinate.POLAR_ANGLE, Coordinate.AZIMUTH, "r", "theta", "phi");

    /** The four, in order. */
    public static final List<Geometry> ALL = List.of(values());

    /** An angle this close to a pole, or to a full turn, is taken to be that: a float has pi to 9e-8. */
    public static final double SAME_ANGLE = 1e-6;

    /** Half the width of the band about the equator that stands for an unused theta. */
    private static final double HALF_BAND = 0.01;

    private final Coordinate first;
    private final Coordinate second;
    private final Coordinate third;
    private final String firstName;
    private final String secondName;
    private final String thirdName;

    Geometry(
            Coordinate first,
            Coordinate second,
            Coordinate third,
            String firstName,
            String secondName,
            String thirdName) {
        this.first = first;
        this.second = second;
        this.third = third;
        this.firstName = firstName;
        this.secondName = secondName;
        this.thirdName = thirdName;
    }

    /** What one axis measures. The volume element is the product of the three coordinates' weights. */
    public enum Coordinate {
        /** A distance along a straight line; its weight is 1. */
        LENGTH,
        /** The distance R from the polar axis; its weight is R. */
        CYLINDRICAL_RADIUS,
        /** The distance r from the origin; its weight is r^2. */
        SPHERICAL_RADIUS,
        /** The angle theta from the polar axis; its weight is sin theta. */
        POLAR_ANGLE,
        /** The angle phi about the polar axis; its weight is 1. */
        AZIMUTH;

        /** Returns whether it is one of the two radii. */
        public boolean isRadius() {
            return this == CYLINDRICAL_RADIUS || this == SPHERICAL_RADIUS;
        }

        /** Returns whether it is one of the two angles. */
        public boolean isAngle() {
            return this == POLAR_ANGLE || this == AZIMUTH;
        }

        /** Returns whether a value lies on the polar axis or at the origin, where faces have no area. */
        public boolean isOnAxis(double value) {
            return isRadius()
                    ? value == 0
                    : this == POLAR_ANGLE && (value == 0 || Math.abs(value - Math.PI) <= SAME_ANGLE);
        }

        /** Returns its factor in the volume element. */
        public double weight(double value) {
            return meanWeight(value, 0);
        }

        /** Returns the mean of its weight over an interval. */
        public double meanWeight(double centre, double width) {
            return switch (this) {
                case LENGTH, AZIMUTH -> 1;
                case CYLINDRICAL_RADIUS -> Math.abs(centre);
                case SPHERICAL_RADIUS -> centre * centre + width * width / 12;
                case POLAR_ANGLE -> Math.abs(Math.sin(centre) * (width == 0 ? 1 : 2 * Math.sin(width / 2) / width));
            };
        }

        /** Returns the centre of volume of an interval, where many codes say that a cell is. */
        public double centroid(double low, double high) {
            double centre = (low + high) / 2;
            double half = (high - low) / 2;
            return centre
                    + switch (this) {
                        case LENGTH, AZIMUTH -> 0;
                        case CYLINDRICAL_RADIUS -> half * half / (3 * centre);
                        case SPHERICAL_RADIUS -> 2 * centre * half * half / (3 * centre * centre + half * half);
                        case POLAR_ANGLE -> (1 - half / Math.tan(half)) / Math.tan(centre);
                    };
        }
    }

    /**
     * Returns the geometry with a label, in any letter case.
     *
     * @throws dev.synge.verification.InputException with the labels, if it is none of them
     */
    public static Geometry parse(String label) {
        return Choices.named("geometry", label, ALL, Geometry::label);
    }

    /** Returns the name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the usual name of the coordinate that an axis stands for, such as {@code theta}. */
    public String label(Direction axis) {
        return axis == Direction.X ? firstName : axis == Direction.Y ? secondName : thirdName;
    }

    /** Returns its name with those of its coordinates, such as {@code spherical (r, theta, phi)}. */
    public String description() {
        return label() + " (" + firstName + ", " + secondName + ", " + thirdName + ")";
    }

    /** Returns whether it is not Cartesian. */
    public boolean isCurved() {
        return this != CARTESIAN;
    }

    /** Returns what an axis measures. */
    public Coordinate coordinate(Direction axis) {
        return axis == Direction.X ? first : axis == Direction.Y ? second : third;
    }

    /**
     * Returns whether an axis is straight. Only the momentum along such an axis has no source term, so that its total is
     * conserved, as those of mass and energy always are.
     */
    public boolean isStraight(Direction axis) {
        return coordinate(axis) == Coordinate.LENGTH;
    }

    /** Returns the axis that stands for phi, if one does. */
    public Optional<Direction> azimuth() {
        return Direction.ALL.stream()
                .filter(axis -> coordinate(axis) == Coordinate.AZIMUTH)
                .findFirst();
    }

    /** Returns the ranges of axes that a problem does not use: a narrow band about the equator for theta, else a unit. */
    public Box unusedRanges() {
        ToDoubleFunction<Direction> middle = axis -> coordinate(axis) == Coordinate.POLAR_ANGLE
                ? Math.PI / 2
                : coordinate(axis).isRadius() ? 0.5 : 0;
        ToDoubleFunction<Direction> half = axis -> coordinate(axis) == Coordinate.POLAR_ANGLE ? HALF_BAND : 0.5;
        return new Box(
                Vector3.of(middle).plus(-1, Vector3.of(half)),
                Vector3.of(middle).plus(1, Vector3.of(half)));
    }

    /** Returns the Cartesian position of a point. */
    public Vector3 position(Vector3 point) {
        return switch (this) {
            case CARTESIAN -> point;
            case CYLINDRICAL ->
                new Vector3(point.x() * Math.cos(point.y()), point.x() * Math.sin(point.y()), point.z());
            case AXISYMMETRIC ->
                new Vector3(point.x() * Math.cos(point.z()), point.x() * Math.sin(point.z()), point.y());
            case SPHERICAL -> basis(point, Direction.X).times(point.x());
        };
    }

    /** Returns the Cartesian components of the unit vector along an axis, at a point. */
    public Vector3 basis(Vector3 point, Direction axis) {
        double phi = this == CYLINDRICAL ? point.y() : point.z();
        return switch (coordinate(axis)) {
            case LENGTH -> (isCurved() ? Direction.Z : axis).unit();
            case CYLINDRICAL_RADIUS -> meridional(1, 0, phi);
            case SPHERICAL_RADIUS -> meridional(Math.sin(point.y()), Math.cos(point.y()), phi);
            case POLAR_ANGLE -> meridional(Math.cos(point.y()), -Math.sin(point.y()), phi);
            case AZIMUTH -> new Vector3(-Math.sin(phi), Math.cos(phi), 0);
        };
    }

    /** Returns the components along the local unit vectors of a vector with Cartesian components. */
    public Vector3 toLocal(Vector3 point, Vector3 cartesian) {
        return Vector3.of(axis -> basis(point, axis).dot(cartesian));
    }

    /** Returns the Cartesian components of a vector with components along the local unit vectors. */
    public Vector3 toCartesian(Vector3 point, Vector3 local) {
        return basis(point, Direction.X)
                .times(local.x())
                .plus(local.y(), basis(point, Direction.Y))
                .plus(local.z(), basis(point, Direction.Z));
    }

    /** Returns the length that a unit of a coordinate has at a point. */
    public double scaleFactor(Vector3 point, Direction axis) {
        return switch (coordinate(axis)) {
            case LENGTH, CYLINDRICAL_RADIUS, SPHERICAL_RADIUS -> 1;
            case POLAR_ANGLE -> point.x();
            case AZIMUTH -> this == SPHERICAL ? point.x() * Math.sin(point.y()) : point.x();
        };
    }

    /** Returns the distance from a point to the surface on which a coordinate has the given value. */
    public double distance(Vector3 point, Direction axis, double value) {
        double gap = Math.abs(point.along(axis) - value);
        if (!coordinate(axis).isAngle()) {
            return gap;
        }
        // Beyond a right angle, the nearest point of a cone or a half-plane lies on the axis.
        double angle = Math.min(Math.PI / 2, Math.abs(Math.IEEEremainder(gap, 2 * Math.PI)));
        return scaleFactor(point, axis) * Math.sin(angle);
    }

    /** Returns the volume of a cell with the given midpoint and widths. */
    public double volume(Vector3 centre, Vector3 width) {
        return width.x()
                * width.y()
                * width.z()
                * first.meanWeight(centre.x(), width.x())
                * second.meanWeight(centre.y(), width.y());
    }

    /** Returns the volume within some ranges of the coordinates. */
    public double volume(Box box) {
        return volume(box.centre(), Vector3.of(box::length));
    }

    /** Returns the area of the face of a box at one end of an axis. */
    public double area(Box box, Direction axis, boolean upper) {
        Vector3 centre = box.centre();
        Coordinate normal = coordinate(axis);
        double value = (upper ? box.high() : box.low()).along(axis);
        double area = normal.isOnAxis(value) ? 0 : normal.weight(value);
        for (Direction other : List.of(axis.next(), axis.next().next())) {
            area *= box.length(other)
                    * (normal.isAngle() ? 1 : coordinate(other).meanWeight(centre.along(other), box.length(other)));
        }
        // On a face of constant angle in spherical coordinates, the other angle spans an arc of radius r.
        return normal.isAngle() && this == SPHERICAL ? area * centre.x() : area;
    }

    /** Returns whether reversing an axis within a box is a reflection of space. */
    public boolean isReflection(Box box, Direction axis) {
        return coordinate(axis) == Coordinate.POLAR_ANGLE
                ? Math.abs(box.centre().along(axis) - Math.PI / 2) <= SAME_ANGLE
                : !coordinate(axis).isRadius();
    }

    private static Vector3 meridional(double outwards, double upwards, double phi) {
        return new Vector3(outwards * Math.cos(phi), outwards * Math.sin(phi), upwards);
    }
}
