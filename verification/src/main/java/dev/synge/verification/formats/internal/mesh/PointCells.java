package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each different value of a coordinate, the true centre, width and level of the cells that have it. */
final class PointCells {
    final double[] centres;

    /** 0 for a ghost cell. */
    final double[] widths;

    final int[] levels;
    final Span whole;
    final Mesh.Kind kind;
    final int roots;
    final int skipped;

    private PointCells(int points, Span whole, Mesh.Kind kind, int roots, int skipped) {
        centres = new double[points];
        widths = new double[points];
        levels = new int[points];
        this.whole = whole;
        this.kind = kind;
        this.roots = roots;
        this.skipped = skipped;
    }

    static PointCells of(int points, AxisFit.Fit fit) {
        Span span = fit.span();
        boolean refined = fit.kind() == Mesh.Kind.REFINED;
        double widest =
                IntStream.range(0, span.count()).mapToDouble(span::width).max().orElseThrow();
        PointCells cells = new PointCells(
                points,
                span,
                fit.kind(),
                refined ? (int) Math.round((span.high() - span.low()) / widest) : span.count(),
                fit.skipped());
        span.fill(0, span.count(), cells.centres, cells.widths, fit.skipped());
        for (int k = 0; refined && k < span.count(); k++) {
            cells.levels[k + fit.skipped()] = Math.getExponent(1.5 * widest / span.width(k));
        }
        return cells;
    }

    static PointCells of(int points, Halvings halvings) {
        PointCells cells = new PointCells(points, halvings.cell(0), Mesh.Kind.REFINED, halvings.roots(), 0);
        for (int k = 0; k < points; k++) {
            halvings.cell(k).fill(0, 1, cells.centres, cells.widths, k);
            cells.levels[k] = halvings.level(k);
        }
        return cells;
    }

    /** Returns the one cell across a line or a slice. */
    static PointCells across(Site site, Direction axis, Rows rows) {
        double[] points = rows.distinct(axis) == 0
                ? new double[] {Double.NaN}
                : rows.ticks(axis).points();
        Span span = site.across(axis, points[0], points[points.length - 1]);
        PointCells cells = new PointCells(points.length, span, Mesh.Kind.UNIFORM, 1, 0);
        Arrays.setAll(cells.centres, k -> site.varying().contains(axis) ? points[k] : span.centre(0));
        Arrays.fill(cells.widths, span.width(0));
        return cells;
    }

    int finest() {
        return Arrays.stream(levels).max().orElseThrow();
    }
}
