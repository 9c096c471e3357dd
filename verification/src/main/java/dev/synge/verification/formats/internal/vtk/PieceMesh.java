package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Lattice;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points and cells of one piece of a VTK file, whatever its kind of dataset. */
final class PieceMesh {
    /** Corners are taken to be on a face of a box if they are within this fraction of its width, beside their rounding. */
    private static final double FLAT = 1e-6;

    private static final int BATCH = 1024;

    final long points;
    final long cells;

    /** The points along each axis, if they rise in rows, columns and planes, with x varying fastest. */
    final Optional<List<Points>> lattice;

    /** Each coordinate of every point. */
    final List<Values> positions;

    private final Supplier<IntFunction<int[]>> corners;
    private final BooleanSupplier inOrder;

    /**
     * The points along one axis.
     *
     * @param count how many
     * @param asFaces the cells between them, if there are two or more
     * @param asCentres the cells around them
     * @param rounding how they were stored
     */
    record Points(int count, Supplier<Coordinates> asFaces, Supplier<Coordinates> asCentres, Rounding rounding) {
        static Points of(double[] positions, Rounding rounding) {
            return new Points(
                    positions.length,
                    () -> Coordinates.faces(positions, rounding),
                    () -> Coordinates.centres(positions, rounding),
                    rounding);
        }

        /** Origin and spacing may have been printed with few digits, and the spacing's error adds up. */
        static Points spaced(String origin, String spacing, long first, int count) {
            double start = NumberText.parse(origin).orElseThrow();
            double step = NumberText.parse(spacing).orElseThrow();
            double error = Math.min(0.1 * Math.abs(step), 5e-6 * (Math.abs(start) + Math.abs(step * (first + count))));
            Rounding printed = new Rounding(Rounding.Kind.DIGITS, 6, -400);
            return new Points(
                    count,
                    () -> Coordinates.between(
                            start + first * step, start + (first + count - 1) * step, count - 1, error),
                    () -> Coordinates.centres(
                            IntStream.range(0, count)
                                    .mapToDouble(k -> start + (first + k) * step)
                                    .toArray(),
                            printed),
                    printed);
        }

        private double[] ticks() {
            return IntStream.range(0, count)
                    .mapToDouble(asCentres.get()::position)
                    .toArray();
        }
    }

    /**
     * The points of each cell of an unstructured grid, as one list.
     *
     * @param list the numbers of the points
     * @param length the list's length
     * @param counted whether the points of each cell follow their count
     */
    record Connectivity(Values list, long length, boolean counted) {}

    private PieceMesh(
            long points,
            long cells,
            Optional<List<Points>> lattice,
            List<Values> positions,
            Supplier<IntFunction<int[]>> corners,
            BooleanSupplier inOrder) {
        this.points = points;
        this.cells = cells;
        this.lattice = lattice;
        this.positions = positions;
        this.corners = corners;
        this.inOrder = inOrder;
    }

    /** Returns an image or a rectilinear grid. */
    static PieceMesh ofAxes(List<Points> axes) {
        int[] counts = axes.stream().mapToInt(Points::count).toArray();
        return new PieceMesh(
                product(counts, 0),
                product(counts, 1),
                Optional.of(axes),
                List.of(),
                () -> cell -> corners(counts, cell),
                () -> true);
    }

    /** Returns a structured grid, with so many points along each of its own three directions. */
    static PieceMesh structured(int[] counts, VtkFile.Data points) {
        List<Values> positions = points.read(product(counts, 0));
        Optional<List<Points>> lattice = lattice(positions, product(counts, 0));
        return new PieceMesh(
                product(counts, 0),
                product(counts, 1),
                lattice,
                positions,
                () -> cell -> corners(counts, cell),
                () -> Arrays.equals(counts, counts(lattice.orElseThrow())));
    }

