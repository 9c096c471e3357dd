package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

@EnabledOnOs({OS.LINUX, OS.MAC})
class AuditCommandTest {
    @TempDir
    Path folder;

    /** Uniform gas stays as it is, so a program that copies its start passes that problem and no tube. */
    private Path code(String file, String name, String... command) throws IOException {
        return Files.writeString(
                folder.resolve(file),
                "name = '" + name + "'\ncommand = ['" + String.join("', '", command) + "']\ngas.eos = 'tm'");
    }

    private Invocation audit(String line) {
        return Invocation.of(folder.resolve("out"), "audit " + line);
    }

    @Test
    void aFailureLeavesAWholeReportCardInWhichTextStaysText() throws Exception {
        Path file = code("idle.toml", "<b>idle</b> & co", "cp", "{initial}", "final.csv");

        Invocation audit = audit(file + " --only uniform,tube --json");

        JsonObject card = audit.json();
        assertThat(audit.status()).isEqualTo(Main.GATE_FAILED);
        assertThat(card.get("passed").getAsBoolean()).isFalse();
        assertThat(card.getAsJsonArray("suspects")
                        .get(0)
                        .getAsJsonObject()
                        .get("text")
                        .getAsString())
                .contains("hardly changed from the initial data");
        assertThat(card.getAsJsonArray("problems")
                        .get(1)
                        .getAsJsonObject()
                        .get("repeat")
                        .getAsString())
                .isEqualTo("./synge audit " + file + " --only tube");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("&lt;b&gt;idle", "<svg")
                .doesNotContain("<b>");
        Document junit = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile());
        assertThat(junit.getElementsByTagName("failure").item(0).getTextContent())
                .contains("--only tube");
        assertThat(junit.getElementsByTagName("skipped").getLength())
                .isEqualTo(card.getAsJsonArray("not_tested").size());
        assertThat(folder.resolve("out/allure-results")).isNotEmptyDirectory();
    }

    @Test
    void aPassOnSomeProblemsSaysWhatWasNotTested() throws IOException {
        Invocation audit = audit(code("idle.toml", "idle", "cp", "{initial}", "final.csv") + " --only uniform");

        assertThat(audit.status()).isZero();
        assertThat(audit.out())
                .contains("Not tested (not asked for): tube,", "1 of 1 problems passed, and 66 more were not tested");
    }

    @Test
    void severalCodesAreComparedAndAllMustPass() throws IOException {
        Path right = code("a.toml", "../same", "cp", "{initial}", "final.csv");
        Path wrong = code("b.toml", "../same", "true");

        Invocation audit = audit(right + " " + wrong + " --only uniform");

        assertThat(audit.status()).isEqualTo(Main.GATE_FAILED);
        assertThat(audit.out()).contains("PASS  ../same:", "FAIL  ../same (2):");
        assertThat(folder.resolve("out/report.html")).content().contains("Error against run time");
        assertThat(folder.resolve("out/same-2/junit.xml")).exists();
    }

    @Test
    void badInputLeavesNoOlderVerdict() throws IOException {
        Path file = code("idle.toml", "idle", "cp", "{initial}", "final.csv");
        audit(file + " --only uniform");

        Invocation audit = audit(file + " --only unicorn");

        assertThat(audit.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(audit.err()).contains("unknown problem 'unicorn'");
        assertThat(folder.resolve("out/report.html")).doesNotExist();
    }

    @Test
    void theAthenaExampleGetsWholeDecks() {
        Path example = Path.of(System.getProperty("synge.root"), "examples", "athena", "code.toml");

        assertThat(audit(example + " --prepare --only wall-z").status()).isZero();
        assertThat(folder.resolve("out/runs/wall-z/4x4x48/athinput"))
                .content()
                .contains("nx3    = 48", "ix3_bc = reflecting", "ix1_bc = outflow", "shock_dir = 3")
                .contains("integrator = vl2", "xorder     = 2", "file_type = rst")
                .doesNotContain("{");
    }
}
