package dev.synge.verification.formats.internal.mesh;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Cells that come from equal ones by halving, known by their centres alone. Counted in halves of the finest cell from the
 * domain's edge, a centre is an odd number times the half-width of its cell, so it tells its own level.
 */
final class Halvings {
    private static final int MOST_LEVELS = 24;

    private final double low;
    private final double high;
    private final int roots;
    private final int[] levels;
    private final long[] indices;

    Halvings(double low, double high, int roots, int[] levels, long[] indices) {
        this.low = low;
        this.high = high;
        this.roots = roots;
        this.levels = levels;
        this.indices = indices;
    }

    /** Returns the cells of a range with these centres, if there are such on more than one level. They may overlap. */
    static Optional<Halvings> fit(double[] points, double error, double low, double high) {
        double gap = IntStream.range(1, points.length)
                .mapToDouble(k -> points[k] - points[k - 1])
                .min()
                .orElse(0);
        // Beside a hole, the least gap is wider than the finest cell.
        return DoubleStream.of(gap, gap / 2)
                .boxed()
                .flatMap(finest -> DoubleStream.of(points[0] - low, high - points[points.length - 1])
                        .mapToObj(edge -> fitFromEdge(points, error, low, high, finest, edge)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The outermost centre is half a cell from the edge, which counts that level's cells; rounding may put the count off by one. */
    private static Optional<Halvings> fitFromEdge(
            double[] points, double error, double low, double high, double gap, double edge) {
        long halvings = (long) Math.ceil(Math.log(2 * edge / gap) / Math.log(2) - 0.2);
        if (!(edge > 0 && gap > 0) || halvings < 0 || halvings > MOST_LEVELS) {
            return Optional.empty();
        }
        long atEdge = Math.round((high - low) / (2 * edge));
        return LongStream.of(atEdge, atEdge - 1, atEdge + 1)
                .filter(cells -> cells > 0 && cells < (1L << 29) >> halvings)
                .mapToObj(cells -> fit(points, error, low, high, cells << (halvings + 1)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Halvings> fit(double[] points, double error, double low, double high, long units) {
        double unit = (high - low) / units;
        long[] at = Arrays.stream(points)
                .mapToLong(point -> Math.round((point - low) / unit))
                .toArray();
        double tolerance = Math.min(0.3 * unit, AxisFit.tolerance(unit, error, low, high));
        if (IntStream.range(0, at.length)
                .anyMatch(k -> at[k] <= 0 || at[k] >= units || Math.abs(points[k] - low - at[k] * unit) > tolerance)) {
            return Optional.empty();
        }
        IntSummaryStatistics zeros =
                Arrays.stream(at).mapToInt(Long::numberOfTrailingZeros).summaryStatistics();
        int coarsest = zeros.getMax();
        if (zeros.getMin() == coarsest || Long.numberOfTrailingZeros(units) <= coarsest) {
            return Optional.empty();
        }
        return Optional.of(new Halvings(
                low,
                high,
                (int) (units >> (coarsest + 1)),
                Arrays.stream(at)
                        .mapToInt(k -> coarsest - Long.numberOfTrailingZeros(k))
                        .toArray(),
                Arrays.stream(at)
                        .map(k -> k >> (Long.numberOfTrailingZeros(k) + 1))
                        .toArray()));
    }

    int roots() {
        return roots;
    }

    int level(int point) {
        return levels[point];
    }

    int finest() {
        return Arrays.stream(levels).max().orElse(0);
    }

    /** Returns the cell around a point. */
    Span cell(int point) {
        return Span.equal(low, high, (long) roots << levels[point], indices[point], 1);
    }

    /** Returns the lower face of the cell around a point, counted in cells of a level that is no coarser. */
    int start(int point, int level) {
        return Math.toIntExact(indices[point] << (level - levels[point]));
    }
}