    /** Returns an unstructured grid. */
    static PieceMesh unstructured(
            Path file, VtkFile.Data data, long points, long cells, Supplier<Connectivity> stored) {
        List<Values> positions = data.read(points);
        Optional<List<Points>> lattice = lattice(positions, points);
        Supplier<Connectivity> connectivity = StoredArray.once(stored);
        Supplier<IntFunction<int[]>> corners = () -> {
            Connectivity all = connectivity.get();
            if (all.length() % cells != 0) {
                throw notBoxes(file, "its cells are of several kinds");
            }
            int each = (int) (all.length() / cells);
            int[] list = Arrays.stream(all.list().get(0, Math.toIntExact(all.length())))
                    .mapToInt(point -> (int) point)
                    .toArray();
            return cell -> Arrays.copyOfRange(list, cell * each + (all.counted() ? 1 : 0), (cell + 1) * each);
        };
        return new PieceMesh(
                points,
                cells,
                lattice,
                positions,
                corners,
                () -> isInOrder(counts(lattice.orElseThrow()), cells, connectivity.get()));
    }

    /** Returns whether the cells fill the lattice in its own order. */
    boolean isBlock() {
        return lattice.isPresent() && inOrder.getAsBoolean();
    }

    /** Returns the points along each of its own directions, as its first cell shows them; nothing if the cells cannot be in rows. */
    Optional<int[]> ownCounts() {
        int[] first = corners.get().apply(0).clone();
        Arrays.sort(first);
        if (first[0] != 0 || (first.length != 4 && first.length != 8) || first[2] < 2) {
            return Optional.empty();
        }
        int plane = first.length == 8 ? first[4] : Math.toIntExact(points);
        int[] counts = {first[2], plane / first[2], Math.toIntExact(points / plane)};
        return Optional.of(counts).filter(own -> product(own, 0) == points && product(own, 1) == cells);
    }

    /** Returns for each cell the mean of some values on its corners. */
    Values averaged(Values onPoints) {
        double[] all = onPoints.get(0, Math.toIntExact(points));
        IntFunction<int[]> ofCell = corners.get();
        double[] means = IntStream.range(0, Math.toIntExact(cells))
                .mapToDouble(cell -> Arrays.stream(ofCell.apply(cell))
                        .mapToDouble(point -> all[point])
                        .average()
                        .orElseThrow())
                .toArray();
        return Values.rounded(Values.of(means), onPoints.rounding());
    }

    /** Returns the cells that are kept, as blocks of those that follow one another along x. Each must be a box along the axes. */
    List<Block> rows(Path file, List<Values> variables, IntPredicate kept) {
        List<IntToDoubleFunction> place =
                IntStream.range(0, 3).mapToObj(this::coordinate).toList();
        Rounding rounding = lattice.map(axes -> axes.get(0).rounding())
                .orElseGet(() -> positions.get(0).rounding());
        IntFunction<int[]> ofCell = corners.get();
        IntFunction<double[]> boxes = cell -> box(place, ofCell.apply(cell), rounding)
                .orElseThrow(() -> notBoxes(file, "its cell " + cell + " is not such a box"));
        List<Block> blocks = new ArrayList<>();
        for (int cell = 0; cell < cells; ) {
            int first = cell++;
            if (kept.test(first)) {
                double[] box = boxes.apply(first);
                DoubleStream.Builder faces = DoubleStream.builder().add(box[0]).add(box[1]);
                for (; cell < cells && kept.test(cell); cell++) {
                    double[] next = boxes.apply(cell);
                    if (next[0] != box[1] || !Arrays.equals(next, 2, 6, box, 2, 6)) {
                        break;
                    }
                    box[1] = next[1];
                    faces.add(next[1]);
                }
                blocks.add(new Block(
                        Stream.of(faces.build().toArray(), Arrays.copyOfRange(box, 2, 4), Arrays.copyOfRange(box, 4, 6))
                                .map(ends -> ends[0] < ends[1]
                                        ? Coordinates.faces(ends, rounding)
                                        : Coordinates.centres(new double[] {ends[0]}, rounding))
                                .toList(),
                        k -> variables.get(k).from(first)));
            }
        }
        return blocks;
    }

