package dev.synge.verification.diagnosis.internal;

import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Measurement;
import java.util.Locale;

/** Says where a grid's error lies. */
final class ErrorLocation {
    private ErrorLocation() {}

    /** Names the shortest stretch of the middle line that holds half of its error; empty if it has none. */
    static String of(Measurement grid, Field field) {
        Evidence evidence = grid.evidence();
        double[] errors = evidence.errorsAlongLine(field);
        double[] sums = new double[errors.length + 1];
        for (int k = 0; k < errors.length; k++) {
            sums[k + 1] = sums[k] + errors[k] * evidence.line().get(k).width().along(evidence.axis());
        }
        double half = sums[errors.length] / 2;
        if (!(half > 0)) {
            return "";
        }
        int from = 0;
        int to = errors.length;
        for (int start = 0, end = 1; end <= errors.length; end++) {
            while (start + 1 < end && sums[end] - sums[start + 1] >= half) {
                start++;
            }
            if (sums[end] - sums[start] >= half && end - start < to - from) {
                from = start;
                to = end;
            }
        }
        double[] x = evidence.positions();
        return String.format(
                Locale.ROOT,
                "Half of the finest grid's error of %s lies between %s = %.4g and %.4g%s. ",
                field.label(),
                evidence.axis().label(),
                x[from],
                x[to - 1],
                grid.mesh().shape().axes().size() == 1 ? "" : ", along the middle row");
    }
}
