package dev.synge.cli;

import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.report.internal.FindingTexts;
import dev.synge.verification.study.Cost;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code study} and {@code check}. */
record StudyJson(
        String problem,
        String geometry,
        boolean passed,
        List<SeriesJson> series,
        List<String> notes,
        List<SeriesJson> yardsticks) {
    record SeriesJson(
            String name,
            boolean passed,
            double order,
            String verdict,
            String reasons,
            List<FindingJson> findings,
            List<GridJson> grids,
            @Nullable SelfJson selfConvergence) {}

    record FindingJson(
            String subject,
            @Nullable String variable,
            String status,
            double value,
            double limit,
            String text,
            String reason) {
        static FindingJson of(Finding finding) {
            return new FindingJson(
                    finding.subject().label(),
                    finding.field().map(Field::label).orElse(null),
                    finding.status().label(),
                    finding.value(),
                    finding.limit(),
                    finding.text(),
                    finding.reason().label());
        }
    }

    record SelfJson(double estimatedError, List<QuantityJson> quantities) {}

    record QuantityJson(
            String name, String convergence, double finest, double order, double extrapolated, double gci) {}

    /** {@code errors} goes by the variables' names, since vz is there only where the flow or the output has one. */
    record GridJson(
            List<Integer> cells,
            long leafCells,
            double time,
            Map<String, NormsJson> errors,
            double imbalance,
            List<Evidence.Level> levels,
            @Nullable Long steps,
            @Nullable Double seconds,
            @Nullable Long repairs,
            @Nullable String file) {}

    record NormsJson(double l1, double l2, double linf) {}

    static StudyJson of(StudyResult result) {
        return new StudyJson(
                result.problem().name(),
                result.problem().domain().geometry().label(),
                result.passed(),
                result.series().stream().map(StudyJson::series).toList(),
                result.notes(),
                result.yardsticks().stream().map(StudyJson::series).toList());
    }

    static SeriesJson series(Series series) {
        Judgement judgement = series.judgement();
        List<QuantityJson> quantities = series.estimates().stream()
                .map(q -> new QuantityJson(
                        q.quantity(), q.kind().label(), q.finest(), q.order(), q.extrapolated(), q.index()))
                .toList();
        return new SeriesJson(
                series.name(),
                judgement.passed(),
                series.order(),
                judgement.outcome().word(),
                FindingTexts.reasons(judgement),
                judgement.findings().stream().map(FindingJson::of).toList(),
                series.grids().stream().map(StudyJson::grid).toList(),
                series.isSelfConvergence() ? new SelfJson(series.finestError(), quantities) : null);
    }

    private static GridJson grid(GridResult grid) {
        Measurement measurement = grid.measurement();
        Map<String, NormsJson> errors = new LinkedHashMap<>();
        for (Field field : Field.ALL) {
            Optional<FieldError> error = measurement.error(field);
            if (field != Field.VZ || measurement.evidence().sample().fields().contains(field)) {
                errors.put(
                        field.label(),
                        error.map(known -> new NormsJson(known.l1(), known.l2(), known.linf()))
                                .orElse(new NormsJson(Double.NaN, Double.NaN, Double.NaN)));
            }
        }
        return new GridJson(
                measurement.mesh().shape().counts(),
                measurement.mesh().leafCells(),
                grid.time(),
                errors,
                measurement.imbalance(),
                measurement.evidence().levels(),
                grid.cost().map(Cost::steps).orElse(null),
                grid.cost().map(Cost::seconds).orElse(null),
                grid.cost().map(cost -> cost.repairs().total()).orElse(null),
                grid.source().orElse(null));
    }
}