    static InputException notBoxes(Path file, String fault) {
        return new InputException(file + " must have cells that are lines, rectangles or boxes along the axes, but "
                + fault + "; other meshes are not read from such a file");
    }

    private IntToDoubleFunction coordinate(int axis) {
        double[] all = lattice.map(axes -> axes.get(axis).ticks())
                .orElseGet(() -> positions.get(axis).get(0, Math.toIntExact(points)));
        int stride = lattice.map(axes -> Math.toIntExact(product(Arrays.copyOf(counts(axes), axis), 0)))
                .orElse(1);
        return point -> all[Objects.checkIndex(point, (int) points) / stride % all.length];
    }

    /** Returns the lower and upper end along each axis, if the points are all the corners of a box. */
    private static Optional<double[]> box(List<IntToDoubleFunction> place, int[] corners, Rounding rounding) {
        double[] box = new double[6];
        int[] sides = new int[corners.length];
        int expected = 1;
        for (int a = 0; a < 3; a++) {
            double[] own = Arrays.stream(corners).mapToDouble(place.get(a)).toArray();
            double low = Arrays.stream(own).min().orElseThrow();
            double high = Arrays.stream(own).max().orElseThrow();
            double slack = FLAT * (high - low) + 2 * rounding.of(Math.max(-low, high));
            for (int k = 0; k < own.length; k++) {
                if (!(Math.min(own[k] - low, high - own[k]) <= slack)) {
                    return Optional.empty();
                }
                sides[k] = 2 * sides[k] + (own[k] - low > high - own[k] ? 1 : 0);
            }
            box[2 * a] = low;
            box[2 * a + 1] = high;
            expected *= high > low ? 2 : 1;
        }
        return corners.length == expected && Arrays.stream(sides).distinct().count() == expected
                ? Optional.of(box)
                : Optional.empty();
    }

    private static Optional<List<Points>> lattice(List<Values> positions, long points) {
        return Lattice.of(positions, points)
                .map(axes -> axes.stream()
                        .map(axis -> Points.of(axis, positions.get(0).rounding()))
                        .toList());
    }

    private static boolean isInOrder(int[] counts, long cells, Connectivity connectivity) {
        int skipped = connectivity.counted() ? 1 : 0;
        int each = corners(counts, 0).length + skipped;
        boolean ordered = cells == product(counts, 1) && connectivity.length() == cells * each;
        for (int first = 0; ordered && first < cells; first += BATCH) {
            int count = (int) Math.min(BATCH, cells - first);
            double[] list = connectivity.list().get((long) first * each, count * each);
            for (int k = 0; ordered && k < count; k++) {
                Arrays.sort(list, k * each + skipped, (k + 1) * each);
                int[] expected = corners(counts, first + k);
                ordered = list[k * each + skipped] == expected[0]
                        && list[(k + 1) * each - 1] == expected[expected.length - 1];
            }
        }
        return ordered;
    }

    /** Returns the points of a cell of a lattice, in rising order. */
    private static int[] corners(int[] counts, int cell) {
        int[] corners = {0};
        int rest = cell;
        int stride = 1;
        for (int count : counts) {
            int half = corners.length;
            if (count > 1) {
                corners = Arrays.copyOf(corners, 2 * half);
                for (int k = 0; k < half; k++) {
                    corners[k] += rest % (count - 1) * stride;
                    corners[half + k] = corners[k] + stride;
                }
                rest /= count - 1;
            }
            stride *= count;
        }
        return corners;
    }

    private static int[] counts(List<Points> axes) {
        return axes.stream().mapToInt(Points::count).toArray();
    }

    private static long product(int[] counts, int less) {
        return Arrays.stream(counts)
                .mapToLong(count -> Math.max(1, count - less))
                .reduce(1, Math::multiplyExact);
    }
}
