package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.InputException;
import dev.synge.verification.check.Check;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.formats.internal.Outputs;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Judgement.Outcome;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of file that users have, each with errors that were computed without Synge. */
class UsersFilesTest extends Fixtures {
    private static Problem problem(String kind, String name, Direction along) {
        Problem problem = Problems.read(resource("cases/" + kind + "/" + name + ".toml"));
        return along == null ? problem : problem.along(along);
    }

    private static StudyResult check(String kind, String name, String paths, UnaryOperator<Check> settings) {
        return settings.apply(Check.of(problem(kind, name, null))).run(paths(kind, paths));
    }

    private static List<Path> paths(String kind, String names) {
        return Stream.of(names.split(" "))
                .map(resource("cases/" + kind)::resolve)
                .toList();
    }

    /** The errors are those of rho, from coarse to fine. Where they are 0, all variables must be exact. */
    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            amrvac-output-folder | tube    | run                   |   | 1.205e-1                   | rho vx vy p
            amrvac-slice-axis    | wave    | x                     |   | 1.475e-2 3.736e-3          | rho vx p
            amrvac-slice-axis    | wave    | y                     | Y | 1.475e-2 3.736e-3          | rho vy p
            athena-4-table       | tube    | n96.tab n192.tab      |   | 2.524e-2 1.186e-2          | rho vx vy vz p
            cactus-dens-for-rho  | wave    | n16 n32 n64           |   | 1.001e-2 2.491e-3 6.219e-4 | rho p
            cactus-folder        | wave    | xg                    |   | 0                          | rho p
            cactus-folder        | wave    | asc                   |   | 0                          | rho
            cactus-folder        | wave    | vel                   |   | 0                          | rho vx p
            conserved-d-s-tau    | tube    | n64.txt n128.txt      |   | 3.097e-2 1.745e-2          | rho vx p
            hdf5-called-damaged  | wave    | lzf-checksum.h5       |   | 0                          | rho vx vy p
            hdf5-called-damaged  | wave    | max-shape.h5          |   | 0                          | rho vx vy p
            hdf5-compound        | wave    | flow.h5               |   | 0                          | rho vx p
            hdf5-growing-dataset | wave    | n12.h5 n24.h5         |   | 4.472e-3 1.108e-3          | rho vx vy p
            hdf5-user-block      | wave-2d | user-block.h5         |   | 0                          | rho vx vy p
            pandas-layouts       | wave-2d | rho.csv               |   | 0                          | rho
            pandas-layouts       | wave    | flow.csv.gz           |   | 0                          | rho vx p
            paraview-csv         | wave    | colon.csv             |   | 0                          | rho vx vy vz p
            pluto-user-v2        | wave    | 1d                    |   | 0                          | rho vx p
            pluto-user-v2        | tube    | 2d                    |   | 6.582e-2                   | rho vx vy p
            time-last-axis       | wave    | t-then-x              |   | 1.001e-2 2.491e-3 6.219e-4 | rho vx p
            time-last-axis       | wave    | x-then-t              |   | 1.001e-2 2.491e-3 6.219e-4 | rho vx p
            vtk-ghost-pieces     | wave    | flow.vti              |   | 0                          | rho vx vy p
            vtk-legacy-types     | wave    | ids.vtk               |   | 0                          | rho p
            vtk-legacy-types     | wave    | short.vtk             |   | 0                          | rho p
            vtk-legacy-types     | wave    | extent.vtk            |   | 0                          | rho p
            vtk-pieces           | wave    | pieces                |   | 0                          | rho vx vy p
            vtk-pieces           | wave    | pieces/flow.pvti      |   | 0                          | rho vx vy p
            vtk-pieces           | wave    | pieces/flow_0.vti pieces/flow_1.vti | | 0              | rho vx vy p
            vtk-pvd-series       | wave    | run                   |   | 0                          | rho vx vy p
            vtk-pvd-series       | wave    | run/flow.pvd          |   | 0                          | rho vx vy p
            vtk-string-field     | wave    | text.vtk              |   | 0                          | rho p
            vtk-string-field     | wave    | binary.vtk            |   | 0                          | rho p
            vtk-string-field     | wave    | same.vti              |   | 0                          | rho p
            vtk-structured-grid  | wave    | flow.vts              |   | 0                          | rho vx vy p
            vtk-structured-grid  | wave    | structured.vtk        |   | 0                          | rho vx vy p
            vtk-structured-grid  | wave    | meshio.vtk            |   | 0                          | rho vx vy p
            vtk-structured-grid  | wave    | meshio.vtu            |   | 0                          | rho vx vy p
            vtk-time-after-piece | wave    | before.vti            |   | 0                          | rho p
            vtk-time-after-piece | wave    | after.vti             |   | 0                          | rho p
            """)
    void aFileGivesItsErrors(String kind, String name, String paths, Direction along, String errors, String fields) {
        Problem problem = problem(kind, name, along);
        double[] expected =
                Stream.of(errors.split(" ")).mapToDouble(Double::parseDouble).toArray();

        List<Output> outputs = Outputs.read(paths(kind, paths), Sums.request(problem, List.of(), Optional.empty()))
                .outputs();

        assertThat(outputs).hasSize(expected.length);
        for (int k = 0; k < expected.length; k++) {
            Sums sums = new Sums(problem, outputs.get(k));
            assertThat(sums.output.fields()).extracting(Field::label).contains(fields.split(" "));
            assertThat(expected[k] == 0 ? Arrays.stream(sums.l1).sum() : sums.of(Field.RHO))
                    .isCloseTo(expected[k], within(5e-4 * expected[k] + 1e-10));
        }
    }

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            amrvac-two-par-files | tube    | run             | stretch.par stretches them;vtuBCC
            athena-vtk-slice     | wave    | athena          | has no y;stores its place;athdf;the whole mesh
            athena-vtk-slice     | wave    | athenak         | has no y;stores its place;bin;the whole mesh
            hdf5-called-damaged  | wave    | scale-offset.h5 | filter scaleoffset;gzip
            hdf5-called-damaged  | wave    | szip.h5         | filter szip;gzip
            hdf5-called-damaged  | wave-1d | virtual.h5      | Virtual storage;plain dataset
            numpy-long-double    | wave    | long-p          | p has the type float128 (long double);astype(float)
            numpy-long-double    | wave    | all-long.npz    | long double;astype(float)
            """)
    void aRefusalNamesTheCauseAndTheRemedy(String kind, String name, String paths, String phrases) {
        assertThatThrownBy(() -> check(kind, name, paths, check -> check))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases.split(";"))
                .message()
                .doesNotContain("truncated or damaged");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource({"numpy-long-double, double-p, P, 1.5", "vtk-point-velocity, n16.vti n32.vti, VX, 0.4"})
    void aWrongVariableFails(String kind, String paths, Field field, double error) {
        Series series = check(kind, "wave", paths, check -> check.gate(Gate.OPEN.withDesignOrder(2)))
                .series()
                .get(0);

        assertThat(series.grids()
                        .get(1)
                        .measurement()
                        .error(field)
                        .orElseThrow()
                        .l1())
                .isCloseTo(error, within(1e-12));
        assertThat(series.judgement().outcome()).isEqualTo(Outcome.FAIL);
    }

    @Test
    void anOldTableOfAGeneralRelativisticBuildHasMinusTheEnergy() {
        String kind = "gr-table-energy-sign";

        Sums sums = Sums.of(problem(kind, "tube", null), paths(kind, "tube.tab").get(0), "-,x,D,E,mx,my,mz".split(","));

        assertThat(Arrays.stream(sums.l1).sum()).isLessThan(1e-12);
        assertThat(sums.output.notes()).anyMatch(note -> note.contains("negative energies"));
    }

    @ParameterizedTest
    @CsvSource({"n32 n64, NOT_JUDGED", "whole, MET"})
    void theTotalsOfALineThroughALargerMeshAreNotJudged(String paths, Finding.Status status) {
        Judgement judgement = check(
                        "athenak-refined-line", "tube", paths, check -> check.gate(Gate.OPEN.withMaxImbalance(1e-8)))
                .series()
                .get(0)
                .judgement();

        assertThat(judgement.outcome()).isEqualTo(Outcome.PASS);
        assertThat(judgement.findings())
                .filteredOn(finding -> finding.subject() == Finding.Subject.IMBALANCE)
                .extracting(Finding::status)
                .containsExactly(status);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    pluto-user-v2       | 1d        | Read rho from 'rho', vx from 'vx1', p from 'prs'; ignored 'v2'.
    cactus-folder       | xg        | Read x from 'x', rho from 'rho', p from 'press'.
    cactus-folder       | xg        | eps_3D_diagonal.xg
    vtk-point-velocity  | n16.vti   | has vx on the points
    vtk-time-after-piece | after.vti | is at t = 0.25
    vtk-legacy-types    | ids.vtk   | vz from 'velocity[2]', p from 'p'; ignored 'id'.
    """)
    void theReportSaysWhatWasTakenAndWhatWasNot(String kind, String paths, String note) {
        assertThat(check(kind, "wave", paths, check -> check).notes()).anyMatch(text -> text.contains(note));
    }
}
