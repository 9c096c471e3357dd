package dev.synge.verification.formats;

import java.util.function.IntToDoubleFunction;

/** Where the cells of a block lie along one axis, as far as a file says. */
public final class Coordinates {
    /** An axis that the file lacks. */
    public static final Coordinates NONE = cells(1);

    /** What the file gives. */
    public enum Kind {
        /** Only the number of cells, which divide the problem's domain equally. */
        COUNT,
        /** The cells' centres. */
        CENTRES,
        /** The cells' faces. */
        FACES
    }

    private final Kind kind;
    private final int count;
    private final IntToDoubleFunction position;
    private final double error;
    private final int ghostsBelow;
    private final int ghostsAbove;

    private Coordinates(Kind kind, int count, IntToDoubleFunction position, double error, int below, int above) {
        if (count < 1 || below < 0 || above < 0) {
            throw new IllegalArgumentException("an axis has " + count + " cells");
        }
        this.kind = kind;
        this.count = count;
        this.position = position;
        this.error = error;
        ghostsBelow = below;
        ghostsAbove = above;
    }

    /** Returns equal cells that fill the problem's domain. */
    public static Coordinates cells(int count) {
        return new Coordinates(Kind.COUNT, count, k -> Double.NaN, 0, 0, 0);
    }

    /** Returns equal cells between two faces, each of which may be off by {@code error}. */
    public static Coordinates between(double low, double high, int count, double error) {
        return new Coordinates(Kind.FACES, count, k -> k == count ? high : low + (high - low) * k / count, error, 0, 0);
    }

    /** Returns cells with these rising centres. */
    public static Coordinates centres(double[] centres, Rounding rounding) {
        return new Coordinates(Kind.CENTRES, centres.length, k -> centres[k], error(centres, rounding), 0, 0);
    }

    /** Returns cells with these rising faces. */
    public static Coordinates faces(double[] faces, Rounding rounding) {
        return new Coordinates(Kind.FACES, faces.length - 1, k -> faces[k], error(faces, rounding), 0, 0);
    }

    /** Returns the same cells, stored with ghost cells before and after them. */
    public Coordinates padded(int below, int above) {
        return new Coordinates(kind, count, position, error, below, above);
    }

    /** Returns the cells that remain when some at each end are taken for ghost cells. */
    public Coordinates trimmed(int below, int above) {
        return new Coordinates(
                kind,
                count - below - above,
                k -> position.applyAsDouble(k + below),
                error,
                ghostsBelow + below,
                ghostsAbove + above);
    }

    /** Returns what the file gives. */
    public Kind kind() {
        return kind;
    }

    /** Returns the number of cells, without ghost cells. */
    public int count() {
        return count;
    }

    /** Returns the number of cells, with ghost cells. */
    public int stored() {
        return Math.addExact(count, Math.addExact(ghostsBelow, ghostsAbove));
    }

    /** Returns the number of ghost cells before the first cell. */
    public int ghostsBelow() {
        return ghostsBelow;
    }

    /** Returns a centre or a face, whichever the file gives. */
    public double position(int index) {
        return position.applyAsDouble(index);
    }

    /** Returns the centre of a cell. */
    public double centre(int cell) {
        return kind == Kind.FACES ? (position(cell) + position(cell + 1)) / 2 : position(cell);
    }

    /** Returns how far a position may be off. */
    public double error() {
        return error;
    }

    private static double error(double[] positions, Rounding rounding) {
        return positions.length == 0
                ? 0
                : rounding.of(Math.max(Math.abs(positions[0]), Math.abs(positions[positions.length - 1])) * (1 - 1e-9));
    }
}
