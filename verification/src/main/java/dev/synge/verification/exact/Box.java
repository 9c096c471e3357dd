package dev.synge.verification.exact;

/**
 * A box whose sides are parallel to the axes.
 *
 * @param low the corner with the least coordinates
 * @param high the opposite corner
 */
public record Box(Vector3 low, Vector3 high) {
    /** Returns its length along an axis. */
    public double length(Direction axis) {
        return high.along(axis) - low.along(axis);
    }

    /** Returns its volume. */
    public double volume() {
        return length(Direction.X) * length(Direction.Y) * length(Direction.Z);
    }

    /** Returns the point at the given fractions of its three lengths. */
    public Vector3 at(Vector3 shares) {
        return Vector3.of(axis -> low.along(axis) + shares.along(axis) * length(axis));
    }

    /** Returns its middle. */
    public Vector3 centre() {
        return at(new Vector3(0.5, 0.5, 0.5));
    }

    /** Returns point k of a sequence that fills the box evenly and lines up with no grid: the R3 sequence of Roberts. */
    public Vector3 probe(int k) {
        return at(new Vector3(
                (0.31 + 0.8191725133961645 * k) % 1,
                (0.47 + 0.6710436067037893 * k) % 1,
                (0.59 + 0.5497004779019703 * k) % 1));
    }
}
