package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.exact.Direction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Works out a refined mesh from the centres of its leaves. One axis tells each row's level, and that gives its widths along the others. */
final class RefinedRows {
    private RefinedRows() {}

    /** Returns the cells of the axes that have several, if the rows are those of a refined mesh, and refuses holes and overlaps. */
    static Optional<Map<Direction, PointCells>> fit(Site site, Rows rows, List<Direction> candidates) {
        Optional<Direction> lead =
                candidates.stream().filter(site.stated()::contains).max(Comparator.comparingInt(rows::distinct));
        Optional<Halvings> first = lead.flatMap(axis ->
                Halvings.fit(rows.ticks(axis).points(), rows.ticks(axis).error(), site.low(axis), site.high(axis)));
        if (first.isEmpty()) {
            return Optional.empty();
        }
        int leading = lead.orElseThrow().ordinal();
        Halvings leader = first.get();
        int[][] levelsOfPoint = Direction.ALL.stream()
                .map(axis -> new int[Math.max(1, rows.distinct(axis))])
                .toArray(int[][]::new);
        rows.forEach((row, point) -> {
            for (int a = 0; a < 3; a++) {
                levelsOfPoint[a][point[a]] |= 1 << leader.level(point[leading]);
            }
        });
        Map<Direction, Halvings> axes = new EnumMap<>(Map.of(lead.get(), leader));
        for (Direction axis : candidates) {
            int[] masks = levelsOfPoint[axis.ordinal()];
            boolean oneEachLevel = Arrays.stream(masks).map(Integer::bitCount).sum()
                    == Integer.bitCount(Arrays.stream(masks).reduce(0, (a, b) -> a | b));
            if (axis != lead.get() && !oneEachLevel) {
                Optional<Halvings> cells = Arrays.stream(masks).allMatch(mask -> Integer.bitCount(mask) == 1)
                        ? follow(
                                site,
                                axis,
                                rows.ticks(axis),
                                Arrays.stream(masks)
                                        .map(Integer::numberOfTrailingZeros)
                                        .toArray())
                        : Optional.empty();
                if (cells.isEmpty()) {
                    return Optional.empty();
                }
                axes.put(axis, cells.get());
            }
        }
        requireTiling(site, rows, axes, leader.finest());
        Map<Direction, PointCells> result = new EnumMap<>(Direction.class);
        axes.forEach((axis, cells) -> result.put(axis, PointCells.of(rows.distinct(axis), cells)));
        return Optional.of(result);
    }

    private static Optional<Halvings> follow(Site site, Direction axis, Ticks ticks, int[] levels) {
        double[] points = ticks.points();
        double[] previous = new double[Integer.SIZE];
        Arrays.fill(previous, Double.NEGATIVE_INFINITY);
        double narrowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < points.length; k++) {
            double asRoot = Math.scalb(points[k] - previous[levels[k]], levels[k]);
            narrowest = asRoot < 0.75 * narrowest || (levels[k] == 0 && asRoot < 1.25 * narrowest) ? asRoot : narrowest;
            previous[levels[k]] = points[k];
        }
        double root = narrowest;
        double least = IntStream.range(0, points.length)
                .mapToDouble(k -> points[k] - Math.scalb(root, -1 - levels[k]))
                .min()
                .orElseThrow();
        double most = IntStream.range(0, points.length)
                .mapToDouble(k -> points[k] + Math.scalb(root, -1 - levels[k]))
                .max()
                .orElseThrow();
        boolean stated = site.stated().contains(axis);
        double low = stated ? site.low(axis) : Site.plainest(least, 2 * ticks.error());
        double high = stated ? site.high(axis) : Site.plainest(most, 2 * ticks.error());
        long roots = Math.round((high - low) / root);
        if (roots < 1 || Math.scalb((double) roots, Arrays.stream(levels).max().orElseThrow()) > Integer.MAX_VALUE) {
            return Optional.empty();
        }
        long[] indices = IntStream.range(0, points.length)
                .mapToLong(k -> (long) Math.floor(Math.scalb((points[k] - low) / (high - low) * roots, levels[k])))
                .toArray();
        Halvings cells = new Halvings(low, high, (int) roots, levels, indices);
        boolean fits = IntStream.range(0, points.length)
                .allMatch(k -> points[k] > low
                        && points[k] < high
                        && Math.abs(cells.cell(k).centre(0) - points[k])
                                <= AxisFit.tolerance(cells.cell(k).width(0), 4 * ticks.error(), low, high));
        if (!fits && stated && Math.abs(least - low) + Math.abs(most - high) > 0.1 * root) {
            throw site.otherRange(axis, least, most, root);
        }
        return fits ? Optional.of(cells) : Optional.empty();
    }

    private static void requireTiling(Site site, Rows rows, Map<Direction, Halvings> axes, int finest) {
        List<Direction> active = List.copyOf(axes.keySet());
        List<Halvings> cells = List.copyOf(axes.values());
        Tiling tiling = new Tiling();
        LongStream.Builder firstRows = LongStream.builder();
        int[] box = {0, 1, 0, 1, 0, 1};
        int[] region = box.clone();
        axes.forEach((axis, halvings) -> region[2 * axis.ordinal() + 1] = halvings.roots() << finest);
        rows.forEach((row, point) -> {
            for (int k = 0; k < active.size(); k++) {
                int a = active.get(k).ordinal();
                box[2 * a] = cells.get(k).start(point[a], finest);
                box[2 * a + 1] = box[2 * a] + (1 << (finest - cells.get(k).level(point[a])));
            }
            if (!tiling.extend(box)) {
                tiling.add(box);
                firstRows.add(row);
            }
        });
        tiling.check(region, active, (axis, corner) -> {
                    Span any = cells.get(active.indexOf(axis)).cell(0);
                    return any.low() + (any.high() - any.low()) * corner / region[2 * axis.ordinal() + 1];
                })
                .ifPresent(fault -> {
                    long[] firsts = firstRows.build().toArray();
                    throw fault.complaint(site, run -> rows.place.apply(firsts[run]));
                });
    }
}
