package dev.synge.verification.gates;

import dev.synge.reports.internal.Numbers;
import dev.synge.verification.assertions.StudyAssert;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.study.StudyResult;
import java.util.Map;
import java.util.function.Consumer;

/** Bounds the order and the finest grid's error; on a smooth problem also the finest pair's order, and repairs. */
record ConvergenceCheck(Question question, Trial trial, double minOrder, double maxError) implements Check {
    @Override
    public String name() {
        return trial.name();
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = trial.parameters();
        parameters.put("least order", Double.toString(minOrder));
        parameters.put("largest L1 error of rho", Numbers.significant(maxError, 3));
        return parameters;
    }

    @Override
    public void run(Subject subject, Consumer<StudyResult> evidence) {
        Gate gate = Gate.OPEN.withMinOrder(minOrder).withMaxError(maxError);
        StudyResult result = trial.run(subject, question == Question.SMOOTH ? gate.withMinFinestOrder(minOrder) : gate);
        evidence.accept(result);
        StudyAssert.assertThat(result).passes();
        if (question == Question.SMOOTH) {
            StudyAssert.assertThat(result).needsNoRepairs();
        }
    }
}
