package dev.synge.cli;

import dev.synge.verification.study.Cost;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Norms;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import dev.synge.verification.study.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code study} and {@code check}. */
record StudyJson(String problem, boolean passed, List<SeriesJson> series, List<String> notes) {
    record SeriesJson(
            String name,
            boolean passed,
            double order,
            String verdict,
            String reasons,
            List<GridJson> grids,
            @Nullable SelfJson selfConvergence) {}

    record SelfJson(double estimatedError, List<QuantityJson> quantities) {}

    record QuantityJson(
            String name, String convergence, double finest, double order, double extrapolated, double gci) {}

    record GridJson(
            List<Integer> cells,
            double time,
            ErrorsJson errors,
            @Nullable Long steps,
            @Nullable Double seconds,
            @Nullable Long repairs,
            @Nullable String file) {}

    record ErrorsJson(NormsJson rho, NormsJson vx, NormsJson vy, NormsJson p) {}

    record NormsJson(double l1, double l2, double linf) {}

    static StudyJson of(StudyResult result) {
        List<SeriesJson> series =
                result.series().stream().map(StudyJson::series).toList();
        return new StudyJson(result.problem().name(), result.passed(), series, result.notes());
    }

    private static SeriesJson series(Series series) {
        Verdict verdict = series.verdict();
        List<GridJson> grids = series.grids().stream().map(StudyJson::grid).toList();
        List<QuantityJson> quantities = series.estimates().stream()
                .map(q -> new QuantityJson(
                        q.quantity(), q.kind().label(), q.finest(), q.order(), q.extrapolated(), q.index()))
                .toList();
        SelfJson self = series.isSelfConvergence() ? new SelfJson(series.finestError(), quantities) : null;
        return new SeriesJson(
                series.name(), verdict.passed(), series.order(), verdict.word(), verdict.reasons(), grids, self);
    }

    private static GridJson grid(GridResult grid) {
        return new GridJson(
                grid.grid().shape(),
                grid.time(),
                new ErrorsJson(
                        norms(grid, Variable.RHO),
                        norms(grid, Variable.VX),
                        norms(grid, Variable.VY),
                        norms(grid, Variable.P)),
                grid.cost().map(Cost::steps).orElse(null),
                grid.cost().map(Cost::seconds).orElse(null),
                grid.cost().map(cost -> cost.repairs().total()).orElse(null),
                grid.source().orElse(null));
    }

    private static NormsJson norms(GridResult grid, Variable variable) {
        Norms norms = grid.error(variable);
        return new NormsJson(norms.l1(), norms.l2(), norms.linf());
    }
}
