package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.grading.Field;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldersTest extends Fixtures {
    private void athena(String name, double time, String titles, String pattern) throws IOException {
        for (int block = 0; block < 12; block++) {
            write(
                    "w.block" + block + "." + name + ".tab",
                    format("# Athena++ data at time=%e  cycle=9  variables=prim \n# i x1v %s\n", time, titles)
                            + rows("%3$04d %1$.5e " + pattern, 24, 2 * block, 2 * block + 2));
        }
    }

    @Test
    void ofARunTheRightTimeThenAllVariablesThenMostDigitsAreChosen() throws IOException {
        athena("out1.00000", 0, "rho press", "1 1");
        athena("out1.00002", 1, "rho press", "1 1");
        athena("out1.00001", 0.5, "rho press", "%2$.5e 1");
        athena("uov.00001", 0.5, "gamma", "1");
        write("w.hst", "# Athena++ history data\n");
        write("profile.csv", clean(100));
        assertRead(LINE, folder, 24, 1e-5);
        assertThat(Sums.read(LINE, folder).notes())
                .singleElement()
                .asString()
                .startsWith("Skipped: ")
                .contains("uov", "and 10 more");
        athena("dense.00001", 0.5, "rho", "7.0000000000000000");
        assertRead(LINE, folder, 24, 1e-5);
        athena("prim.00001", 0.5, "rho press", "%2$.16e 1");
        assertRead(LINE, folder, 24, 1e-15);
        Files.delete(folder.resolve("w.block5.prim.00001.tab"));
        assertRefused(LINE, folder, "cells are missing for x in [0.395833, 0.520833]");
    }

    @Test
    void gridsAreOrderedByTheirFinestLevel() throws IOException {
        write("a.csv", "x,rho\n" + rows("%s,%s", 8, 0, 4) + rows("%s,%s", 32, 16, 32));
        write("b.csv", "x,rho\n" + rows("%s,%s", 12, 0, 6) + rows("%s,%s", 24, 12, 24));
        assertThat(Sums.read(LINE, folder).outputs())
                .extracting(output -> output.mesh().label())
                .containsExactly("12", "8");
    }

    @Test
    void outputsOfSingleVariablesAreJoined() throws IOException {
        athena("out1.00001", 0.5, "rho", "%2$s");
        athena("out2.00001", 0.5, "press", "1");
        assertThat(assertRead(LINE, folder, 24, 1e-15).output.fields()).containsExactly(Field.RHO, Field.P);
        athena("out3.00001", 0.5, "Bcc1", "1");
        assertRefused(LINE, folder, "magnetic field");
    }

    @Test
    void whatSyngeWroteAndWhatIsNoOutputAreSkipped() throws IOException {
        Path initial = write("initial.csv", clean(8));
        Path exact = write("exact.csv", clean(16));
        write("case.toml", "time = 1");
        write("run.log", clean(4));
        write("deck.in", "rho = 1\np = 2\n1 2 3\n");
        write("states.txt", "# rho vx p\n1 0 1\n0.125 0 0.1\n");
        write("main.c", "/* x rho vx p */\nint n = 1 + 2;\n");
        write("history.csv", "t,rho,p\n0,1,1\n1,1,1\n");
        write("checkpoint.dat", new byte[100]);
        write("out/final.csv", clean(8));
        assertRead(LINE, folder, 8, 1e-15);
        assertThat(Sums.read(LINE, folder).notes())
                .singleElement()
                .asString()
                .contains("deck.in", "history.csv", "checkpoint.dat", "states.txt");
        assertRead(LINE, exact, 16, 1e-15);
        assertRefused(LINE, initial, "is not a result");
    }

    @Test
    void tablesOfOneGridNeedTheirTimes() throws IOException {
        write("a.csv", clean(8));
        write("b.csv", "x,rho\n" + rows("%s,1", 8, 0, 8));
        assertRefused(LINE, folder, "a.csv", "b.csv", "it is not known which is at the problem's time");
        write("a.csv", "# time = 0.500\n" + clean(8));
        write("b.csv", "# time = 0.25\nx,rho\n" + rows("%s,1", 8, 0, 8));
        assertRead(LINE, folder, 8, 1e-15);
        assertThat(Sums.of(LINE.withTime(0.5004), folder).output.time()).isEqualTo(0.5004);
        assertThat(Sums.of(LINE.withTime(0.51), folder).output.time()).isEqualTo(0.5);
        write("bare/begin.txt", "rho p\n" + rows("1 1", 8, 0, 8));
        assertRefused(
                LINE, write("bare/end.txt", "rho p\n" + rows("%2$s 1", 8, 0, 8)).getParent(), "same grid twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x,rho\n", "crashed"})
    void aGridThatCannotBeReadIsNotSkipped(String text) throws IOException {
        write("n16.csv", clean(16));
        write("n8.csv", clean(8));
        assertThat(Sums.read(LINE, folder).outputs())
                .extracting(output -> output.mesh().label())
                .containsExactly("8", "16");
        write("n32.csv", text);
        assertRefused(LINE, folder, "n32.csv");
    }

    @Test
    void theManualsReaderIsFoundAndReads() throws Exception {
        String page = Files.readString(Path.of("../docs/reading-files.md"));
        Path source = write("Example.java", page.replaceFirst("(?s).*```java\n(.*?)```.*", "$1"));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        write("META-INF/services/" + OutputReader.class.getName(), "Example");
        ByteBuffer data = ByteBuffer.allocate(3 * 8 * 8).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 24).forEach(k -> data.putDouble(k < 8 ? rho(LINE, (k + 0.5) / 8) : k < 16 ? 0.3 : 1));
        Path file = write("final.mine", data.array());
        assertRefused(LINE, file, "no known format");
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (java.net.URLClassLoader loader =
                new java.net.URLClassLoader(new java.net.URL[] {folder.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            assertRead(LINE, file, 8, 1e-15);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
