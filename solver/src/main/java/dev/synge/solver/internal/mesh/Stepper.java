package dev.synge.solver.internal.mesh;

import dev.synge.solver.Boundaries;
import dev.synge.solver.CollisionTime;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Repairs;
import dev.synge.solver.Simulation;
import dev.synge.solver.SolverException;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.stage.Stages;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The time step: one or two passes of sweep, repair and recovery, redone at half the length if a repair fails. */
public final class Stepper {
    private static final int MOST_HALVINGS = 10;

    private final Field field;
    private final Stages stages;
    private final Numerics numerics;
    private final GhostCells ghosts;
    private final Workers workers;
    private final List<Tile> tiles;
    private final List<Tile> tilesWithGhosts;
    private final Sweep[] sweeps;
    private final Recovery[] recoveries;
    private final Pass pass;
    private final Field.@Nullable Densities midStep;

    private Field.Densities spare;
    private @Nullable Fallback fallback;
    private double fastestRate;
    private Repairs repairs = Repairs.NONE;
    private Repairs attemptRepairs = Repairs.NONE;

    public Stepper(
            Grid grid, Boundaries boundaries, Numerics numerics, Execution execution, Simulation.CellValues values) {
        this.numerics = numerics;
        field = new Field(grid);
        stages = Stages.of(execution.kernels());
        ghosts = new GhostCells(field, boundaries);
        spare = field.new Densities();
        boolean twoStages = numerics.scheme().integration() == Scheme.Integration.RUNGE_KUTTA_2;
        midStep = twoStages ? field.new Densities() : null;
        pass = new Pass(field.present(), spare);

        int threads = Tile.usefulThreads(field, execution.threads());
        workers = new Workers(threads);
        tiles = Tile.cut(field, threads);
        tilesWithGhosts = tiles.stream().map(tile -> tile.withGhosts(field)).toList();
        sweeps = new Sweep[threads];
        recoveries = new Recovery[threads];
        for (int worker = 0; worker < threads; worker++) {
            sweeps[worker] = new Sweep(field, stages, numerics, pass);
            recoveries[worker] = new Recovery(field, stages);
        }
        load(values);
    }

    /** The states, two or three sets of densities and the fallback's marks, and a fifth more for the collector. */
    public static double bytesNeeded(Grid grid, Scheme scheme) {
        int arrays = scheme.integration() == Scheme.Integration.ONE_STAGE ? 14 : 18;
        double rows = grid.y().cells() + (grid.dimensions() == 2 ? 2.0 * Field.GHOSTS : 0);
        double rowLength = grid.x().cells() + 2.0 * (Field.GHOSTS + ConservedRow.PADDING);
        return 1.2 * rows * rowLength * (8 * arrays + 4) + 16e6;
    }

    public Field field() {
        return field;
    }

    public Repairs repairs() {
        return repairs;
    }

    public double stableStep() {
        return numerics.cfl() / fastestRate;
    }

    /** Advances by {@code dt}, or by a power of one half of it, and returns the step taken. */
    public double step(double dt, double time) {
        for (int halvings = 0; ; halvings++) {
            double length = Math.scalb(dt, -halvings);
            Optional<Field.Cell> failure = attempt(length);
            if (failure.isEmpty()) {
                spare = field.advance(spare);
                repairs = repairs.plus(attemptRepairs).plus(new Repairs(0, 0, 0, 0, halvings));
                return length;
            }
            recover(field.present());
            if (halvings == MOST_HALVINGS) {
                Field.Cell cell = failure.get();
                throw new SolverException(field.describe(cell) + " leaves the admissible set after t = " + time
                        + ", even at first order with the step halved " + halvings + " times; it holds "
                        + field.state(cell.i(), cell.j()));
            }
        }
    }

    private void load(Simulation.CellValues values) {
        double[] margin = Stages.scratch(1);
        for (int j = 0; j < field.ny; j++) {
            ConservedRow row = field.present().row(j);
            for (int i = 0; i < field.nx; i++) {
                row.set(i + Field.GHOSTS, values.at(i, j));
                Stages.SCALAR.cells().admissibility(row, i + Field.GHOSTS, margin, 1);
                if (!(margin[0] > 0)) {
                    throw new IllegalArgumentException(
                            field.describe(new Field.Cell(i, j)) + " is not admissible: " + field.conserved(i, j));
                }
            }
        }
        ghosts.fill(field.present());
        recover(field.present()).ifPresent(cell -> {
            throw new IllegalArgumentException("no state has the densities in or beyond " + field.describe(cell));
        });
    }

    private Optional<Field.Cell> attempt(double dt) {
        CollisionTime tau = numerics.collisionTime();
        double length = Math.min(1, dt / field.grid.longestSide());
        pass.dt = dt;
        pass.baseTau = dt * tau.c1() * StrictMath.pow(length, tau.alpha1() - 1);
        pass.jumpTau = dt * tau.c2() * StrictMath.pow(length, tau.alpha2() - 1);
        attemptRepairs = Repairs.NONE;
        if (midStep == null) {
            return pass(field.present(), spare, null);
        }
        Optional<Field.Cell> failure = pass(field.present(), midStep, null);
        return failure.isPresent() ? failure : pass(midStep, spare, field.present());
    }

    private Optional<Field.Cell> pass(Field.Densities from, Field.Densities to, Field.@Nullable Densities averageWith) {
        pass.from = from;
        pass.to = to;
        pass.averageWith = averageWith;
        for (Sweep sweep : sweeps) {
            sweep.sawInadmissible = false;
            sweep.faces.droppedSlopes = 0;
            sweep.faces.freeStreamingFaces = 0;
        }
        workers.run(tiles.size(), (worker, task) -> sweeps[worker].run(tiles.get(task), null));
        ghosts.fill(to);
        boolean inadmissible = false;
        for (Sweep sweep : sweeps) {
            inadmissible |= sweep.sawInadmissible;
            attemptRepairs = attemptRepairs.plus(
                    new Repairs(sweep.faces.droppedSlopes, sweep.faces.freeStreamingFaces, 0, 0, 0));
        }
        Optional<Field.Cell> failure = inadmissible ? repair() : Optional.empty();
        return failure.isPresent() ? failure : recover(to);
    }

    private Optional<Field.Cell> repair() {
        if (fallback == null) {
            fallback = new Fallback(field, stages, pass, workers, tiles, sweeps, ghosts);
        }
        Optional<Field.Cell> failure = fallback.repair();
        attemptRepairs = attemptRepairs.plus(fallback.lastRepairs());
        return failure;
    }

    /** Ghost cells count towards the stable step, since an inflow may be faster than anything inside. */
    private Optional<Field.Cell> recover(Field.Densities densities) {
        for (Recovery recovery : recoveries) {
            recovery.fastestRate = 0;
            recovery.failure = null;
        }
        workers.run(tiles.size(), (worker, task) -> recoveries[worker].run(tilesWithGhosts.get(task), densities));
        fastestRate = 0;
        Field.Cell failure = null;
        for (Recovery recovery : recoveries) {
            fastestRate = Math.max(fastestRate, recovery.fastestRate);
            failure = failure == null ? recovery.failure : failure;
        }
        return Optional.ofNullable(failure);
    }
}
