package dev.synge.verification.exact;

import java.util.function.UnaryOperator;

/**
 * A rotation of space, given by where it takes the three axes.
 *
 * @param x the image of the unit vector along x
 * @param y that of the one along y
 * @param z that of the one along z
 */
public record Rotation(Vector3 x, Vector3 y, Vector3 z) {
    /** Refuses images that are not of length 1, at right angles and right-handed. */
    public Rotation {
        double flaw = Math.abs(x.dot(x) - 1)
                + Math.abs(y.dot(y) - 1)
                + Math.abs(x.dot(y))
                + x.cross(y).plus(-1, z).length();
        if (!(flaw < 1e-12)) {
            throw new IllegalArgumentException("a rotation needs three right-handed unit vectors at right angles");
        }
    }

    /** Returns the rotation that takes x to the given axis, and the other two after it in the cycle x, y, z. */
    public static Rotation cyclic(Direction image) {
        return new Rotation(
                image.unit(), image.next().unit(), image.next().next().unit());
    }

    /** Returns the rotation by an angle in radians about a direction, anticlockwise as seen from its tip. */
    public static Rotation about(Vector3 direction, double angle) {
        Vector3 n = direction.normalised();
        // Rodrigues' formula.
        UnaryOperator<Vector3> turn = v ->
                v.times(Math.cos(angle)).plus(Math.sin(angle), n.cross(v)).plus((1 - Math.cos(angle)) * n.dot(v), n);
        return new Rotation(
                turn.apply(Direction.X.unit()), turn.apply(Direction.Y.unit()), turn.apply(Direction.Z.unit()));
    }

    /** Returns a vector, turned. */
    public Vector3 apply(Vector3 v) {
        return x.times(v.x()).plus(v.y(), y).plus(v.z(), z);
    }

    /** Returns a state with its velocity turned. */
    public FlowState apply(FlowState state) {
        return state.moving(apply(state.fourVelocity()));
    }

    /** Returns the rotation that undoes this one. */
    public Rotation inverse() {
        return new Rotation(undo(Direction.X.unit()), undo(Direction.Y.unit()), undo(Direction.Z.unit()));
    }

    /** Returns a vector, turned back. */
    public Vector3 undo(Vector3 v) {
        return new Vector3(x.dot(v), y.dot(v), z.dot(v));
    }
}
