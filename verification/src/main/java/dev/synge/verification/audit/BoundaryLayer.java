package dev.synge.verification.audit;

import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurement;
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
        List<Measurement> grids = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (Run run : testCase.runs()) {
            CellList cells = code.cells(testCase, run, seconds);
            Measurement grid = Measurer.measure(
                    cells, testCase.problem().withTime(cells.time()).reference(Sampling.POINTS));
            grids.add(grid);
            // The error of a code that does nothing is smooth too.
            double expected = grid.motion().orElseThrow().expected();
            findings.add(ProblemResult.moved(grid, Threshold.LARGE.value() * expected));
        }
        List<Field> carried = Field.ALL.stream()
                .filter(field -> grids.get(1)
                        .error(field)
                        .filter(error -> error.noise().range() > Threshold.SMALL.value())
                        .isPresent())
                .toList();
        carried.forEach(field -> findings.add(smoothness(grids, field)));
        Field shown = carried.stream()
                .filter(field -> smoothness(grids, field).status() == Finding.Status.MISSED)
                .findFirst()
                .orElse(Field.RHO);
        Illustration picture = new Illustration.Graph(
                "The error beside an outflow boundary",
                testCase.axes().get(0).label(),
                shown.label() + " - exact",
                grids.stream().map(grid -> errors(grid, shown)).toList());
        return ProblemResult.of(testCase.problem(), findings, seconds, List.of(), List.of(picture));
    }

    private static Finding smoothness(List<Measurement> grids, Field field) {
        // The second grid has twice the cells of the first.
        double limit = Math.max(
                largestJump(errors(grids.get(0), field).y()) / Math.pow(2, Threshold.STALLED.value()),
                Threshold.TYPED_DIGITS.value());
        return ProblemResult.within(
                Finding.Subject.ERROR,
                largestJump(errors(grids.get(1), field).y()),
                limit,
                Reason.NOT_FALLING,
                "the error of " + field.label()
                        + " must become smoother as the grid is refined; on the finer grid, its largest jump between two cells is");
    }

    private static Illustration.Line errors(Measurement grid, Field field) {
        Evidence evidence = grid.evidence();
        return new Illustration.Line(
                grid.mesh().label() + " cells",
                evidence.positions(),
                IntStream.range(0, evidence.line().size())
                        .mapToDouble(k -> evidence.line().get(k).value(field)
                                - evidence.expectedLine().get(k).value(field))
                        .toArray());
    }

    private static double largestJump(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(k -> Math.abs(values[k] - values[k - 1]))
                .max()
                .orElseThrow();
    }
}
