package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Lattice;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Mesh;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Works out the mesh of arrays: columns of a table, fields with an array for each coordinate, or fields alone. */
public final class FieldLayout {
    /** Each row with widths of its own takes some hundred bytes. */
    private static final long MOST_ROWS_WITH_WIDTHS = 200_000;

    private final Site site;
    private final Map<Quantity, Cells.Array> geometry;
    private final Cells.Array density;
    private final IntFunction<Values> variables;
    private final LongFunction<String> place;
    private final List<Direction> given;

    private FieldLayout(
            Site site,
            Map<Quantity, Cells.Array> geometry,
            Cells.Array density,
            IntFunction<Values> variables,
            LongFunction<String> place) {
        this.site = site;
        this.geometry = geometry;
        this.density = density;
        this.variables = variables;
        this.place = place;
        given = Direction.ALL.stream()
                .filter(axis -> geometry.containsKey(Quantity.X.along(axis)))
                .toList();
    }

    /** Places variables that all have the shape and order of the density, given the coordinates and widths that there are. */
    public static Layout of(
            Site site,
            Map<Quantity, Cells.Array> geometry,
            Cells.Array density,
            IntFunction<Values> variables,
            LongFunction<String> place) {
        if (density.size() == 0) {
            throw new InputException(site.source() + " has no cells");
        }
        FieldLayout fields = new FieldLayout(site, geometry, density, variables, place);
        boolean rows = !fields.given.isEmpty()
                && fields.given.stream()
                        .allMatch(axis -> fields.coordinate(axis).size() == density.size());
        return rows ? fields.rows() : fields.block();
    }

    private Cells.Array coordinate(Direction axis) {
        return Objects.requireNonNull(geometry.get(Quantity.X.along(axis)));
    }

    private Layout rows() {
        if (given.size() == 1 && isPlainLine(given.get(0))) {
            return oneBlock(given, axis -> Coordinates.cells((int) density.size()));
        }
        Map<Direction, Values> coordinates = new EnumMap<>(Direction.class);
        given.forEach(axis -> coordinates.put(axis, coordinate(axis).values()));
        List<String> notes = new ArrayList<>();
        boolean widths = density.size() <= MOST_ROWS_WITH_WIDTHS
                && given.stream().anyMatch(axis -> width(axis).isPresent());
        try {
            Layout layout = new RowLayout(site.noting(notes::add), density.size(), coordinates, variables, place);
            if (!widths
                    || layout.mesh().kind() != Mesh.Kind.STRETCHED
                    || !layout.mesh().shape().axes().stream()
                            .allMatch(axis -> width(axis).isPresent())
                    || !notes.isEmpty()) {
                notes.forEach(site.notes());
                return layout;
            }
        } catch (InputException e) {
            if (!widths
                    || given.stream()
                            .anyMatch(axis ->
                                    site.stated().contains(axis) && width(axis).isEmpty())) {
                throw e;
            }
        }
        return new BlockLayout(
                site, LongStream.range(0, density.size()).mapToObj(this::cell).toList(), false);
    }

    private Optional<Values> width(Direction axis) {
        return Optional.ofNullable(geometry.get(Quantity.DX.along(axis)))
                .filter(array -> array.size() == density.size())
                .map(Cells.Array::values);
    }

    private Block cell(long row) {
        List<Coordinates> axes = Direction.ALL.stream()
                .map(axis -> {
                    if (!given.contains(axis)) {
                        return Coordinates.NONE;
                    }
                    Values centres = coordinate(axis).values();
                    double centre = centres.get(row);
                    return width(axis)
                            .map(widths -> {
                                double width = widths.get(row);
                                return Coordinates.between(
                                        centre - width / 2,
                                        centre + width / 2,
                                        1,
                                        centres.rounding().of(centre)
                                                + widths.rounding().of(width));
                            })
                            .orElseGet(() -> Coordinates.centres(new double[] {centre}, centres.rounding()));
                })
                .toList();
        return new Block(
                axes, variable -> variables.apply(variable).from(row), Direction.ALL, -1, cell -> place.apply(row));
    }

