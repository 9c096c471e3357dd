package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Execution;
import dev.synge.solver.Kernels;
import dev.synge.solver.Limiter;
import dev.synge.verification.InputException;
import dev.synge.verification.assertions.StudyAssert;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.report.internal.StudyFiles;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckTest extends WaveFiles {
    static Stream<Arguments> refusals() {
        String header = "x,rho,vx,p\n";
        return Stream.of(
                Arguments.of(
                        clean(8) + rows("%s,%s,0.6,1", 8, 2, 3, 0.5), "a.csv:10: the cell at x = 0.3125 appears twice"),
                Arguments.of(
                        header + rows("%s,%s,0.6,1", 8, 0, 6, 0.5),
                        "cover x in [0.0, 0.75], but the problem's domain is [0.0, 1.0]"),
                Arguments.of(header + rows("%s,%s,0.6,1", 8, -4, 4, 0.5), "cover x in [-0.5, 0.5]"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void cellsThatDoNotFillTheDomainOnceAreRefused(String text, String message) throws IOException {
        Path file = write("a.csv", text);
        assertThatThrownBy(() -> check(file)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aSeriesPassesAndTheSameGridTwiceIsRefused() throws IOException {
        StudyAssert.assertThat(check(write("n16.csv", clean(16)), write("n8.csv", clean(8))))
                .passes()
                .finestPairConvergesAtOrder(1.999);
        assertThatThrownBy(() -> check(folder.resolve("n8.csv"), folder.resolve("n8.csv")))
                .hasMessageContaining("given twice");
        write("copy/n8.csv", clean(8));
        assertThatThrownBy(() -> check(folder)).hasMessageContaining("same grid twice");
    }

    @Test
    void aNanFailsTheGateAndIsFound() throws IOException {
        StudyResult result =
                check(write("n8.csv", clean(8).replaceFirst(",1\n", ",-nan\n")), write("n16.csv", clean(16)));
        assertThat(result.passed()).isFalse();
        assertThat(result.series().get(0).verdict().reasons()).contains("n8.csv:2", "not finite");
    }

    @Test
    void ghostCellsAndFewDigitsAreNoted() throws IOException {
        StudyResult ghosts = check(write("g.csv", "x,rho,vx,p\n" + rows("%s,%s,0.6,1", 8, -2, 10, 0.5)));
        assertReadRightly(ghosts, 8, 1e-15);
        assertThat(ghosts.notes()).anyMatch(note -> note.contains("2 ghost cells"));
        assertThat(check(write("d.csv", "x,rho\n" + rows("%s,%.3f", 64, 0, 64, 0.5)))
                        .notes())
                .anyMatch(note -> note.contains("noise floor"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "4/3"      | "5/3"      | (--gamma 5/3)
            "4/3"      | 1.22       | gamma = 1.2
            time = 0.4 | time = 0.3 | at t = 0.29
            at = 0.5   | at = 0.42  | the jump at x = 0.4
            vx = 0.9   | ux = 0.9   | took the initial three-velocities for four-velocities
            """)
    void aMistakeInTheSetUpIsDiagnosed(String old, String changed, String explanation) throws IOException {
        Problem actual =
                Problems.parse("actual", Problems.caseFile("mignone-bodo-1").replace(old, changed));
        for (int cells : new int[] {200, 400}) {
            ExactSolution exact = actual.exactSolution();
            write(
                    "n" + cells + ".csv",
                    "x,rho\n"
                            + IntStream.range(0, cells)
                                    .mapToDouble(i -> (i + 0.5) / cells)
                                    .mapToObj(x -> x + ","
                                            + (exact.at(x, 0, actual.time()).rho() + 1.0 / cells) + "\n")
                                    .collect(Collectors.joining()));
        }
        StudyResult result = Check.of(Problems.builtIn("mignone-bodo-1")).run(List.of(folder));
        assertThat(result.passed()).isFalse();
        assertThat(result.notes())
                .anyMatch(note -> note.contains(explanation) && note.contains("times smaller"))
                .anyMatch(note -> note.startsWith("Half of"));
    }

    @Test
    void aDirectionThatIsNeverRefinedDoesNotInflateTheOrder() {
        Problem strip =
                Problems.parse("strip", Problems.caseFile("sine-1d").replace("x = [0, 1]", "x = [0, 1]\ny = [0, 1]"));
        Series series = Study.of(strip)
                .grids(List.of(strip.domain().grid("40x2"), strip.domain().grid("80x2")))
                .limiter(Limiter.NONE)
                .execution(new Execution(Kernels.scalar(), 1))
                .run()
                .series()
                .get(0);
        assertThat(series.order()).isCloseTo(2, within(0.1));
    }

    @Test
    void theAllureResultsOfTwoJobsCanShareAFolder() throws Exception {
        Set<Path> names = new HashSet<>();
        for (String job : List.of("a", "b")) {
            Path out = Files.createDirectory(folder.resolve(job));
            StudyFiles.write(Check.of(WAVE).run(List.of(write("n8.csv", clean(8)))), out);
            try (Stream<Path> files = Files.list(out.resolve("allure-results"))) {
                assertThat(files.map(Path::getFileName).toList()).isNotEmpty().allMatch(names::add);
            }
        }
    }

    @Test
    void usersTextStaysText() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        StudyFiles.write(
                Check.of(WAVE)
                        .name("<b>&\"\u0001")
                        .gate(Gate.OPEN.withMaxError(1e-9))
                        .run(List.of(write("<i>.csv", clean(8)))),
                out);
        assertThat(Files.readString(out.resolve("report.html")))
                .doesNotContain("<b>", "<i>")
                .contains("&lt;i&gt;.csv");
        org.w3c.dom.Document xml = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("junit.xml").toFile());
        assertThat(xml.getElementsByTagName("failure").getLength()).isOne();
        assertThat(out.resolve("allure-results")).isDirectoryContaining("glob:**-result.json");
    }
}
