package dev.synge.verification.audit;

import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import dev.synge.verification.problem.Side;
import dev.synge.verification.report.internal.AuditText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Audits the test code through its files, as any program is audited, but without starting a JVM for each run. */
final class TestCodes {
    static final double GAMMA = 5.0 / 3;

    private TestCodes() {}

    static Path codeFile(Path folder, TestCode code, int dimensions) throws IOException {
        Variant variant = code.variant();
        boolean ideal = code.gamma() != TestCode.TAUB_MATHEWS;
        String classes = TestCode.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        return Files.writeString(
                folder.resolve("code.toml"),
                String.join(
                        "\n",
                        "name = 'test code'",
                        "command = ['%s/bin/java', '-XX:TieredStopAtLevel=1', '-cp', '%s', '%s', '{initial}', '{time}', '%s',"
                                .formatted(
                                        System.getProperty("java.home"),
                                        classes,
                                        TestCode.class.getName(),
                                        ideal ? "{gamma}" : "taub-mathews"),
                        "  '{boundary_xmin}', '{boundary_xmax}', '{boundary_ymin}', '{boundary_ymax}', '{boundary_zmin}', '{boundary_zmax}',",
                        " '%s', '%s', '{geometry}']".formatted(variant, code.bug()),
                        "dimensions = " + Math.min(dimensions, variant.mostDimensions()),
                        "velocities = 3",
                        variant.key(),
                        "geometries = ['" + code.geometry().replace(" ", "', '") + "']",
                        "boundaries = ['periodic', 'outflow', 'wall', 'axis']",
                        "order = " + variant.order(),
                        "values = " + (variant.averages() ? "'averages'" : "'points'"),
                        "conservative = " + variant.conservative(),
                        "range = { lorentz = " + variant.lorentz() + ", theta = " + variant.theta() + " }",
                        ideal ? "gas.gamma = " + code.gamma() : "gas.eos = 'tm'"));
    }

    static ReportCard audit(Path folder, TestCode code, int dimensions, UnaryOperator<Audit> options)
            throws IOException {
        return options.apply(Audit.of(codeFile(folder, code, dimensions)).folder(folder.resolve("out")))
                .run(run -> run(code, run));
    }

    static ProcessResult run(TestCode code, RunFolder run) {
        try {
            code.in(run.setup().geometry().label())
                    .run(
                            run.path().resolve(CodeFile.INITIAL),
                            run.setup().run().time(),
                            boundaries(run),
                            run.path().resolve("final.csv"));
            return new ProcessResult(0, Double.NaN);
        } catch (IllegalStateException e) {
            return new ProcessResult(1, Double.NaN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> boundaries(RunFolder run) {
        return run.setup().boundaries().stream().map(Side::label).toList();
    }

    /** Returns the code file of the usual test code, with some of its text replaced and more added. */
    static Path codeFile(Path folder, TestCode code, int dimensions, UnaryOperator<String> edit) throws IOException {
        Path file = codeFile(folder, code, dimensions);
        return Files.writeString(file, edit.apply(Files.readString(file)));
    }

    static String firstSuspect(ReportCard card) {
        return card.suspects().stream()
                .findFirst()
                .map(suspect -> suspect.cause().label())
                .orElse("");
    }

    static String text(ReportCard card) {
        return AuditText.text(card, problem -> problem);
    }
}