    /** Equal cells in order need no list of their coordinates, which for a line is as long as the table. */
    private boolean isPlainLine(Direction axis) {
        long count = density.size();
        if (!site.stated().contains(axis) || count > Integer.MAX_VALUE) {
            return false;
        }
        Span span = Span.equal(site.low(axis), site.high(axis), count, 0, (int) count);
        Values values = coordinate(axis).values();
        double tolerance = AxisFit.tolerance(
                span.width(0),
                values.rounding().of(Math.max(Math.abs(span.centre(0)), Math.abs(span.centre((int) count - 1)))),
                span.low(),
                span.high());
        double[] batch = new double[CellBlock.CAPACITY];
        for (int row = 0; row < count; row++) {
            if (row % batch.length == 0) {
                values.read(row, (int) Math.min(batch.length, count - row), batch, 0);
            }
            if (!(Math.abs(batch[row % batch.length] - span.centre(row)) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    private Layout block() {
        Map<Direction, Long> lengths = new EnumMap<>(Direction.class);
        given.stream()
                .filter(axis -> coordinate(axis).size() > 1)
                .forEach(axis -> lengths.put(axis, coordinate(axis).size()));
        IndexOrder order = IndexOrder.of(site, density, lengths);
        Function<Direction, Coordinates> cells = axis -> coordinates(axis, order.cells(axis));
        return lengths.keySet().stream().map(cells).allMatch(FieldLayout::rises)
                ? oneBlock(order.fastestFirst(), cells)
                : unsorted(order, cells);
    }

    private static boolean rises(Coordinates cells) {
        return IntStream.range(1, cells.count()).allMatch(k -> cells.centre(k) > cells.centre(k - 1));
    }

    /** Coordinates that fall, as in a picture, or that have no order, make each cell a row of a table. */
    private Layout unsorted(IndexOrder order, Function<Direction, Coordinates> cells) {
        Map<Direction, Values> perCell = new EnumMap<>(Direction.class);
        long stride = 1;
        for (Direction axis : Stream.concat(order.fastestFirst().stream(), given.stream())
                .distinct()
                .toList()) {
            Coordinates own = given.contains(axis)
                    ? cells.apply(axis)
                    : Coordinates.between(site.low(axis), site.high(axis), order.cells(axis), 0);
            perCell.put(
                    axis,
                    Lattice.spread(
                            IntStream.range(0, own.count())
                                    .mapToDouble(own::centre)
                                    .toArray(),
                            stride,
                            given.contains(axis) ? coordinate(axis).values().rounding() : Rounding.DOUBLES));
            stride *= own.count();
        }
        return new RowLayout(site, density.size(), perCell, variables, place);
    }

    private Coordinates coordinates(Direction axis, int cells) {
        if (!given.contains(axis)) {
            return Coordinates.cells(cells);
        }
        Values values = coordinate(axis).values();
        long size = coordinate(axis).size();
        if (size != cells && size != cells + 1L) {
            throw site.complaint(axis.label() + " has " + size + " values, but the density has " + cells + " along it");
        }
        return size == cells
                ? Coordinates.centres(values.get(0, cells), values.rounding())
                : Coordinates.faces(values.get(0, cells + 1), values.rounding());
    }

    private Layout oneBlock(List<Direction> fastestFirst, Function<Direction, Coordinates> cells) {
        List<Direction> order = Stream.concat(fastestFirst.stream(), Direction.ALL.stream())
                .distinct()
                .toList();
        List<Coordinates> axes = Direction.ALL.stream()
                .map(axis -> fastestFirst.contains(axis) || given.contains(axis) ? cells.apply(axis) : Coordinates.NONE)
                .toList();
        return new BlockLayout(site, List.of(new Block(axes, variables, order, -1, place)), false);
    }
}
