package dev.synge.verification.problem;

import dev.synge.solver.EquationOfState;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Rotation;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.End;
import dev.synge.verification.grading.Features;
import dev.synge.verification.grading.Reference;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.problem.internal.SolverParts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A flow to compute, and how to compute and judge it.
 *
 * @param name the built-in name, or the case file's name without its ending
 * @param description one line; may be empty
 * @param gas the equation of state
 * @param domain the place and its boundaries
 * @param flow the initial data
 * @param time the end time, positive
 * @param settings the choices that leave the true solution as it is
 */
public record Problem(
        String name, String description, Gas gas, Domain domain, Flow flow, double time, Settings settings) {
    /** Refuses an end time that is not positive. */
    public Problem {
        if (!(time > 0 && Double.isFinite(time))) {
            throw new InputException("the time must be positive and finite, but is " + time);
        }
    }

    /**
     * How a problem is computed and judged unless the user says otherwise.
     * @param studyGrids the grids of a study; in 3D, their x and y
     * @param runGrid the grid of a single run; in 3D, its x and y
     * @param numerics the scheme and its constants
     * @param gate what a study must reach
     * @param studyShapes the cells of {@code studyGrids} along all axes
     * @param runShape the cells of {@code runGrid} along all axes
     */
    public record Settings(
            List<Grid> studyGrids,
            Grid runGrid,
            Numerics numerics,
            Gate gate,
            List<Shape> studyShapes,
            Shape runShape) {
        /** Creates the settings of a problem in 1D or 2D. */
        public Settings(List<Grid> studyGrids, Grid runGrid, Numerics numerics, Gate gate) {
            this(
                    studyGrids,
                    runGrid,
                    numerics,
                    gate,
                    studyGrids.stream().map(Settings::shape).toList(),
                    shape(runGrid));
        }

        /** Returns the settings of a case file that states none. */
        public static Settings defaults(Domain domain) {
            List<Integer> cells = List.of(List.of(100, 200, 400, 800), List.of(25, 50, 100, 200), List.of(16, 32, 64))
                    .get(domain.statedAxes().size() - 1);
            List<Shape> shapes = cells.stream().map(domain::shape).toList();
            return of(domain, shapes, shapes.get(shapes.size() - 1), Numerics.DEFAULT, Gate.OPEN);
        }

        static Settings of(Domain domain, List<Shape> study, Shape run, Numerics numerics, Gate gate) {
            return new Settings(
                    study.stream().map(domain::plane).toList(), domain.plane(run), numerics, gate, study, run);
        }

        private static Shape shape(Grid grid) {
            return Shape.of(grid.shape().toArray(Integer[]::new));
        }
    }

    /**
     * Returns this 1D problem laid along an axis, with its velocities turned cyclically: along y, its vx becomes vy and its vy becomes vz.
     *
     * @throws InputException if it is not 1D
     */
    public Problem along(Direction axis) {
        if (domain.dimensions() > 1) {
            throw new InputException(
                    "only a 1D problem can be laid along an axis, but " + name + " is " + domain.dimensions() + "D");
        }
        if (axis == Direction.X) {
            return this;
        }
        requireStraight("laid along an axis");
        Domain laid = domain.along(axis);
        UnaryOperator<Shape> turn = shape -> laid.shape(shape.along(Direction.X));
        return new Problem(
                name,
                description,
                gas,
                laid,
                new TurnedFlow(flow, domain, Rotation.cyclic(axis)),
                time,
                Settings.of(
                        laid,
                        settings.studyShapes().stream().map(turn).toList(),
                        turn.apply(settings.runShape()),
                        settings.numerics(),
                        settings.gate()));
    }

    /** Returns this problem with another end time. */
    public Problem withTime(double other) {
        return new Problem(name, description, gas, domain, flow, other, settings);
    }

    /** Returns this problem with another gas. */
    public Problem withGas(Gas other) {
        return new Problem(name, description, other, domain, flow, time, settings);
    }

    /**
     * Returns this problem with its ranges, and the positions and components of its initial data, taken for those of another geometry.
     *
     * @throws InputException if that geometry cannot have those ranges or sides
     */
    public Problem withGeometry(Geometry other) {
        Domain placed = domain.in(other);
        return new Problem(name, description, gas, placed, CartesianFlow.placed(flow, placed), time, settings);
    }

    /** Returns this problem with other initial data. */
    public Problem withFlow(Flow other) {
        return new Problem(name, description, gas, domain, other, time, settings);
    }

    /** Returns a problem that varies along one axis as a 1D problem, with its velocities turned cyclically: it undoes {@link #along}. */
    public Problem onLine(Direction axis) {
        if (domain.dimensions() == 1) {
            return this;
        }
        requireStraight("reduced to a line");
        UnaryOperator<Side> turn = side -> axis == Direction.Y ? side.crossed() : side;
        Side wrap = Side.of(Side.Kind.PERIODIC);
        Domain line = new Domain(
                domain.range(axis),
                Optional.empty(),
                turn.apply(domain.side(axis, false)),
                turn.apply(domain.side(axis, true)),
                wrap,
                wrap);
        Settings usual = Settings.defaults(line);
        return new Problem(
                name,
                description,
                gas,
                line,
                new TurnedFlow(flow, domain, Rotation.cyclic(axis).inverse()),
                time,
                Settings.of(line, usual.studyShapes(), usual.runShape(), settings.numerics(), settings.gate()));
    }

    /** Returns why no exact solution is known at the end time, if none is. */
    public Optional<String> whyNotExact() {
        return flow.whyNotExact(gas, domain, time);
    }

    /** Returns what a reader of errors should know: why there is no exact solution, or what limits it. */
    public List<String> notes() {
        return whyNotExact()
                .map(reason -> List.of("There is no exact solution (" + reason
                        + "), so each grid is compared with the next finer one."))
                .orElseGet(() -> flow.caveats(gas, domain, time));
    }

    /**
     * Returns the exact solution.
     *
     * @throws InputException if none is known
     */
    public ExactSolution exactSolution() {
        whyNotExact().ifPresent(reason -> {
            throw new InputException(name + " has no exact solution: " + reason);
        });
        return flow.solution(gas, domain);
    }

    /** Returns the solution in three dimensions, which in any case is right at t = 0. */
    public ExactField field() {
        return flow.field(gas, domain);
    }

    /** Returns all that is known of the flow, to measure a code's values against. */
    public Reference reference(Sampling sampling) {
        ExactField field = field();
        boolean exact = whyNotExact().isEmpty();
        Function<Boolean, List<End>> ends = upper -> Direction.ALL.stream()
                .map(axis -> domain.side(axis, upper).end())
                .toList();
        return new Reference(
                gas,
                field,
                exact,
                ends.apply(false),
                ends.apply(true),
                sampling,
                exact ? Reference.Anchors.NONE : Anchors.of(this, field),
                exact && flow instanceof UnboundedFlow unbounded ? unbounded.disturbing(gas, domain, time) : List.of());
    }

    /** Returns the facts about it that the verdict needs. */
    public Brief brief(Brief.Conservation conservation) {
        return new Brief(
                time,
                varyingAxes(),
                whyNotExact().isEmpty() ? flow.features(gas, domain, time) : Features.UNKNOWN,
                conservation);
    }

    /** Returns the axes along which the flow varies, or may come to. */
    public Set<Direction> varyingAxes() {
        ExactField field = field();
        boolean exact = whyNotExact().isEmpty();
        return domain.statedAxes().stream()
                .filter(axis -> !exact || field.variesAlong(axis))
                .collect(Collectors.toSet());
    }

    /** Returns whether the solver can hold it: it is Cartesian, and {@linkplain #needsNoZ needs no z}. */
    public boolean fitsSolver() {
        return !domain.geometry().isCurved() && needsNoZ();
    }

    /** Returns whether it has no z, and its gas does not move along z. */
    public boolean needsNoZ() {
        ExactField field = field();
        return domain.dimensions() < 3
                && IntStream.range(0, 256).noneMatch(k -> {
                    try {
                        return field.at(domain.box().probe(k), 0).uz() != 0;
                    } catch (IllegalArgumentException noStateHere) {
                        // If one of the run's cells lies there, the run reports this error.
                        return false;
                    }
                });
    }

    /**
     * Returns the initial data as the solver takes them.
     * @throws InputException if the solver lacks the gas
     */
    public Simulation.InitialState initialState() {
        SolverParts.equationOfState(gas);
        ExactField field = field();
        return (x, y) -> toSolver(field.at(x, y, 0, 0));
    }

    /** Returns the initial data for a grid, on which a cell with a jump in it gets the mean of its conserved densities. */
    public Simulation.InitialState initialState(Grid grid) {
        CellAverages cells = new CellAverages(gas, field(), 0, domain.geometry());
        Vector3 width = new Vector3(grid.x().spacing(), grid.y().spacing(), 1);
        return (x, y) -> toSolver(cells.start(new Vector3(x, y, 0), width));
    }

    /** Returns the numerics of its settings, with hllc in place of a scheme that cannot run its gas. */
    public Numerics numerics() {
        Numerics stated = settings.numerics();
        return stated.scheme().runs(SolverParts.equationOfState(gas)) ? stated : stated.with(Schemes.HLLC);
    }

    /** Refuses a scheme that cannot run it, and a problem that the solver cannot hold. */
    public void requireSolvableBy(Scheme scheme) {
        domain.requireCartesian();
        if (!scheme.runs(SolverParts.equationOfState(gas))) {
            throw new InputException(
                    name + " uses " + gas.description() + ", but " + scheme
                            + " integrates over the particles of the Synge gas, and runs no other; add --eos synge, or take hllc, hll or llf");
        }
        domain.boundaries();
        if (!fitsSolver()) {
            throw movesAlongZ();
        }
    }

    private void requireStraight(String change) {
        if (domain.geometry().isCurved()) {
            throw new InputException("only a Cartesian problem can be " + change + ", but " + name + " is "
                    + domain.geometry().label());
        }
    }

    private static InputException movesAlongZ() {
        return new InputException(
                "the gas moves along z, but Synge's own solver has only vx and vy; only the commands exact, check and audit accept it");
    }

    /** Sets up and starts this problem on a grid. */
    public Simulation start(Grid grid, Numerics numerics, Execution execution) {
        return setUp(grid, numerics, execution).start(initialState(grid));
    }

    /** Returns the set-up of this problem on a grid, without its initial data. */
    public Simulation.Builder setUp(Grid grid, Numerics numerics, Execution execution) {
        requireSolvableBy(numerics.scheme());
        EquationOfState solversGas = SolverParts.equationOfState(gas);
        domain.axes()
                .forEach(axis -> Stream.of(false, true)
                        .flatMap(upper -> domain.side(axis, upper).inflow().stream())
                        .forEach(fed ->
                                Simulation.requireRepresentable(toSolver(FlowState.of(fed.state())), solversGas)));
        return Simulation.on(grid)
                .gas(solversGas)
                .boundaries(domain.boundaries())
                .numerics(numerics)
                .execution(execution);
    }

    static State toSolver(FlowState state) {
        if (state.uz() != 0) {
            throw movesAlongZ();
        }
        return new State(state.rho(), state.ux(), state.uy(), state.p());
    }
}
