package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.audit.testcode.Bug;
import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Restarts and parallel runs of the test code, with the faults that such runs usually have. */
class AgreementTest {
    private static final TestCode CODE = new TestCode(TestCodes.GAMMA, Variant.MC, Bug.NONE);
    private static final String WAYS = """

    [restart]
    command = ['resume', '{previous}/half.csv']
    tolerance = 0
    [[same]]
    name = 'blocks'
    command = ['blocks']
    tolerance = 0
    """;

    enum Fault {
        NONE,
        LOOSE_RECOVERY,
        FLOAT_CHECKPOINT,
        CLOCK_SET_BACK,
        CHECKPOINT_LACKS_VZ,
        VELOCITIES_SWAPPED,
        OUTFLOW_TURNS_PERIODIC,
        BLOCKS_ALONG_X,
        BLOCKS_ALONG_Y,
        PRESSURE_NOT_GATHERED,
        ONE_BLOCK_NOT_WRITTEN,
        RACE
    }

    @TempDir
    Path folder;

    private final Random random = new Random(7);

    private ReportCard audit(Fault fault, int dimensions, String keys) throws IOException {
        Path file = TestCodes.codeFile(
                folder,
                CODE,
                dimensions,
                text -> text.replace("'{time}',", "'{time}', '{halfway}',") + "\n" + keys + WAYS);
        return Audit.of(file)
                .folder(folder.resolve("out"))
                .only(List.of("restart", "same-answer"))
                .jobs(1)
                .run(run -> {
                    try {
                        run(fault, run);
                        return new ProcessResult(0, Double.NaN);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private void run(Fault fault, RunFolder run) throws IOException {
        double half = run.setup().run().time() / 2;
        List<String> sides = TestCodes.boundaries(run);
        double[][] start = TestCode.read(run.path().resolve(CodeFile.INITIAL));
        Path output = run.path().resolve("final.csv");
        switch (run.command().get(0)) {
            case "resume" -> {
                double[][] middle = TestCode.read(Path.of(run.command().get(1))
                        .resolveSibling("../half.csv")
                        .normalize());
                for (double[] row : middle) {
                    for (int i = 3; i < row.length && fault == Fault.FLOAT_CHECKPOINT; i++) {
                        row[i] = (float) row[i];
                    }
                    row[7] *= fault == Fault.LOOSE_RECOVERY ? 1 + 1e-11 : 1;
                    double vz = fault == Fault.CHECKPOINT_LACKS_VZ ? 0 : row[6];
                    row[6] = fault == Fault.VELOCITIES_SWAPPED ? row[5] : vz;
                    row[5] = fault == Fault.VELOCITIES_SWAPPED ? vz : row[5];
                }
                List<String> read = sides.stream()
                        .map(side -> fault == Fault.OUTFLOW_TURNS_PERIODIC ? side.replace("outflow", "periodic") : side)
                        .toList();
                TestCode.write(
                        CODE.run(middle, fault == Fault.CLOCK_SET_BACK ? 1.2 * half : half, read)
                                .rows(),
                        "",
                        output);
            }
            case "blocks" -> {
                double[][] end = inBlocks(fault, CODE.run(start, half, sides).rows(), half, sides);
                for (int k = 0; k < end.length / 2 && fault == Fault.PRESSURE_NOT_GATHERED; k++) {
                    end[k][7] = start[k][7];
                }
                writeInPieces(
                        Arrays.copyOf(end, fault == Fault.ONE_BLOCK_NOT_WRITTEN ? end.length / 2 : end.length),
                        run.path());
            }
            default -> {
                double[][] middle = CODE.run(start, half, sides).rows();
                if (run.setup().run().label().equals("usual")) {
                    TestCode.write(middle, "", run.path().resolveSibling("half.csv"));
                }
                middle[random.nextInt(middle.length)][3] *= fault == Fault.RACE ? 1.001 : 1;
                TestCode.write(CODE.run(middle, half, sides).rows(), "", output);
            }
        }
    }

    /** With a fault, each block takes the ghost cells at its edges from its own cells. */
    private static double[][] inBlocks(Fault fault, double[][] rows, double time, List<String> sides) {
        if (fault != Fault.BLOCKS_ALONG_X && fault != Fault.BLOCKS_ALONG_Y) {
            return CODE.run(rows, time, sides).rows();
        }
        int axis = fault == Fault.BLOCKS_ALONG_X ? 0 : 1;
        int blocks = 2 << axis;
        double length = rows[0][axis] + rows[rows.length - 1][axis];
        List<String> cut = new ArrayList<>(sides);
        cut.set(2 * axis, "outflow");
        cut.set(2 * axis + 1, "outflow");
        return IntStream.range(0, blocks)
                .mapToObj(block -> Arrays.stream(rows)
                        .filter(row -> (int) (blocks * row[axis] / length) == block)
                        .toArray(double[][]::new))
                .flatMap(block -> Arrays.stream(CODE.run(block, time, cut).rows()))
                .toArray(double[][]::new);
    }

    private void writeInPieces(double[][] rows, Path run) throws IOException {
        Collections.shuffle(Arrays.asList(rows), random);
        TestCode.write(Arrays.copyOfRange(rows, 0, rows.length / 3), "", run.resolve("final.rank0.csv"));
        TestCode.write(Arrays.copyOfRange(rows, rows.length / 3, rows.length), "", run.resolve("final.rank1.csv"));
    }

    @ParameterizedTest
    @CsvSource({"1, ''", "2, ''", "2, starts = 'tube'"})
    void theSameAnswerPassesInAnyOrderAndNumberOfFiles(int dimensions, String keys) throws IOException {
        ReportCard card = audit(Fault.NONE, dimensions, keys);

        assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
        assertThat(card.problems()).hasSizeGreaterThanOrEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    LOOSE_RECOVERY | 1 | restart | differs | raise the tolerance
            FLOAT_CHECKPOINT | 1 | restart     | differs-by-floats       | float rounding
    FLOAT_CHECKPOINT      | 2 | restart     | differs-by-floats       | float rounding
    CLOCK_SET_BACK        | 1 | restart     | wrong-time              | another end time
    CLOCK_SET_BACK        | 2 | restart     | wrong-time              | another end time
    CHECKPOINT_LACKS_VZ   | 1 | restart     | differs                 | largest in vz
    VELOCITIES_SWAPPED    | 1 | restart     | differs                 | largest in vy
    OUTFLOW_TURNS_PERIODIC | 1 | restart | differs-at-block-edges | restart-outflow
            BLOCKS_ALONG_X | 1 | same-answer | differs-at-block-edges  | 2 blocks along x
    BLOCKS_ALONG_X        | 2 | same-answer | differs-at-block-edges  | 2 blocks along x
    BLOCKS_ALONG_Y        | 2 | same-answer | differs-at-block-edges  | 4 blocks along y
    PRESSURE_NOT_GATHERED | 2 | same-answer | differs-in-one-variable | largest in p
    ONE_BLOCK_NOT_WRITTEN | 1 | same-answer | differs                 | missing
    RACE                  | 1 | same-answer | not-repeatable          | are not repeatable
    """)
    void aFaultFailsAndItsPatternIsNamed(Fault fault, int dimensions, String part, String reason, String evidence)
            throws IOException {
        ReportCard card = audit(fault, dimensions, "");

        assertThat(card.suspects())
                .as(TestCodes.text(card))
                .extracting(suspect -> suspect.cause().label())
                .containsExactly(part);
        assertThat(card.suspects().get(0).text()).contains(evidence);
        assertThat(card.problems())
                .flatMap(problem -> problem.judgement().findings())
                .anyMatch(finding -> finding.reason().label().equals(reason));
    }

    @Test
    void anotherEndTimeIsRecognisedInATube() throws IOException {
        ReportCard card = audit(Fault.CLOCK_SET_BACK, 1, "starts = 'tube'");

        assertThat(card.suspects().get(0).text()).contains("another end time, about t = 0.5");
    }
}
