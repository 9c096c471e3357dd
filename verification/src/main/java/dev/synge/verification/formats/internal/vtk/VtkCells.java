package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.data.VectorNames;
import dev.synge.verification.formats.internal.vtk.VtkFile.Data;
import dev.synge.verification.formats.internal.vtk.VtkFile.Piece;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the arrays of a VTK file, and makes blocks of its pieces. */
final class VtkCells {
    /** The bits of vtkGhostType for a cell that another piece owns, that is refined, or that is hidden. */
    private static final int GHOST_CELL = 1 | 8 | 32;

    private final VtkFile vtk;
    private final BiFunction<String, Integer, String> component;
    private final UnaryOperator<List<Coordinates>> better;
    private final boolean onPoints;
    private final List<Data> arrays;

    VtkCells(VtkFile vtk, BiFunction<String, Integer, String> component, UnaryOperator<List<Coordinates>> better) {
        this.vtk = vtk;
        this.component = component;
        this.better = better;
        onPoints = vtk.onPoints();
        List<Data> all = vtk.pieces().get(0).data.stream()
                .filter(data -> data.components() <= 3 && !data.marksGhosts())
                .toList();
        List<Data> own =
                all.stream().filter(data -> data.onPoints() == onPoints).toList();
        List<Optional<Quantity>> known = VariableNames.quantities(names(own), Map.of());
        // A staggered code keeps its velocity on the points.
        Stream<Data> staggered = all.stream()
                .filter(data -> data.onPoints()
                        && !onPoints
                        && VariableNames.quantities(names(List.of(data)), Map.of()).stream()
                                .anyMatch(quantity ->
                                        quantity.filter(Quantity::isFlow).isPresent() && !known.contains(quantity)));
        arrays = Stream.concat(own.stream(), staggered).toList();
    }

    Dump dump(boolean renamed) {
        if (renamed && arrays.stream().anyMatch(data -> data.digits() == XmlVtk.TEXT_DIGITS)) {
            return Dump.unusable(vtk.path(), "is a VTK file, which names its own variables; leave out --columns");
        }
        Piece first = vtk.pieces().get(0);
        List<String> names = new ArrayList<>(names(arrays));
        if (onPoints && vtk.listsPoints()) {
            IntStream.range(0, 3).forEach(k -> names.add(VectorNames.component("Points", k)));
        }
        Dump dump = new Dump(vtk.path(), names, this::cells);
        first.otherTypes.forEach((name, type) ->
                dump.cannotRead(name, "has the type " + type + ", which is not read; store it as floats or doubles"));
        for (Data data : first.data) {
            if (data.components() > 3) {
                dump.cannotRead(
                        data.name(), "has " + data.components() + " components; store a vector with three at most");
            } else if (!arrays.contains(data) && !data.marksGhosts()) {
                dump.ignoring(List.of(data.name() + (data.onPoints() ? " (point data)" : " (cell data)")));
            }
        }
        List<String> averaged = arrays.stream()
                .filter(data -> data.onPoints() != onPoints)
                .map(Data::name)
                .toList();
        if (!averaged.isEmpty()) {
            dump.noting(vtk.path() + " has " + Reading.shown(String.join(", ", averaged), 100)
                    + " on the points. Each cell gets the mean of its corners, which adds an error of second order.");
        }
        if (!vtk.listsPoints()) {
            dump.along(Reading.axes(first.mesh.get().lattice.orElseThrow().stream()
                    .mapToInt(points -> points.count() - (onPoints ? 0 : 1))
                    .toArray()));
        }
        return dump.withDigits(arrays.stream().mapToInt(Data::digits).min().orElse(0));
    }

    private List<String> names(List<Data> some) {
        return some.stream()
                .flatMap(data -> IntStream.range(0, data.components())
                        .mapToObj(k -> data.components() == 1 ? data.name() : component.apply(data.name(), k)))
                .toList();
    }

