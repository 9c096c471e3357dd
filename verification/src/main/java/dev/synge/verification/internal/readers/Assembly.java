package dev.synge.verification.internal.readers;

import dev.synge.solver.Axis;
import dev.synge.solver.Grid;
import dev.synge.verification.InputException;
import dev.synge.verification.check.VelocityKind;
import dev.synge.verification.problem.Interval;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.StoredSolution;
import dev.synge.verification.study.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts cells, in whatever order they came, on the problem's grid. */
final class Assembly {
    /** Files give times to 7 digits. */
    static final double SAME_TIME = 1e-6;

    private final Cells cells;
    private final Problem problem;
    private final CellStates states;
    private final List<String> notes = new ArrayList<>();
    private final Set<String> noted = new HashSet<>();

    private Assembly(Cells cells, Problem problem, Optional<VelocityKind> velocity) {
        this.cells = cells;
        this.problem = problem;
        states = new CellStates(cells, problem.gas(), velocity);
    }

    static Output of(Cells cells, OptionalDouble statedTime, Problem problem, Optional<VelocityKind> velocity) {
        if (cells.size() == 0) {
            throw new InputException(cells.name() + " has no cells");
        }
        return new Assembly(cells, problem, velocity)
                .output(cells.has(Quantity.TIME) ? OptionalDouble.of(cells.get(Quantity.TIME, 0)) : statedTime);
    }

    private Output output(OptionalDouble stated) {
        double time = stated.orElse(problem.time());
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new InputException(cells.name() + " states the time " + time);
        }
        Grid grid = grid();
        double[][] values = fill(grid);
        Column density = states.density();
        int stride = 1 + values[0].length / 10_000;
        double rounding = IntStream.iterate(0, k -> k < values[0].length, k -> k + stride)
                .mapToDouble(k -> density.resolution(values[0][k]) / 4)
                .average()
                .orElse(0);
        StoredSolution solution = new StoredSolution(
                grid, Math.abs(time - problem.time()) <= SAME_TIME * time ? problem.time() : time, values);
        return new Output(
                cells.name(),
                solution,
                stated.isPresent(),
                states.absent(),
                states.velocityKind(),
                density.digits(),
                rounding,
                notes);
    }

    private Grid grid() {
        for (Quantity axis : Stream.of(Quantity.values())
                .filter(Quantity::isCoordinate)
                .filter(cells::has)
                .toList()) {
            Column column = cells.column(axis);
            boolean used = axis == Quantity.X
                    || (axis == Quantity.Y && problem.domain().dimensions() == 2);
            for (int row = 0; row < column.size(); row++) {
                if (!Double.isFinite(column.get(row))) {
                    throw new InputException(cells.place(row) + ": a coordinate is " + column.get(row));
                }
                if (!used && column.get(row) != column.get(0)) {
                    throw new InputException(
                            cells.place(row)
                                    + (axis == Quantity.Z
                                            ? ": z varies, but only 1D and 2D output is graded; write a slice"
                                            : ": y varies, but the problem is 1D; give y = [min, max] under [domain] in the case file"));
                }
            }
        }
        Axis x = new AxisFit(
                        cells.name(),
                        "x",
                        cells.column(Quantity.X),
                        problem.domain().x())
                .fit(notes);
        Optional<Interval> height = problem.domain().y();
        if (height.isPresent() && !cells.has(Quantity.Y)) {
            throw new InputException(cells.name() + " has no y, but the problem is 2D");
        }
        return height.map(range ->
                        Grid.plane(x, new AxisFit(cells.name(), "y", cells.column(Quantity.Y), range).fit(notes)))
                .orElseGet(() -> Grid.line(x.min(), x.max(), x.cells()));
    }

    private double[][] fill(Grid grid) {
        if (grid.cells() > 4L * cells.size()) {
            throw new InputException(
                    cells.name() + " has only " + cells.size() + " of " + grid.label() + " cells; is a block absent?");
        }
        int nx = grid.x().cells();
        double[] state = new double[Variable.values().length];
        double[][] values = new double[state.length][(int) grid.cells()];
        BitSet filled = new BitSet();
        for (int row = 0; row < cells.size(); row++) {
            int i = index(grid.x(), cells.get(Quantity.X, row));
            int j = grid.dimensions() == 1 ? 0 : index(grid.y(), cells.get(Quantity.Y, row));
            if (i < 0 || j < 0) {
                continue;
            }
            if (filled.get(j * nx + i)) {
                throw new InputException(cells.place(row) + ": the cell at " + point(grid, j * nx + i)
                        + " comes twice; are there ghost cells between blocks, or several snapshots in one file?");
            }
            filled.set(j * nx + i);
            states.convert(row, state);
            inspect(row, state);
            for (int k = 0; k < state.length; k++) {
                values[k][j * nx + i] = state[k];
            }
        }
        if (filled.cardinality() < grid.cells()) {
            throw new InputException(
                    cells.name() + ": " + (grid.cells() - filled.cardinality()) + " cells are missing, the first at "
                            + point(grid, filled.nextClearBit(0)) + "; is a block absent?");
        }
        return values;
    }

    private void inspect(int row, double[] state) {
        if (!Double.isFinite(state[0] + state[1] + state[2] + state[3])) {
            noteOnce(row, "a value is not finite, or no state has these conserved densities");
        } else if (state[0] < 0 || state[3] < 0) {
            noteOnce(row, "the density or the pressure is negative");
        } else if (states.movesAlongZ(row)) {
            noteOnce(row, "the gas moves along z, which the problem does not; give tangential velocity along y");
        }
    }

    private void noteOnce(int row, String text) {
        if (noted.add(text)) {
            notes.add(cells.place(row) + ": " + text + ".");
        }
    }

    /** Returns -1 for a ghost cell. */
    private static int index(Axis axis, double coordinate) {
        double index = Math.floor((coordinate - axis.min()) / axis.spacing());
        return index >= 0 && index < axis.cells() ? (int) index : -1;
    }

    private static String point(Grid grid, int cell) {
        String x = "x = " + (float) grid.x().centre(cell % grid.x().cells());
        return grid.dimensions() == 1
                ? x
                : x + ", y = " + (float) grid.y().centre(cell / grid.x().cells());
    }
}
