package dev.synge.solver.internal.stepping;

import dev.synge.solver.Boundaries;
import dev.synge.solver.CollisionTime;
import dev.synge.solver.EquationOfState;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.Patch;
import dev.synge.solver.Ranks;
import dev.synge.solver.Repairs;
import dev.synge.solver.Simulation;
import dev.synge.solver.SolverException;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.Scheme;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The time step: one or two stages of sweep, repair and recovery, redone at half the length if a repair fails. Every
 * decision is taken from values that all ranks share, so they all take the same path.
 */
public final class Stepper {
    private static final int MOST_HALVINGS = 10;

    private final Field field;
    private final Numerics numerics;
    private final Ranks ranks;
    private final TileScheduler scheduler;
    private final Field.@Nullable Densities midStep;

    private Field.Densities spare;
    private @Nullable Fallback fallback;
    private double fastestRate;
    private Repairs repairs = Repairs.NONE;
    private Repairs attemptRepairs = Repairs.NONE;

    public Stepper(
            Grid grid,
            Boundaries boundaries,
            EquationOfState gas,
            Numerics numerics,
            Execution execution,
            Ranks ranks,
            Simulation.CellValues values) {
        this.numerics = numerics;
        this.ranks = ranks;
        Layout layout = Layout.of(grid, ranks.size())
                .orElseThrow(() -> new IllegalArgumentException("a grid of " + grid.label() + " cells cannot give "
                        + ranks.size() + " ranks three cells a side"));
        refuse(lackOfMemory(grid, numerics.scheme(), ranks.size()));
        field = new Field(layout, ranks.rank());
        spare = field.new Densities();
        midStep = numerics.scheme().integration() == Scheme.Integration.RUNGE_KUTTA_2 ? field.new Densities() : null;
        scheduler = new TileScheduler(
                field,
                new GhostCells(field, boundaries, gas, ranks),
                numerics,
                execution,
                new EulerStage(field.present(), spare));
        load(values);
    }

    /** Counts the states, two or three sets of densities and the fallback's marks, and a fifth more for the collector. */
    public static Optional<String> lackOfMemory(Grid grid, Scheme scheme, int ranks) {
        Patch part = Patch.of(grid, ranks - 1, ranks)
                .orElse(new Patch(0, grid.x().cells(), 0, grid.y().cells()));
        // Six arrays of states, and four for each set of densities.
        int arrays = scheme.integration() == Scheme.Integration.ONE_STAGE ? 14 : 18;
        double rows = part.height() + (grid.dimensions() == 2 ? 2.0 * Field.GHOSTS : 0);
        double needed =
                1.2 * rows * (part.width() + 2.0 * (Field.GHOSTS + ConservedRow.PADDING)) * (8 * arrays + 4) + 16e6;
        double allowed = (double) Runtime.getRuntime().maxMemory();
        return needed <= allowed
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "a grid of %s cells needs %,.1f GB of memory%s, but Java may use %,.1f GB here",
                        grid.label(),
                        needed / 1e9,
                        ranks > 1 ? " on each rank" : "",
                        allowed / 1e9));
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
            if (attempt(length)) {
                spare = field.advance(spare);
                repairs = repairs.plus(attemptRepairs).plus(new Repairs(0, 0, 0, 0, halvings));
                return length;
            }
            Optional<Field.Cell> culprit = Optional.ofNullable(scheduler.failure);
            recover(field.present());
            if (halvings == MOST_HALVINGS) {
                throw new SolverException(
                        ranks.first(culprit.map(cell -> field.describe(cell) + " leaves the admissible set after t = "
                                        + time + ", even at first order with the step halved " + MOST_HALVINGS
                                        + " times; it holds " + field.state(cell)))
                                .orElseThrow());
            }
        }
    }

    private void load(Simulation.CellValues values) {
        Optional<String> complaint = Optional.empty();
        try {
            field.load(values);
        } catch (IllegalArgumentException e) {
            if (ranks.size() == 1) {
                throw e;
            }
            complaint = Optional.of(String.valueOf(e.getMessage()));
        }
        refuse(complaint);
        scheduler.ghosts.fill(field.present());
        recover(field.present());
        refuse(Optional.ofNullable(scheduler.failure)
                .map(cell -> "no state has the densities in or beyond " + field.describe(cell)));
    }

    private void refuse(Optional<String> complaint) {
        ranks.first(complaint).ifPresent(text -> {
            throw new IllegalArgumentException(text);
        });
    }

    private boolean attempt(double dt) {
        CollisionTime tau = numerics.collisionTime();
        double length = Math.min(1, dt / field.grid.longestSide());
        EulerStage stage = scheduler.stage;
        stage.dt = dt;
        stage.baseTau = dt * tau.c1() * StrictMath.pow(length, tau.alpha1() - 1);
        stage.jumpTau = dt * tau.c2() * StrictMath.pow(length, tau.alpha2() - 1);
        stage.averageWith = null;
        attemptRepairs = Repairs.NONE;
        Field.Densities present = field.present();
        if (midStep == null) {
            return runStage(present, present, spare);
        }
        // After a first-order predictor, the steep slopes of MC can hold a rarefaction together as a shock.
        boolean predicts = numerics.scheme().factory().predictsMidpoint() && numerics.limiter() != Limiter.MC;
        stage.withoutSlopes = predicts;
        stage.dt = predicts ? dt / 2 : dt;
        if (!runStage(present, present, midStep)) {
            return false;
        }
        stage.withoutSlopes = false;
        stage.dt = dt;
        stage.averageWith = predicts ? null : present;
        return runStage(midStep, predicts ? present : midStep, spare);
    }

    private boolean runStage(Field.Densities from, Field.Densities start, Field.Densities to) {
        scheduler.stage.from = from;
        scheduler.stage.start = start;
        scheduler.stage.to = to;
        TileScheduler.Tally tally = scheduler.sweep();
        double[] totals = {
            tally.inadmissible() ? 1 : 0, (double) tally.droppedSlopes(), (double) tally.freeStreamingFaces()
        };
        ranks.sum(totals);
        attemptRepairs = attemptRepairs.plus(new Repairs((long) totals[1], (long) totals[2], 0, 0, 0));
        return (totals[0] == 0 || repair()) && recover(to);
    }

    private boolean repair() {
        if (fallback == null) {
            fallback = new Fallback(field, scheduler, ranks);
        }
        Optional<Repairs> made = fallback.repair();
        attemptRepairs = attemptRepairs.plus(made.orElse(Repairs.NONE));
        return made.isPresent();
    }

    private boolean recover(Field.Densities densities) {
        // Only the end of a step decides the length of the next.
        double[] worst = {scheduler.recover(densities, !densities.equals(midStep)), scheduler.failure == null ? 0 : 1};
        ranks.maximum(worst);
        fastestRate = worst[0];
        return worst[1] == 0;
    }
}
