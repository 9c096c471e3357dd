package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Mesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the cells of one axis from their centres, and says what is wrong if no cells with those centres fill its range. */
final class AxisFit {
    static final int MOST_GHOSTS = 8;

    /** A fraction of a cell; beyond it, a misplaced centre would show as an error of the scheme. */
    private static final double SLACK = 1e-3;

    /** Neighbouring gaps of a smoothly stretched axis differ by less than this factor; a missing cell makes it 2. */
    private static final double SMOOTH = 1.45;

    /**
     * The cells of an axis.
     *
     * @param skipped the ghost cells before them
     */
    record Fit(Span span, Mesh.Kind kind, int skipped) {}

    private final Site site;
    private final Direction axis;
    private final double[] points;
    private final double error;
    private final double low;
    private final double high;

    private AxisFit(Site site, Direction axis, double[] points, double error, double low, double high) {
        this.site = site;
        this.axis = axis;
        this.points = points;
        this.error = error;
        this.low = low;
        this.high = high;
    }

    /** Fits two or more rising points. */
    static Fit of(Site site, Direction axis, double[] points, double error) {
        if (site.drifts(axis)) {
            return drifted(site, axis, points);
        }
        if (site.stated().contains(axis)) {
            return new AxisFit(site, axis, points, error, site.low(axis), site.high(axis)).withGhosts();
        }
        double[] ends = CurvedCells.equal(site.geometry().coordinate(axis), points, error)
                .map(span -> new double[] {span.low(), span.high()})
                .orElseGet(() -> ends(points, error));
        AxisFit fit = new AxisFit(
                site, axis, points, 2 * error, Site.plainest(ends[0], 2 * error), Site.plainest(ends[1], 2 * error));
        return fit.inner(0).orElseThrow(fit::mismatch);
    }

    /** Each face lies midway between two centres. */
    private static Fit drifted(Site site, Direction axis, double[] points) {
        int last = points.length - 1;
        double[] faces = IntStream.rangeClosed(0, points.length)
                .mapToDouble(k -> k == 0
                        ? 1.5 * points[0] - points[1] / 2
                        : k > last ? 1.5 * points[last] - points[last - 1] / 2 : (points[k - 1] + points[k]) / 2)
                .toArray();
        site.requireOverlap(axis, faces[0], faces[last + 1]);
        return new Fit(Span.of(faces[0], faces[last + 1], faces, points), Mesh.Kind.STRETCHED, 0);
    }

    /** Returns the outer faces of cells with these centres, if the widths go on changing as they do at each end. */
    static double[] ends(double[] points, double error) {
        int last = points.length - 1;
        double mean = (points[last] - points[0]) / last;
        double tolerance = tolerance(mean, 2 * error, points[0], points[last]);
        if (IntStream.range(1, last).allMatch(k -> Math.abs(points[k] - points[0] - k * mean) <= tolerance)) {
            return new double[] {points[0] - mean / 2, points[last] + mean / 2};
        }
        double first = points[1] - points[0];
        double end = points[last] - points[last - 1];
        return new double[] {
            points[0] - first * first / (points[2] - points[0]),
            points[last] + end * end / (points[last] - points[last - 2])
        };
    }

    /** Returns how far a stored position may be from the true one. Even long decimals may have been floats. */
    static double tolerance(double width, double error, double low, double high) {
        return Math.min(
                0.4 * width, SLACK * width + 1.2 * Math.max(error, 0x1p-23 * Math.max(Math.abs(low), Math.abs(high))));
    }

    private Fit withGhosts() {
        Optional<Fit> plain = inner(0);
        if (plain.isPresent()) {
            return plain.get();
        }
        double margin = tolerance(points[1] - points[0], error, low, high);
        int below = (int)
                Arrays.stream(points).filter(point -> point < low - margin).count();
        int above = (int)
                Arrays.stream(points).filter(point -> point > high + margin).count();
        if (below < 1 || below > MOST_GHOSTS || points.length - below - above <= below) {
            throw mismatch();
        }
        Fit fit = new AxisFit(site, axis, Arrays.copyOfRange(points, below, points.length - above), error, low, high)
                .inner(below)
                .filter(found -> below == above || (found.kind() == Mesh.Kind.NODES && below == above + 1))
                .orElseThrow(this::mismatch);
        site.noteGhosts(below, axis);
        return fit;
    }