    private Cells cells() {
        List<Piece> pieces = vtk.all().get();
        if (onPoints && pieces.size() == 1 && vtk.listsPoints()) {
            PieceMesh mesh = pieces.get(0).mesh.get();
            if (mesh.lattice.isEmpty()) {
                return new Cells.Fields(Stream.concat(values(pieces.get(0), mesh).stream(), mesh.positions.stream())
                        .map(values -> new Cells.Array(mesh.points, values))
                        .toList());
            }
        }
        List<Block> blocks =
                Reading.inParallel(pieces, piece -> Reading.guarded(vtk.path(), () -> blocks(piece))).stream()
                        .flatMap(List::stream)
                        .map(block -> new Block(
                                better.apply(block.axes().stream()
                                        .map(VtkCells::orNone)
                                        .toList()),
                                block.variables()))
                        .toList();
        return new Cells.Blocks(onPoints ? withoutSharedPoints(blocks) : blocks);
    }

    /** A lone point at 0 is how VTK writes an axis that the mesh lacks. */
    private static Coordinates orNone(Coordinates axis) {
        return axis.kind() == Coordinates.Kind.CENTRES && axis.count() == 1 && axis.position(0) == 0
                ? Coordinates.NONE
                : axis;
    }

    private List<Values> values(Piece piece, PieceMesh mesh) {
        return arrays.stream()
                .map(wanted -> piece.data.stream()
                        .filter(data -> data.name().equals(wanted.name())
                                && data.onPoints() == wanted.onPoints()
                                && data.components() == wanted.components())
                        .findFirst()
                        .orElseThrow(() -> Reading.damaged(vtk.path(), "its pieces hold different variables")))
                .flatMap(data -> data.read(data.onPoints() ? mesh.points : mesh.cells).stream()
                        .map(values -> data.onPoints() == onPoints ? values : mesh.averaged(values)))
                .toList();
    }

    private List<Block> blocks(Piece piece) {
        PieceMesh mesh = piece.mesh.get();
        List<Values> values = values(piece, mesh);
        BitSet ghosts = ghosts(piece, onPoints ? mesh.points : mesh.cells);
        if (!onPoints) {
            return ghosts.isEmpty() && mesh.isBlock()
                    ? List.of(new Block(
                            mesh.lattice.orElseThrow().stream()
                                    .map(axis -> (axis.count() > 1 ? axis.asFaces() : axis.asCentres()).get())
                                    .toList(),
                            values::get))
                    : mesh.rows(vtk.path(), values, cell -> !ghosts.get(cell));
        }
        List<PieceMesh.Points> lattice = mesh.lattice.orElseThrow(
                () -> new InputException(
                        vtk.path()
                                + " has its variables on the points of several pieces, which do not lie in rows along x; save it as one piece, or with cell data"));
        int first = ghosts.nextClearBit(0);
        int last = ghosts.previousClearBit(Math.toIntExact(mesh.points - 1));
        if (last < first) {
            return List.of();
        }
        // The points that the piece owns make a box, from the first of them to the last.
        List<Coordinates> axes = new ArrayList<>();
        for (PieceMesh.Points axis : lattice) {
            axes.add(axis.asCentres().get().trimmed(first % axis.count(), axis.count() - 1 - last % axis.count()));
            first /= axis.count();
            last /= axis.count();
        }
        return List.of(new Block(axes, values::get));
    }

    private BitSet ghosts(Piece piece, long count) {
        BitSet ghosts = new BitSet();
        for (Data data : piece.data) {
            if (data.marksGhosts() && data.onPoints() == onPoints) {
                int bits = data.name().equals("vtkGhostType") && !onPoints ? GHOST_CELL : -1;
                double[] marks = data.read(count).get(0).get(0, Math.toIntExact(count));
                IntStream.range(0, marks.length)
                        .filter(k -> ((int) marks[k] & bits) != 0)
                        .forEach(ghosts::set);
            }
        }
        return ghosts;
    }

    /** Two pieces both hold the points where they meet; these are left to the lower one. */
    private static List<Block> withoutSharedPoints(List<Block> blocks) {
        List<Set<Float>> ends = Direction.ALL.stream()
                .map(axis -> blocks.stream()
                        .map(block -> block.along(axis))
                        .map(points -> (float) points.position(points.count() - 1))
                        .collect(Collectors.toSet()))
                .toList();
        return blocks.stream()
                .map(block -> new Block(
                        Direction.ALL.stream()
                                .map(axis -> {
                                    Coordinates points = block.along(axis);
                                    return points.count() > 1
                                                    && ends.get(axis.ordinal()).contains((float) points.position(0))
                                            ? points.trimmed(1, 0)
                                            : points;
                                })
                                .toList(),
                        block.variables()))
                .toList();
    }
}
