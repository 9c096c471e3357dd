package dev.synge.verification.check;

import dev.synge.solver.Axis;
import dev.synge.solver.Grid;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Side;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Solver;
import dev.synge.verification.study.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A second-order code for radial flows of an ideal gas, with a wall or the axis inside and a wall or an outflow outside. */
record RadialCode(int dimensions, double pressureSource) implements Solver {
    @Override
    public String name() {
        return "radial";
    }

    @Override
    public Brief.Conservation conservation() {
        return Brief.Conservation.CLAIMED;
    }

    @Override
    public Outcome solve(Problem problem, Grid grid) {
        Axis x = grid.x();
        ExactField flow = problem.field();
        Densities[] cells = new Densities[x.cells()];
        Arrays.setAll(cells, i -> Densities.of(problem.gas(), flow.at(x.centre(i), 0, 0, 0)));
        int steps = (int) Math.ceil(problem.time() / (0.3 * x.spacing()));
        double dt = problem.time() / steps;
        Densities[] now = cells;
        for (int step = 0; step < steps; step++) {
            now = advanced(problem, x, now, advanced(problem, x, now, now, dt / 2), dt);
        }
        List<FluidState> states =
                Stream.of(now).map(cell -> cell.state(problem.gas()).inPlane()).toList();
        return new Outcome(
                new Solution() {
                    @Override
                    public Grid grid() {
                        return grid;
                    }

                    @Override
                    public double time() {
                        return problem.time();
                    }

                    @Override
                    public double value(Variable variable, int i, int j) {
                        return variable.of(states.get(i));
                    }
                },
                Optional.empty());
    }

    private Densities[] advanced(Problem problem, Axis x, Densities[] from, Densities[] slopesOf, double dt) {
        Gas gas = problem.gas();
        List<FlowState> states =
                Stream.of(slopesOf).map(cell -> cell.state(gas)).toList();
        boolean wall = problem.domain().right().kind() == Side.Kind.WALL;
        int n = x.cells();
        IntFunction<FlowState> state = i -> i < 0
                ? mirrored(states.get(-1 - i))
                : i < n ? states.get(i) : wall ? mirrored(states.get(2 * n - 1 - i)) : states.get(n - 1);
        Densities[] fluxes = new Densities[n + 1];
        Arrays.setAll(fluxes, i -> {
            FlowState left = atFace(state.apply(i - 2), state.apply(i - 1), state.apply(i));
            FlowState right = atFace(state.apply(i + 1), state.apply(i), state.apply(i - 1));
            return Densities.flux(gas, left, Direction.X)
                    .plus(1, Densities.flux(gas, right, Direction.X))
                    .plus(1, Densities.of(gas, left))
                    .plus(-1, Densities.of(gas, right));
        });
        Densities[] next = new Densities[n];
        Arrays.setAll(next, i -> {
            double low = x.min() + i * x.spacing();
            double high = low + x.spacing();
            double inner = Math.pow(low, dimensions - 1);
            double outer = Math.pow(high, dimensions - 1);
            double rate = dt * dimensions / (high * outer - low * inner);
            return from[i].plus(rate * inner / 2, fluxes[i])
                    .plus(-rate * outer / 2, fluxes[i + 1])
                    .plus(
                            rate * (outer - inner) * pressureSource,
                            new Densities(0, new Vector3(states.get(i).p(), 0, 0), 0));
        });
        return next;
    }

    private static FlowState mirrored(FlowState state) {
        return state.moving(state.fourVelocity().times(-1));
    }

    /** Van Leer's slope, towards the cell ahead. */
    private static FlowState atFace(FlowState behind, FlowState here, FlowState ahead) {
        ToDoubleFunction<ToDoubleFunction<FlowState>> face = value -> {
            double a = value.applyAsDouble(here) - value.applyAsDouble(behind);
            double b = value.applyAsDouble(ahead) - value.applyAsDouble(here);
            return value.applyAsDouble(here) + (a * b > 0 ? a * b / (a + b) : 0);
        };
        return new FlowState(
                face.applyAsDouble(FlowState::rho),
                face.applyAsDouble(FlowState::ux),
                0,
                0,
                face.applyAsDouble(FlowState::p));
    }
}
