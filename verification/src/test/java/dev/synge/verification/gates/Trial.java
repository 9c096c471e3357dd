package dev.synge.verification.gates;

import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.StudyResult;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A problem, a scheme and the grids to run them on. */
record Trial(Problem problem, Numerics numerics, List<Grid> grids) {
    /** About half a second. */
    private static final double MOST_UPDATES_BY_DAY = 5e6;

    static Trial of(Problem problem, Scheme scheme, Integer... cells) {
        List<Grid> grids = cells.length > 0
                ? Stream.of(cells).map(problem.domain()::grid).toList()
                : problem.settings().studyGrids();
        return new Trial(problem, problem.settings().numerics().with(scheme), grids);
    }

    /** Takes a built-in problem with the Synge gas, or a case file in the test resources. */
    static Trial of(String problem, Scheme scheme, Integer... cells) {
        Problem found = Problems.names().contains(problem)
                ? Problems.builtIn(problem).withGas(Gas.SYNGE)
                : Problems.read(Path.of("src/test/resources/cases", problem + ".toml"));
        return of(found, scheme, cells);
    }

    /** Takes a built-in problem as a user who gives no option gets it. */
    static Trial asPublished(String name) {
        Problem problem = Problems.builtIn(name);
        return of(problem, problem.numerics().scheme());
    }

    Trial upTo(int count) {
        return new Trial(problem, numerics, grids.subList(0, count));
    }

    /** A rough count of cell updates, for signals at the speed of light. The full BGK flux costs some twenty others. */
    boolean isSlow() {
        double updates = grids.stream()
                .mapToDouble(grid -> grid.cells() * grid.dimensions() * problem.time() / (0.4 * grid.spacing()))
                .sum();
        return updates * (numerics.scheme().slopes() == Scheme.Slopes.ALL ? 10 : 1) > MOST_UPDATES_BY_DAY;
    }

    Trial with(Limiter limiter) {
        return new Trial(problem, numerics.with(limiter), grids);
    }

    Trial smooth() {
        return with(Limiter.SMOOTH);
    }

    String name() {
        boolean usual = numerics.limiter() == problem.settings().numerics().limiter();
        return problem.name() + " with " + numerics.scheme()
                + (usual ? "" : ", limiter " + numerics.limiter().label());
    }

    Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("problem", problem.description());
        parameters.put("gas", problem.gas().description());
        parameters.put("cells", grids.stream().map(Grid::label).toList().toString());
        return parameters;
    }

    /** Runs it under the gate of its case file. */
    StudyResult run(SolverUnderTest subject) {
        return Study.of(problem).grids(grids).solvers(subject.solver(numerics)).run();
    }
}
