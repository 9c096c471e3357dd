package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.exact.Geometry;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds the cells along a radius or theta from positions that are not their midpoints. */
final class CurvedCells {
    private static final int STEPS = 64;

    private CurvedCells() {}

    /** Returns whether its cells' centroids differ from their midpoints. */
    static boolean isWeighted(Geometry.Coordinate coordinate) {
        return coordinate.isRadius() || coordinate == Geometry.Coordinate.POLAR_ANGLE;
    }

    /** Returns whether some points are the centroids of a span's cells, each to within a tolerance for its width. */
    static boolean areCentroids(
            Geometry.Coordinate coordinate, double[] points, Span span, DoubleUnaryOperator tolerance) {
        return isWeighted(coordinate)
                && IntStream.range(0, points.length)
                        .allMatch(k -> Math.abs(coordinate.centroid(span.face(k), span.face(k + 1)) - points[k])
                                <= tolerance.applyAsDouble(span.width(k)));
    }

    /** Returns the equal cells that have these centroids, if there are such and the points are not plain midpoints. */
    static Optional<Span> equal(Geometry.Coordinate coordinate, double[] points, double error) {
        int last = points.length - 1;
        double gap = (points[last] - points[0]) / last;
        if (!isWeighted(coordinate)
                || IntStream.range(1, last)
                        .allMatch(k -> Math.abs(points[k] - points[0] - k * gap) <= 2 * error + 1e-12 * gap)) {
            return Optional.empty();
        }
        // A centroid moves at nearly the rate of its midpoint, so each iteration reduces the error by a factor of 3 or
        // more.
        double first = points[0];
        double end = points[last];
        for (int step = 0; step < STEPS; step++) {
            double half = (end - first) / last / 2;
            first += points[0] - coordinate.centroid(first - half, first + half);
            end += points[last] - coordinate.centroid(end - half, end + half);
        }
        double half = (end - first) / last / 2;
        Span span = Span.equal(first - half, end + half, points.length, 0, points.length);
        return Optional.of(span)
                .filter(cells -> areCentroids(coordinate, points, cells, width -> 4 * error + 1e-12 * width));
    }

    /**
     * Returns cells that are equal in ln r, if the points are the geometric means of their faces. Such a code computes in
     * ln r, so its values belong to those points, which stay.
     */
    static Optional<Span> logarithmic(
            Geometry.Coordinate coordinate, double[] points, double error, double low, double high) {
        if (!coordinate.isRadius() || !(low > 0)) {
            return Optional.empty();
        }
        DoubleUnaryOperator radius = cell -> low * Math.pow(high / low, cell / points.length);
        double[] faces = IntStream.rangeClosed(0, points.length)
                .mapToDouble(k -> k == points.length ? high : radius.applyAsDouble(k))
                .toArray();
        double[] means = IntStream.range(0, points.length)
                .mapToDouble(k -> radius.applyAsDouble(k + 0.5))
                .toArray();
        boolean close = IntStream.range(0, points.length)
                .allMatch(k -> Math.abs(means[k] - points[k])
                        <= Math.min(3 * error + 1e-12 * high, 0.05 * (faces[k + 1] - faces[k])));
        return close ? Optional.of(Span.of(low, high, faces, means)) : Optional.empty();
    }
}
