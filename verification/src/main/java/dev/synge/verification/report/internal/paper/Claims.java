package dev.synge.verification.report.internal.paper;

import dev.synge.solver.Grid;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.RiemannFlow;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Tests the paper's claims with numbers. */
public final class Claims {
    /** How far from a contact its cells are taken to lie. */
    public static final double CONTACT_REACH = 0.04;

    private static final double AS_GOOD = 1.1;

    private Claims() {}

    /** Returns all claims, tested. */
    public static List<Claim> test(PaperRuns runs) {
        return List.of(asGoodAsBgk(runs), contacts(runs), jet(runs));
    }

    /** Returns the grid with the given multiple of the cells on each side. */
    public static Grid refined(Problem problem, Grid grid, int factor) {
        return problem.domain().grid(factor * grid.x().cells());
    }

    /** Returns where the contact of a 1D Riemann problem is at the end time. */
    public static double contact(Problem problem) {
        return ((RiemannFlow) problem.flow()).at() + waves(problem).starVelocity() * problem.time();
    }

    private static RiemannSolution waves(Problem problem) {
        RiemannFlow jump = (RiemannFlow) problem.flow();
        return RiemannSolution.of(problem.gas(), jump.left(), jump.right());
    }

    private static Claim asGoodAsBgk(PaperRuns runs) {
        List<Claim.Row> rows = new ArrayList<>();
        for (String name : List.of("sine-1d", "riemann-1", "riemann-2", "riemann-3", "perturbed-tube", "blast")) {
            Problem problem = Problems.builtIn(name);
            Grid grid = runs.grid(problem);
            Solution truth = problem.whyNotExact().isEmpty()
                    ? Solution.of(problem.exactSolution(), grid, problem.time())
                    : runs.solve(problem, Schemes.LLF, refined(problem, grid, runs.isQuick() ? 8 : 16));
            double simple = distance(runs.solve(problem, Schemes.SBGK, grid), truth, rho -> rho, x -> true);
            double full = distance(runs.solve(problem, Schemes.BGK, grid), truth, rho -> rho, x -> true);
            rows.add(new Claim.Row(
                    name + ", " + grid.label(), List.of(simple, full, simple / full), simple <= AS_GOOD * full));
        }
        return new Claim(
                "sBGK is as good as BGK.",
                "The L1 error of rho may be at most 10% above BGK's. Where no exact solution is known, the reference is LLF on "
                        + (runs.isQuick() ? 8 : 16) + " times the cells.",
                List.of("sbgk", "bgk", "sbgk / bgk"),
                rows);
    }

    private static Claim contacts(PaperRuns runs) {
        List<Claim.Row> rows = new ArrayList<>();
        for (String name : List.of("riemann-2", "riemann-3")) {
            Problem problem = Problems.builtIn(name);
            Grid grid = runs.grid(problem);
            RiemannSolution waves = waves(problem);
            double contact = contact(problem);
            double height =
                    Math.abs(waves.left().star().rho() - waves.right().star().rho());
            Solution truth = Solution.of(problem.exactSolution(), grid, problem.time());
            List<Double> widths = Stream.of(Schemes.SBGK, Schemes.BGK, Schemes.KFVS, Schemes.BGK_TYPE)
                    .map(scheme -> distance(
                            runs.solve(problem, scheme, grid),
                            truth,
                            rho -> rho,
                            x -> Math.abs(x - contact) < CONTACT_REACH))
                    .map(error -> error * grid.cells() / height)
                    .toList();
            rows.add(new Claim.Row(
                    name + ", " + grid.label(), widths, Math.max(widths.get(0), widths.get(1)) < widths.get(2)));
        }
        return new Claim(
                "sBGK and BGK both resolve contacts better than KFVS.",
                "The error of rho summed over the cells within 0.04 of the contact, in units of its jump, must be below KFVS's.",
                List.of("sbgk", "bgk", "kfvs", "bgk-type"),
                rows);
    }

    private static Claim jet(PaperRuns runs) {
        Problem jet = Problems.builtIn("jet");
        Grid grid = runs.grid(jet);
        Solution kinetic = runs.solve(jet, Schemes.SBGK, grid);
        Solution coarse = runs.solve(jet, Schemes.LLF, grid);
        Solution fine = runs.solve(jet, Schemes.LLF, refined(jet, grid, 2));
        List<Double> structure = Stream.of(kinetic, coarse, fine)
                .map(solution -> variation(solution, grid))
                .toList();
        double gap = (structure.get(0) - structure.get(1)) / (structure.get(2) - structure.get(1));
        double nearer = distance(kinetic, fine, Math::log, x -> true);
        double farther = distance(coarse, fine, Math::log, x -> true);
        return new Claim(
                "sBGK's jet on " + grid.label() + " rivals LLF's on "
                        + fine.grid().label() + ".",
                "Numerical diffusion wipes out structure, measured as the mean |grad ln rho| on the coarse grid: sBGK must close at"
                        + " least half the gap between the two LLF runs. It must also lie nearer to the fine LLF run than the coarse one does.",
                List.of("sbgk", "llf", "llf, fine"),
                List.of(
                        new Claim.Row("mean |grad ln rho|", structure, gap >= 0.5),
                        new Claim.Row(
                                "mean |ln rho - that of llf, fine|", List.of(nearer, farther, 0.0), nearer < farther)));
    }

    /** The mean over all cells of the difference in the chosen ones. */
    private static double distance(
            Solution solution, Solution other, DoubleUnaryOperator transform, DoublePredicate chosen) {
        Grid grid = solution.grid();
        double sum = 0;
        for (int j = 0; j < grid.y().cells(); j++) {
            for (int i = 0; i < grid.x().cells(); i++) {
                if (chosen.test(grid.x().centre(i))) {
                    sum += Math.abs(transform.applyAsDouble(rho(solution, grid, i, j))
                            - transform.applyAsDouble(rho(other, grid, i, j)));
                }
            }
        }
        return sum / grid.cells();
    }

    private static double variation(Solution solution, Grid grid) {
        double sum = 0;
        for (int j = 1; j < grid.y().cells(); j++) {
            for (int i = 1; i < grid.x().cells(); i++) {
                double here = rho(solution, grid, i, j);
                sum += Math.hypot(
                        Math.log(here / rho(solution, grid, i - 1, j)), Math.log(here / rho(solution, grid, i, j - 1)));
            }
        }
        return sum / (grid.cells() * grid.spacing());
    }

    /** The mean of rho over one cell of a grid that divides the solution's. */
    private static double rho(Solution solution, Grid coarse, int i, int j) {
        int across = solution.grid().x().cells() / coarse.x().cells();
        int up = solution.grid().y().cells() / coarse.y().cells();
        double sum = 0;
        for (int k = 0; k < across * up; k++) {
            sum += solution.value(Variable.RHO, i * across + k % across, j * up + k / across);
        }
        return sum / (across * up);
    }
}
