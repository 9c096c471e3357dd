package dev.synge.verification.exact;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A point or a vector in space.
 *
 * @param x the component along x
 * @param y the component along y
 * @param z the component along z
 */
public record Vector3(double x, double y, double z) {
    /** The origin. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** Returns the vector with the given component along each axis. */
    public static Vector3 of(ToDoubleFunction<Direction> component) {
        return new Vector3(
                component.applyAsDouble(Direction.X),
                component.applyAsDouble(Direction.Y),
                component.applyAsDouble(Direction.Z));
    }

    /** Returns one component. */
    public double along(Direction axis) {
        return axis == Direction.X ? x : axis == Direction.Y ? y : z;
    }

    /** Returns this vector with one component replaced. */
    public Vector3 with(Direction axis, double value) {
        return new Vector3(
                axis == Direction.X ? value : x, axis == Direction.Y ? value : y, axis == Direction.Z ? value : z);
    }

    /** Returns this vector plus a multiple of another. */
    public Vector3 plus(double factor, Vector3 other) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** Returns a multiple of it. */
    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    /** Returns the scalar product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the vector product. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns its length. */
    public double length() {
        return Math.hypot(Math.hypot(x, y), z);
    }

    /** Returns the vector of length 1 with this direction, and refuses a vector that has none. */
    public Vector3 normalised() {
        double length = length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException("a direction must be finite and not zero");
        }
        return new Vector3(x / length, y / length, z / length);
    }

    /** Returns the axis that it lies along, either way, if it does. */
    public Optional<Direction> axis() {
        return Direction.ALL.stream()
                .filter(axis -> along(axis) != 0
                        && along(axis.next()) == 0
                        && along(axis.next().next()) == 0)
                .findFirst();
    }
}