    private Optional<Fit> inner(int skipped) {
        int count = points.length;
        Span uniform = Span.equal(low, high, count, 0, count);
        Geometry.Coordinate coordinate = site.geometry().coordinate(axis);
        if (matches(uniform)
                || CurvedCells.areCentroids(coordinate, points, uniform, width -> tolerance(width, error, low, high))) {
            return Optional.of(new Fit(uniform, Mesh.Kind.UNIFORM, skipped));
        }
        for (int intervals = count - 1; intervals <= count; intervals++) {
            double half = (high - low) / intervals / 2;
            Span nodes = Span.equal(low - half, low + (2 * count - 1) * half, count, 0, count);
            if (matches(nodes)) {
                site.notes()
                        .accept(site.source() + " has its points of " + axis.label()
                                + " on the cell faces, and is compared with the exact solution there.");
                return Optional.of(new Fit(nodes, Mesh.Kind.NODES, skipped));
            }
        }
        return halved().map(span -> new Fit(span, Mesh.Kind.REFINED, skipped))
                .or(() -> geometric(Geometry.Coordinate.LENGTH)
                        .or(() -> CurvedCells.isWeighted(coordinate) ? geometric(coordinate) : Optional.empty())
                        .or(() -> CurvedCells.logarithmic(coordinate, points, error, low, high))
                        .or(this::recurred)
                        .or(this::smooth)
                        .map(span -> new Fit(span, Mesh.Kind.STRETCHED, skipped)));
    }

    private boolean matches(Span span) {
        return IntStream.range(0, points.length)
                .allMatch(k -> Math.abs(points[k] - span.centre(k)) <= tolerance(span.width(k), error, low, high));
    }

    private Optional<Span> halved() {
        return Halvings.fit(points, error, low, high).flatMap(cells -> {
            double[] faces = IntStream.rangeClosed(0, points.length)
                    .mapToDouble(k -> k == points.length
                            ? high
                            : k == 0 ? low : cells.cell(k).face(0))
                    .toArray();
            boolean tiles = IntStream.range(0, points.length)
                    .allMatch(k ->
                            Math.abs(faces[k + 1] - faces[k] - cells.cell(k).width(0))
                                    < 1e-6 * cells.cell(k).width(0));
            return tiles ? Optional.of(Span.of(low, high, faces)) : Optional.empty();
        });
    }

    /** Widths in a constant ratio, which is found by bisection from the middle centre. It recovers the digits that printing lost. The points are the centroids that the cells would have along the given coordinate. */
    private Optional<Span> geometric(Geometry.Coordinate coordinate) {
        int middle = points.length / 2;
        double least = -40;
        double most = 40;
        for (int step = 0; step < 64; step++) {
            double growth = (least + most) / 2;
            if (coordinate.centroid(geometricFace(middle, growth), geometricFace(middle + 1, growth))
                    > points[middle]) {
                least = growth;
            } else {
                most = growth;
            }
        }
        double growth = least;
        Span span = Span.of(
                low,
                high,
                IntStream.rangeClosed(0, points.length)
                        .mapToDouble(k -> geometricFace(k, growth))
                        .toArray());
        boolean close = IntStream.range(0, points.length)
                .allMatch(k -> Math.abs(coordinate.centroid(span.face(k), span.face(k + 1)) - points[k])
                        <= Math.min(3 * error + 1e-12 * (high - low), 0.05 * span.width(k)));
        return close && points.length > 3 ? Optional.of(span) : Optional.empty();
    }

    private double geometricFace(int k, double growth) {
        double share = (double) k / points.length;
        return k == points.length
                ? high
                : low + (high - low) * (growth == 0 ? share : Math.expm1(growth * share) / Math.expm1(growth));
    }

