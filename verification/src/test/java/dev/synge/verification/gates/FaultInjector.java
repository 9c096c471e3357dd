package dev.synge.verification.gates;

import dev.synge.solver.Boundaries;
import dev.synge.solver.Boundary;
import dev.synge.solver.Conserved;
import dev.synge.solver.EquationOfState;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.LandauKernels;
import dev.synge.solver.internal.kernel.MomentKernels;
import dev.synge.solver.internal.kernel.SlopeKernels;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.internal.SolverParts;
import dev.synge.verification.study.Cost;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Solver;
import dev.synge.verification.study.Variable;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The solver, assembled from parts that a seeded fault may exchange. As it comes, it is the unaltered solver. */
final class FaultInjector implements Solver {
    private static final KernelSet UNALTERED = KernelSet.of(Kernels.fastest());

    SlopeKernels slopes = UNALTERED.slopes();
    MomentKernels moments = UNALTERED.moments();
    LandauKernels landau = UNALTERED.landau();
    CellKernels cells = UNALTERED.cells();
    Function<State, Conserved> conserved;
    UnaryOperator<Boundary> boundary = UnaryOperator.identity();
    Consumer<Faces> beforeFinish = faces -> {};
    Consumer<Faces> afterFinish = faces -> {};
    int extraSteps;
    boolean spoilsOneCell;
    double pressureFactor = 1;

    /** The share of the time that it computes, and whether it then admits to that. */
    double shareOfTime = 1;

    boolean statesOwnTime;

    private final Numerics numerics;

    FaultInjector(Numerics numerics) {
        this.numerics = numerics;
    }

    @Override
    public String name() {
        return numerics.scheme().name();
    }

    @Override
    public Brief.Conservation conservation() {
        return Brief.Conservation.ROUNDING;
    }

    @Override
    public Outcome solve(Problem problem, Grid grid) {
        KernelSet kernels = new KernelSet(
                UNALTERED.vectorBits(),
                UNALTERED.arrays(),
                slopes,
                moments,
                landau,
                UNALTERED.fluxes(),
                cells,
                UNALTERED.nodes());
        Boundaries sides = problem.domain().boundaries();
        Simulation.InitialState initial = problem.initialState(grid);
        Function<State, Conserved> densities =
                conserved == null ? SolverParts.equationOfState(problem.gas())::conserved : conserved;
        Simulation simulation = problem.setUp(grid, numerics.with(tapped(numerics.scheme())), new Execution(kernels, 2))
                .boundaries(new Boundaries(
                        boundary.apply(sides.left()),
                        boundary.apply(sides.right()),
                        boundary.apply(sides.bottom()),
                        boundary.apply(sides.top())))
                .resume(
                        0,
                        (i, j) -> densities.apply(
                                initial.at(grid.x().centre(i), grid.y().centre(j))));
        simulation.advanceTo(shareOfTime * problem.time());
        for (int step = 0; step < extraSteps; step++) {
            simulation.stepTowards(Double.MAX_VALUE);
        }
        return new Outcome(
                output(simulation, problem), Optional.of(new Cost(simulation.steps(), 0, simulation.repairs())));
    }

    private Scheme tapped(Scheme scheme) {
        Scheme.Factory real = scheme.factory();
        return new Scheme(
                scheme.name(), scheme.description(), scheme.slopes(), scheme.integration(), new Scheme.Factory() {
                    @Override
                    public FaceFlux create(Kernels kernels, int capacity) {
                        return tapped(real.create(kernels, capacity));
                    }

                    @Override
                    public boolean runs(EquationOfState gas) {
                        return real.runs(gas);
                    }

                    @Override
                    public boolean flattensShocks() {
                        return real.flattensShocks();
                    }

                    @Override
                    public boolean predictsMidpoint() {
                        return real.predictsMidpoint();
                    }
                });
    }

    private FaceFlux tapped(FaceFlux flux) {
        return new FaceFlux() {
            @Override
            public void begin(Faces faces) {
                flux.begin(faces);
            }

            @Override
            public void finish(Faces faces) {
                beforeFinish.accept(faces);
                flux.finish(faces);
                afterFinish.accept(faces);
            }
        };
    }

    private Solution output(Simulation simulation, Problem problem) {
        Solution values = Solution.of(simulation);
        return new Solution() {
            @Override
            public Grid grid() {
                return values.grid();
            }

            @Override
            public double time() {
                return statesOwnTime ? values.time() : problem.time();
            }

            @Override
            public double value(Variable variable, int i, int j) {
                return spoilsOneCell && variable == Variable.P && i == 3 && j == 0
                        ? Double.NaN
                        : values.value(variable, i, j) * (variable == Variable.P ? pressureFactor : 1);
            }
        };
    }
}
