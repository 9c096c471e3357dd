package dev.synge.verification.audit;

import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.internal.Threshold;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Judges whether smooth flow stays smooth at an outflow side. Wrong ghost cells leave a jump there on every grid. The
 * error itself need not converge: with a kinetic flux, a correct outflow side reflects a weak sound wave.
 */
final class BoundaryLayer {
    private BoundaryLayer() {}

    static ProblemResult judge(TestCase testCase, CodeUnderTest code, List<Double> seconds) throws RunFailure {
        List<Illustration.Line> errors = new ArrayList<>();
        for (Run run : testCase.runs()) {
            errors.add(errors(testCase, code.cells(testCase, run, seconds)));
        }
        double fine = largestJump(errors.get(1).y());
        // The second grid has twice the cells of the first.
        double limit = Math.max(
                largestJump(errors.get(0).y()) / Math.pow(2, Threshold.STALLED.value()),
                Threshold.TYPED_DIGITS.value());
        Finding finding = ProblemResult.within(
                Finding.Subject.ERROR,
                fine,
                limit,
                Reason.NOT_FALLING,
                "the largest jump of rho's error between two cells must shrink with the grid; on the finer grid it is");
        Illustration picture = new Illustration.Graph(
                "The error beside an outflow side", testCase.axes().get(0).label(), "rho - exact", errors);
        return ProblemResult.of(testCase.problem(), List.of(finding), seconds, List.of(), List.of(picture));
    }

    private static Illustration.Line errors(TestCase testCase, CellList cells) {
        Evidence evidence = Measurer.measure(
                        cells, testCase.problem().withTime(cells.time()).reference(Sampling.POINTS))
                .evidence();
        return new Illustration.Line(
                cells.mesh().label() + " cells",
                evidence.positions(),
                IntStream.range(0, evidence.line().size())
                        .mapToDouble(k -> evidence.line().get(k).rho()
                                - evidence.expectedLine().get(k).rho())
                        .toArray());
    }

    private static double largestJump(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(k -> Math.abs(values[k] - values[k - 1]))
                .max()
                .orElseThrow();
    }
}