    /** Each centre is midway between its faces, so one face gives the next. The last must be the range's end. */
    private Optional<Span> recurred() {
        int count = points.length;
        double[] faces = new double[count + 1];
        faces[0] = low;
        for (int k = 0; k < count; k++) {
            faces[k + 1] = 2 * points[k] - faces[k];
        }
        double noise = 4 * error * Math.sqrt(count) + 1e-10 * (high - low);
        if (Math.abs(faces[count] - high) > Math.min(noise, 0.05 * (high - points[count - 1]))) {
            return Optional.empty();
        }
        faces[count] = high;
        Span span = Span.of(low, high, faces);
        // Equal cells that are shifted a little give widths that go up and down in turn.
        long zigzags = IntStream.range(2, count)
                .filter(k -> (span.width(k) - span.width(k - 1)) * (span.width(k - 2) - span.width(k - 1))
                        > Math.pow(SLACK * span.width(k), 2))
                .count();
        boolean regular = zigzags < 0.9 * (count - 2)
                && IntStream.range(0, count)
                        .allMatch(k -> span.width(k) > 0
                                && (k == 0 || Math.abs(Math.log(span.width(k) / span.width(k - 1))) < 3));
        return regular ? Optional.of(span) : Optional.empty();
    }

    /** Points of a smooth map are not quite midway between faces, or lie on them. The values belong to the points, which stay. */
    private Optional<Span> smooth() {
        int last = points.length - 1;
        double[] gaps = gaps();
        DoubleSummaryStatistics sizes = Arrays.stream(gaps).summaryStatistics();
        if (last < 3
                || sizes.getMax() < 1.01 * sizes.getMin() + 4 * error
                || IntStream.range(1, last)
                        .anyMatch(k -> Math.abs(Math.log(gaps[k] / gaps[k - 1])) > Math.log(SMOOTH))) {
            return Optional.empty();
        }
        double[] ends = ends(points, error);
        boolean centres = Math.abs(ends[0] - low) < 0.1 * gaps[0] && Math.abs(ends[1] - high) < 0.1 * gaps[last - 1];
        boolean nodes = Math.abs(points[0] - low) <= tolerance(gaps[0], error, low, high)
                && Math.abs(points[last] - high) <= tolerance(gaps[last - 1], error, low, high);
        double[] faces = IntStream.rangeClosed(0, points.length)
                .mapToDouble(k -> k == 0 ? low : k > last ? high : (points[k - 1] + points[k]) / 2)
                .toArray();
        return centres || nodes ? Optional.of(Span.of(low, high, faces, points)) : Optional.empty();
    }

    private double[] gaps() {
        return IntStream.range(1, points.length)
                .mapToDouble(k -> points[k] - points[k - 1])
                .toArray();
    }

    private InputException mismatch() {
        double[] gaps = gaps();
        double usual = Arrays.stream(gaps)
                .sorted()
                .skip((gaps.length - 1) / 2)
                .findFirst()
                .orElseThrow();
        double tolerance = Math.min(0.2 * usual, SLACK * usual + 4 * error);
        int[] odd = IntStream.range(0, gaps.length)
                .filter(k -> Math.abs(gaps[k] - usual) > tolerance)
                .toArray();
        // A hole is a wide gap between two narrow ones, where a change of level is a step.
        OptionalInt hole = Arrays.stream(odd)
                .filter(k -> (k == 0 || gaps[k] > 1.7 * gaps[k - 1])
                        && (k == gaps.length - 1 || gaps[k] > 1.7 * gaps[k + 1]))
                .findFirst();
        double[] ends = ends(points, error);
        boolean spansRange =
                Math.abs(ends[0] - low) < 0.1 * gaps[0] && Math.abs(ends[1] - high) < 0.1 * gaps[gaps.length - 1];
        if (hole.isPresent() && odd.length <= Math.max(1, 0.75 * gaps.length)) {
            return site.complaint("cells are missing for " + axis.label() + " in "
                    + Site.range(points[hole.getAsInt()], points[hole.getAsInt() + 1])
                    + "; is a block or a row absent? If the cells move with the gas, give --moving-mesh");
        }
        if (!spansRange) {
            return site.otherRange(axis, ends[0], ends[1], usual);
        }
        return site.complaint(
                "no cells that fill " + axis.label() + " in " + Site.range(low, high) + " have its centres"
                        + (odd.length > 0
                                ? ", whose spacing changes at " + axis.label() + " = " + (float) points[odd[0]]
                                        + "; do cells overlap there, or has "
                                : "; are they shifted, or has ")
                        + axis.label() + " too few digits? If the cells move with the gas, give --moving-mesh");
    }
}
