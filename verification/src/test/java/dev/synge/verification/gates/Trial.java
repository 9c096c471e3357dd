package dev.synge.verification.gates;

import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.StudyResult;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A problem, a scheme and the grids to run them on. */
record Trial(Problem problem, Numerics numerics, List<Integer> cells) {
    static Trial of(Problem problem, Scheme scheme, Integer... cells) {
        List<Integer> grids = cells.length > 0
                ? List.of(cells)
                : problem.settings().studyGrids().stream()
                        .map(grid -> grid.x().cells())
                        .toList();
        return new Trial(problem, problem.settings().numerics().with(scheme), grids);
    }

    /** Takes a built-in problem with the Synge gas, or a case file in the test resources. */
    static Trial of(String problem, Scheme scheme, Integer... cells) {
        Problem found = Problems.names().contains(problem)
                ? Problems.builtIn(problem).withGas(Gas.SYNGE)
                : Problems.read(Path.of("src/test/resources/cases", problem + ".toml"));
        return of(found, scheme, cells);
    }

    Trial with(Limiter limiter) {
        return new Trial(problem, numerics.with(limiter), cells);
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
        parameters.put("cells along x", cells.toString());
        return parameters;
    }

    StudyResult run(Subject subject, Gate gate) {
        return Study.of(problem)
                .cells(cells.stream().mapToInt(Integer::intValue).toArray())
                .solvers(subject.solver(numerics))
                .gate(gate)
                .run();
    }
}
