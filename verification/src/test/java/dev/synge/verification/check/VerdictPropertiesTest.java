package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.TubeFlow;
import dev.synge.verification.report.internal.StudyTables;
import dev.synge.verification.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded properties of the verdict, on tables of exact data with a known error. */
class VerdictPropertiesTest {
    private static final int TRIALS = Boolean.getBoolean("synge.nightly") ? 600 : 40;
    private static final int FEWEST_CELLS = 24;

    private static final List<Problem> PROBLEMS = Stream.of(
                    "time = 0.4\ngas.gamma = 1.4\ndomain.boundary = 'periodic'\n[simple_wave]\nrho = '1 + 0.2*sin(2*pi*x)'\nreference = { rho = 1, vx = 0.2, vy = 0.4, vz = -0.3, p = 0.5 }",
                    "time = 0.3\ngas.eos = 'tm'\ndomain.boundary = 'periodic'\nexact = { rho = '2 + sin(2*pi*(x - 0.6*t))', vx = 0.6, vy = -0.2, vz = 0.3, p = 3 }",
                    "time = 0.4\ngas.eos = 'rc'\n[riemann]\nleft = { rho = 2, vx = 0.1, vy = 0.4, vz = 0.2, p = 3 }\nright = { rho = 1, vy = -0.3, vz = 0.5, p = 0.4 }")
            .map(text -> Problems.parse("case", text))
            .toList();

    @TempDir
    Path folder;

    /** One series of tables, whose every variable has an error of the given order. */
    private record Series(Problem problem, double order, List<Integer> cells, int digits, long seed) {
        static Series random(SplittableRandom random, int fewestOnTheTube) {
            Problem problem = PROBLEMS.get(random.nextInt(PROBLEMS.size()));
            int fewest = problem.flow() instanceof TubeFlow ? fewestOnTheTube : FEWEST_CELLS;
            List<Integer> cells = new ArrayList<>(List.of(random.nextInt(fewest, fewest + 56)));
            for (int count = random.nextInt(2, 5); cells.size() < count; ) {
                cells.add((int) (cells.get(cells.size() - 1) * random.nextDouble(1.4, 2.6)));
            }
            return new Series(problem, random.nextDouble(0.6, 5), cells, random.nextInt(6, 18), random.nextLong());
        }

        List<Path> write(Path folder, Field corrupted, DoubleUnaryOperator corruption) throws IOException {
            List<Path> files = new ArrayList<>();
            ExactField exact = problem.field();
            for (int count : cells) {
                List<String> rows = new ArrayList<>();
                for (int i = 0; i < count; i++) {
                    double x = (i + 0.5) / count;
                    FlowState state = exact.at(x, 0, 0, problem.time());
                    double error = 3e-3
                            * Math.pow((double) cells.get(0) / count, order)
                            * (1.2 + Math.sin(2 * Math.PI * x + seed % 7));
                    rows.add(x
                            + Field.ALL.stream()
                                    .map(field -> String.format(
                                            Locale.ROOT,
                                            " %." + (digits - 1) + "e",
                                            (field == corrupted ? corruption : DoubleUnaryOperator.identity())
                                                    .applyAsDouble(field.of(state) + error)))
                                    .collect(Collectors.joining()));
                }
                Collections.shuffle(rows, new Random(seed));
                files.add(Files.writeString(
                        folder.resolve("n" + count + ".txt"), "x rho vx vy vz p\n" + String.join("\n", rows)));
            }
            Collections.shuffle(files, new Random(seed));
            return files;
        }

        StudyResult check(List<Path> files) {
            return Check.of(problem).gate(Gate.OPEN.withMinOrder(order - 0.1)).run(files);
        }
    }

    @Test
    void exactDataWithAnErrorOfSomeOrderPassAtThatOrder() throws IOException {
        SplittableRandom random = new SplittableRandom(14);
        for (int trial = 0; trial < TRIALS; trial++) {
            Series series = Series.random(random, FEWEST_CELLS);
            StudyResult result = series.check(series.write(folder, null, null));
            // Point values of a tube miss its totals by a chance part of a cell, so those may leave it without a
            // verdict.
            Judgement judgement = result.series().get(0).judgement();
            boolean onlyTheTotalsAreOpen = judgement.outcome() == Judgement.Outcome.NO_VERDICT
                    && judgement.decisive().stream()
                            .allMatch(finding -> finding.subject() == Finding.Subject.RESOLUTION
                                    || finding.subject() == Finding.Subject.IMBALANCE);
            assertThat(result.passed() || onlyTheTotalsAreOpen)
                    .as("%s%n%s", series, StudyTables.text(result))
                    .isTrue();
            assertThat(result.notes()).as("%s", series).noneMatch(note -> note.contains("times smaller"));
            if (series.digits() > 12) {
                assertThat(result.series().get(0).order()).isCloseTo(series.order(), within(1e-3));
                assertThat(result.series()
                                .get(0)
                                .with(Gate.OPEN.withMinOrder(series.order() + 0.05))
                                .passed())
                        .isFalse();
            }
        }
    }

    @Test
    void theSameWithAnyOneVariableCorruptedFail() throws IOException {
        List<DoubleUnaryOperator> corruptions = List.of(
                value -> 1.1 * value, value -> value - 0.04, value -> -value, value -> 0.25, value -> Double.NaN);
        SplittableRandom random = new SplittableRandom(41);
        for (int trial = 0; trial < TRIALS; trial++) {
            // The tube's shell is eight cells thick from 138 cells on. Below that a low order gives no verdict.
            Series series = Series.random(random, 100);
            Field field = Field.ALL.get(trial % Field.ALL.size());
            StudyResult result =
                    series.check(series.write(folder, field, corruptions.get(random.nextInt(corruptions.size()))));
            assertThat(result.series().get(0).judgement().outcome())
                    .as("%s in %s%n%s", field, series, StudyTables.text(result))
                    .isEqualTo(Judgement.Outcome.FAIL);
        }
    }
}
