package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Values;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A mesh known from the centres of its cells, which come in any order. Only the different coordinates are held in memory. */
public final class RowLayout implements Layout {
    private final Site site;
    private final Rows rows;
    private final IntFunction<Values> columns;
    private final List<Direction> active;
    private final List<PointCells> axes;
    private final Mesh mesh;

    /** Places {@code count} rows, of which {@code columns} gives each variable. */
    public RowLayout(
            Site site,
            long count,
            Map<Direction, Values> coordinates,
            IntFunction<Values> columns,
            LongFunction<String> place) {
        this.site = site;
        this.columns = columns;
        rows = new Rows(count, coordinates, place);
        List<Direction> several =
                Direction.ALL.stream().filter(axis -> rows.distinct(axis) > 1).toList();
        site.requireFlowAlong(several);
        Map<Direction, PointCells> found = fit(several);
        active = List.copyOf(found.keySet());
        site.requireFlowAlong(active);
        axes = Direction.ALL.stream()
                .map(axis -> Objects.requireNonNullElseGet(found.get(axis), () -> PointCells.across(site, axis, rows)))
                .toList();
        Mesh.Kind kind = found.values().stream()
                .map(cells -> cells.kind)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        boolean rectilinear = found.values().stream().allMatch(cells -> cells.whole.count() > 1);
        long leaves = rectilinear ? requireEachCellOnce() : count;
        mesh = site.mesh(
                kind,
                active,
                axes.stream().map(cells -> cells.whole).toList(),
                axis -> along(axis).roots,
                leaves,
                axis -> (along(axis).whole.high() - along(axis).whole.low())
                        / Math.scalb((double) along(axis).roots, along(axis).finest()));
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int parts() {
        return Math.toIntExact((rows.count + PART_CELLS - 1) / PART_CELLS);
    }

    @Override
    public void read(int part, CellBlock block, int[] variables, double[][] into, Runnable filled) {
        int[] points = new int[CellBlock.CAPACITY];
        int[] kept = new int[CellBlock.CAPACITY];
        boolean ghosts = mesh.leafCells() < rows.count;
        long end = Math.min(rows.count, (part + 1L) * PART_CELLS);
        block.patch(Optional.empty());
        for (long first = (long) part * PART_CELLS; first < end; first += CellBlock.CAPACITY) {
            int size = (int) Math.min(CellBlock.CAPACITY, end - first);
            for (int v = 0; v < into.length; v++) {
                columns.apply(variables[v]).read(first, size, into[v], 0);
            }
            int[] levels = block.levels();
            Arrays.fill(levels, 0, size, 0);
            for (Direction axis : Direction.ALL) {
                double[] centre = block.centre(axis);
                double[] width = block.width(axis);
                PointCells cells = along(axis);
                rows.points(axis, first, size, centre, points);
                for (int k = 0; k < size; k++) {
                    centre[k] = cells.centres[points[k]];
                    width[k] = cells.widths[points[k]];
                    levels[k] = Math.max(levels[k], cells.levels[points[k]]);
                }
            }
            long start = first;
            block.size(ghosts ? dropGhosts(block, size, into, kept) : size);
            block.place(cell -> rows.place.apply(start + (ghosts ? kept[cell] : cell)));
            if (block.size() > 0) {
                filled.run();
            }
        }
    }

    private static int dropGhosts(CellBlock block, int size, double[][] variables, int[] kept) {
        int count = 0;
        for (int k = 0; k < size; k++) {
            if (block.width(Direction.X)[k] > 0 && block.width(Direction.Y)[k] > 0 && block.width(Direction.Z)[k] > 0) {
                block.levels()[count] = block.levels()[k];
                kept[count++] = k;
            }
        }
        List<double[]> arrays = new ArrayList<>(Arrays.asList(variables));
        Direction.ALL.forEach(axis -> Collections.addAll(arrays, block.centre(axis), block.width(axis)));
        for (double[] array : arrays) {
            for (int k = 0; k < count; k++) {
                array[k] = array[kept[k]];
            }
        }
        return count;
    }

    private PointCells along(Direction axis) {
        return axes.get(axis.ordinal());
    }

    private Map<Direction, PointCells> fit(List<Direction> several) {
        // No two cells of a line share the coordinate along it, while those across it may change with the level.
        Optional<Direction> line = several.stream()
                .filter(axis -> rows.distinct(axis) == rows.count)
                .min(Comparator.comparing(axis -> !site.varying().contains(axis)));
        List<Direction> fitted = line.map(List::of).orElse(several);
        double product = fitted.stream().mapToDouble(rows::distinct).reduce(1, (a, b) -> a * b);
        Optional<Map<Direction, PointCells>> refined =
                product > rows.count ? RefinedRows.fit(site, rows, fitted) : Optional.empty();
        if (refined.isPresent()) {
            return refined.get();
        }
        Map<Direction, PointCells> found = new EnumMap<>(Direction.class);
        try {
            fitted.forEach(axis -> found.put(
                    axis,
                    PointCells.of(
                            rows.distinct(axis),
                            AxisFit.of(
                                    site,
                                    axis,
                                    rows.ticks(axis).points(),
                                    rows.ticks(axis).error()))));
        } catch (InputException e) {
            if (fitted.size() == 1 && !String.valueOf(e.getMessage()).contains("cover")) {
                // If the line is refined, this names its hole or overlap more exactly.
                RefinedRows.fit(site, rows, fitted);
            }
            Map<Direction, double[]> ranges = new EnumMap<>(Direction.class);
            several.forEach(axis -> ranges.put(axis, new double[] {
                rows.ticks(axis).points()[0], rows.ticks(axis).points()[rows.distinct(axis) - 1]
            }));
            throw site.advised(e, ranges);
        }
        return found;
    }

    private long requireEachCellOnce() {
        int[] counts = Direction.ALL.stream()
                .mapToInt(axis -> active.contains(axis) ? along(axis).whole.count() : 1)
                .toArray();
        int[] skipped = axes.stream().mapToInt(cells -> cells.skipped).toArray();
        double all = (double) counts[0] * counts[1] * counts[2];
        if (all > Math.max(1e6, 16.0 * rows.count)) {
            throw new InputException(
                    site.source() + " has only " + rows.count + " of the " + counts[0] + "x" + counts[1] + "x"
                            + counts[2] + " cells that its coordinates call for; do its cells lie in rows along "
                            + site.geometry().description() + " coordinates?");
        }
        long[] seen = new long[Math.toIntExact((long) all / Long.SIZE + 1)];
        rows.forEach((row, point) -> {
            long cell = 0;
            for (int a = 2; a >= 0; a--) {
                int index = counts[a] == 1 ? 0 : point[a] - skipped[a];
                if (index < 0 || index >= counts[a]) {
                    return;
                }
                cell = cell * counts[a] + index;
            }
            if ((seen[(int) (cell >> 6)] & 1L << cell) != 0) {
                throw new InputException(rows.place.apply(row) + ": the cell at " + centre(cell, counts)
                        + " appears twice; are there ghost cells between blocks, or several snapshots in one file?");
            }
            seen[(int) (cell >> 6)] |= 1L << cell;
        });
        long missing = (long) all - Arrays.stream(seen).map(Long::bitCount).sum();
        if (missing > 0) {
            long first = LongStream.range(0, (long) all)
                    .filter(cell -> (seen[(int) (cell >> 6)] & 1L << cell) == 0)
                    .findFirst()
                    .orElseThrow();
            throw site.complaint(
                    missing + " cells are missing, the first at " + centre(first, counts) + "; is a block absent?");
        }
        return (long) all;
    }

    private String centre(long cell, int[] counts) {
        long[] index = {cell % counts[0], cell / counts[0] % counts[1], cell / counts[0] / counts[1]};
        return active.stream()
                .map(axis -> axis.label() + " = " + (float) along(axis).whole.centre((int) index[axis.ordinal()]))
                .collect(Collectors.joining(", "));
    }
}
