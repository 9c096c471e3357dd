import dev.synge.solver.*;
import dev.synge.solver.flux.*;
import dev.synge.verification.assertions.StudyAssert;
import dev.synge.verification.check.*;
import dev.synge.verification.exact.*;
import dev.synge.verification.problem.*;
import dev.synge.verification.report.StudyReport;
import dev.synge.verification.study.*;
import java.io.IOException;
import java.nio.file.*;
import java.util.*;

/** A user's program, written against 0.1.0. It must keep working as it stands. */
public class UsersTypes {
    static final double SPEED = 0.2;

    /** The ideal gas with gamma = 5/3. */
    static class Monatomic implements Gas {
        public Thermal at(double theta) {
            return new Thermal(theta, 1.5 * theta, 1.5, 1.5 * Math.log(theta));
        }

        public String description() {
            return "my gas";
        }
    }

    /** A wave of density that drifts at uniform pressure, which solves the equations for any gas. */
    static class Drift implements Flow {
        public ExactSolution solution(Gas gas, Domain domain) {
            return (x, y, t) -> FluidState.ofThreeVelocity(density(x - SPEED * t), SPEED, 0, 1);
        }

        public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
            return Optional.empty();
        }
    }

    static double density(double x) {
        return 1 + 0.5 * Math.sin(2 * Math.PI * x);
    }

    /** Advects the density by Lax and Wendroff's scheme, which is of second order. */
    static class LaxWendroff implements Solver {
        public String name() {
            return "lax-wendroff";
        }

        public Outcome solve(Problem problem, Grid grid) {
            int n = grid.x().cells();
            double courant = SPEED * problem.time();
            double[][] values = new double[4][n];
            Arrays.setAll(values[0], i -> density(grid.x().centre(i)));
            Arrays.fill(values[1], SPEED);
            Arrays.fill(values[3], 1);
            for (int step = 0; step < n; step++) {
                double[] old = values[0].clone();
                Arrays.setAll(values[0], i -> {
                    double left = old[(i + n - 1) % n];
                    double right = old[(i + 1) % n];
                    return old[i] - courant / 2 * (right - left - courant * (right - 2 * old[i] + left));
                });
            }
            return new Outcome(
                    new StoredSolution(grid, problem.time(), values), Optional.of(new Cost(n, 1, Repairs.NONE)));
        }
    }

    /** Lax-Friedrichs, on whole rows of faces. */
    static class Rows implements Scheme.Factory {
        public FaceFlux create(Kernels kernels, int capacity) {
            return faces -> {
                for (int i = 0; i < faces.count; i++) {
                    Conserved f = SyngeGas.flux(faces.left.get(i));
                    Conserved g = SyngeGas.flux(faces.right.get(i));
                    Conserved u = SyngeGas.conserved(faces.left.get(i));
                    Conserved v = SyngeGas.conserved(faces.right.get(i));
                    faces.flux.mass[i] = (f.mass() + g.mass() + u.mass() - v.mass()) / 2;
                    faces.flux.normal[i] = (f.momentumX() + g.momentumX() + u.momentumX() - v.momentumX()) / 2;
                    faces.flux.tangent[i] = (f.momentumY() + g.momentumY() + u.momentumY() - v.momentumY()) / 2;
                    faces.flux.energy[i] = (f.energy() + g.energy() + u.energy() - v.energy()) / 2;
                }
            };
        }
    }

    static class Mirror implements Boundary {
        public void fill(Ghost ghost) {
            ghost.mirror(ghost.depth());
        }
    }

    public static void main(String[] args) throws IOException {
        Domain ring = Domain.uniform(new Interval(0, 1), Optional.empty(), Side.Kind.PERIODIC);
        Problem drift = new Problem(
                "drift", "my wave", new Monatomic(), ring, new Drift(), 1, Problem.Settings.defaults(ring));
        Gate second = new Gate(OptionalDouble.of(1.7), OptionalDouble.empty(), OptionalDouble.empty());

        StudyResult studied = Study.of(drift).solvers(new LaxWendroff()).cells(20, 40, 80).gate(second).run();
        StudyAssert.assertThat(studied).passes().convergesAtOrder(1.9).needsNoRepairs();
        Series series = studied.series().get(0);
        require(!series.with(Gate.OPEN.withMinOrder(3)).passed(), "second order fails a limit of 3");
        System.out.println(StudyReport.text(studied));

        StudyResult checked = Check.of(drift).name("files").gate(second)
                .columns(List.of("x", "rho", "vx", "p")).velocity(VelocityKind.THREE)
                .run(List.of(table(drift, 20), table(drift, 40), table(drift, 80)));
        StudyAssert.assertThat(checked).passes();
        double error = checked.series().get(0).finest().error(Variable.RHO).l1();
        require(Math.abs(error / series.finestError() - 1) < 1e-9, "check and study find the same error");

        Scheme rows = new Scheme("rows", "mine", Scheme.Slopes.NONE, Scheme.Integration.RUNGE_KUTTA_2, new Rows());
        StudyAssert.assertThat(Study.of(drift.withGas(Gas.SYNGE)).schemes(rows).cells(50, 100, 200).gate(second).run())
                .passes();

        // Marti and Mueller's first tube, whose published star pressure is 1.448.
        double starPressure = RiemannSolution.of(
                new Monatomic(), new FluidState(10, 0, 0, 40.0 / 3), new FluidState(1, 0, 0, 1e-6)).starPressure();
        require(Math.abs(starPressure - 1.448) < 1e-3, "the star pressure with my gas");

        require(atTheWall(new Mirror()).equals(atTheWall(Boundary.WALL)), "my wall is a wall");
        require(!atTheWall(new Mirror()).equals(atTheWall(Boundary.OUTFLOW)), "my wall is no outflow");
        require(List.of(Variable.values()).equals(List.of(Variable.RHO, Variable.VX, Variable.VY, Variable.P)),
                "the variables keep the order of StoredSolution's arrays");
    }

    static Path table(Problem problem, int cells) throws IOException {
        Grid grid = problem.domain().grid(cells);
        Solution solution = new LaxWendroff().solve(problem, grid).solution();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cells; i++) {
            text.append(grid.x().centre(i) + " " + solution.value(Variable.RHO, i, 0) + " " + SPEED + " 1.0\n");
        }
        return Files.writeString(Path.of("n" + cells + ".txt"), text);
    }

    static State atTheWall(Boundary boundary) {
        Simulation flow = Simulation.on(Grid.line(0, 1, 20))
                .boundaries(Boundaries.all(boundary))
                .numerics(new Numerics(Schemes.SBGK, Limiter.MINMOD, CollisionTime.DEFAULT, 0.3))
                .execution(new Execution(Kernels.scalar(), 1))
                .start((x, y) -> State.ofThreeVelocity(1, 0.5, 0, 1));
        flow.advanceTo(0.2);
        return flow.state(19, 0);
    }

    static void require(boolean holds, String claim) {
        if (!holds) {
            throw new AssertionError("no longer true: " + claim);
        }
    }
}
