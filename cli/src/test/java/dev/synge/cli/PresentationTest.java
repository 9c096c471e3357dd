package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.problem.Problems;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pages, the files and the terminal show. */
class PresentationTest {
    private static final String FAULTS = "src/test/resources/faults/";

    @TempDir
    Path folder;

    @Test
    void aCheckPlotsEveryGridAndTheErrorOfTheFieldThatFailed() throws IOException {
        Invocation.of(folder, "check sound-warm --gamma 5/3" + files("wrong-pressure", 50, 100, 200));
        assertThat(page())
                .containsSubsequence(
                        "Convergence of", ">200<", ">100<", ">50<", ">rho, order", ">vx, order", ">p, order")
                .contains(">Error of p<", "<strong>missed</strong>")
                .doesNotContain(">Error of vx<", "Errors of vy");
    }

    @Test
    void gridsAtDifferentTimesAreNotHeadedByOne() {
        assertThat(Invocation.of(folder, "check riemann-3" + files("stopped-early", 100, 200, 400))
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .endsWith("at t = 0.025 to 0.1");
    }

    @Test
    void aFlowThatVariesAlongTwoAxesGetsAMap() throws IOException {
        Invocation.of(folder, "exact riemann-2d-3 --time 0 --cells 4");
        assertThat(page()).contains("<image");
    }

    @Test
    void aNameStaysTextEverywhere() throws Exception {
        String name = "<b>&\"\u001b[2J\u009b";
        String line = "check sound-warm --gamma 5/3 --name " + name + files("wrong-pressure", 50, 100);
        assertThat(Invocation.of(folder, line).out()).contains("<b>&\"?[2J?").doesNotContain("\u001b", "\u009b");
        assertThat(page()).contains("&lt;b&gt;&amp;&quot;").doesNotContain("<b>");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("junit.xml").toFile())
                        .getElementsByTagName("testcase")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue())
                .startsWith("<b>&\"");
        assertThat(Invocation.of(folder, line + " --json")
                        .json()
                        .getAsJsonArray("series")
                        .get(0)
                        .getAsJsonObject()
                        .get("name")
                        .getAsString())
                .isEqualTo(name);
    }

    @Test
    void aProblemsNameIsNotReadBackAsItsTime() throws IOException {
        Path problem = Files.writeString(folder.resolve("t=0.3.toml"), Problems.caseFile("riemann-3"));
        Invocation.of(folder, "exact " + problem + " --cells 8");
        assertThat(Invocation.of(folder, "check riemann-3 " + folder.resolve("exact.csv"))
                        .out())
                .contains("at t = 0.5\n");
    }

    @Test
    void anEmptyPathIsNotTheCurrentFolder() {
        Invocation result = Invocation.of(folder, "check riemann-3 mine=");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("'mine=' names no path");
    }

    @Test
    void jsonThatCannotBeWrittenIsNoSuccess() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(closed), new PrintWriter(err), false);
        assertThat(Main.run(terminal, Optional.empty(), "list", "jet", "--json"))
                .isEqualTo(3);
        assertThat(err.toString()).contains("standard output");
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    private static String files(String fault, int... cells) {
        return IntStream.of(cells)
                .mapToObj(n -> " " + FAULTS + fault + "/n" + n + ".txt")
                .collect(Collectors.joining());
    }
}
