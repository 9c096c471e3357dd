package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.formats.internal.Outputs;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Precision;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest extends Fixtures {
    static Stream<String> tables() {
        String csv = clean(8);
        List<String> reversed =
                new ArrayList<>(rows("%s %s 0.3 1", 8, 0, 8).lines().toList());
        Collections.reverse(reversed);
        return Stream.of(
                csv,
                "\uFEFF" + csv.replace("\n", "\r\n"),
                csv.replace("\n", "\r"),
                "```\n" + csv + "```\n",
                "sep=;\n" + csv.replace(',', ';').replace('.', ','),
                csv.replace(',', '\t').replace('.', ','),
                csv.replace(",", "  ").replace('.', ','),
                "My run, 8 cells\n8 0.5\n\n" + csv.replace("\n", ",\n,,,\n") + "# the end",
                "\"X\",\"Density (g/cm3)\",\"Velocity X\",\"note\",\"PRS\"\n-,g/cm3,c,,dyn\n"
                        + rows("%s,%s,\"0.3\",\"a, b\",1", 8, 0, 8),
                "# x [cm]  dens  v  press\n# density and pressure\n" + String.join("\n", reversed),
                "p v rho x\n" + rows("0.1+001 3.0d-1 %2$.16E %1$.16E", 8, 0, 8).replace("E", "D"),
                " x rho vx p\n" + rows("%3$d %1$s %2$s 0.3 1", 8, 0, 8),
                ",x,rho,vx,p\n" + rows("%3$d,%1$s,%2$s,0.3,1", 8, 0, 8),
                "# t=0.5 x rho v P\n" + rows("%s %s 0.3 1", 8, 0, 8),
                "# x, rho, v, p at t = 0.5\n" + rows("%s %s 0.3 1", 8, 0, 8),
                "rho vx p\n" + rows("%2$s 0.3 1", 8, 0, 8),
                "t x rho vx p\n" + rows("0 %s 1 0 2", 8, 0, 8) + rows("0.5 %s %s 0.3 1", 8, 0, 8)
                        + rows("0.7 %s 1 0 2", 8, 0, 8),
                "# t = 0.1\nx rho vx p\n" + rows("%s 1 0 2", 8, 0, 8) + "\n# t = 0.5\nx rho vx p\n"
                        + rows("%s %s 0.3 1", 8, 0, 8));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableReadsTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(assertRead(LINE, write("a.txt", text), 8, 1e-15).output.fields())
                .containsExactly(Field.RHO, Field.VX, Field.P);
        assertRead(LINE, write("b.txt", text.getBytes(StandardCharsets.UTF_16LE)), 8, 1e-15);
    }

    @Test
    void columnsAndVelocitySettleWhatATableDoesNotSay() throws IOException {
        Path file = write("bare.dat", rows("%3$d %1$s %2$s " + 0.3 / Math.sqrt(0.91) + " 1", 8, 0, 8));
        assertRefused(LINE, file, "bare.dat", "--columns");
        List<String> columns = List.of("-", "x", "rho", "vx", "p");
        for (boolean four : new boolean[] {true, false}) {
            Sums sums = new Sums(
                    LINE,
                    Outputs.read(List.of(file), Sums.request(LINE, columns, Optional.of(four)))
                            .outputs()
                            .get(0));
            assertThat(sums.of(Field.VX) < 1e-15).isEqualTo(four);
        }
        Path pandas = write("p.csv", ",0,1,2,3\n" + rows("%3$d,%1$s,%2$s,0.3,1", 8, 0, 8));
        assertRead(LINE, pandas, 8, 1e-15, "-", "x", "rho", "vx", "p");
        assertRead(LINE, pandas, 8, 1e-15, "x", "rho", "vx", "p");
        assertRead(
                LINE,
                write(
                        "a.tab",
                        "# Athena++ data at time=0.5  cycle=1  variables=prim\n# i x1v rho press vel1\n"
                                + rows("%3$d %1$s %2$s 1 0.3", 8, 0, 8)),
                8,
                1e-15,
                "-",
                "x",
                "rho",
                "p",
                "vx");
    }

    @Test
    void anOptionThatCannotApplyIsRefused() throws IOException {
        Path conserved = write("a.txt", "x D mx E\n0.25 1 0 3\n0.75 1 0 3\n");
        assertThatThrownBy(() -> Outputs.read(List.of(conserved), Sums.request(LINE, List.of(), Optional.of(true))))
                .hasMessageContaining("--velocity does not apply");
        assertThatThrownBy(() -> Sums.read(CUBE, resource("arrays/ascii.vti"), "x", "rho"))
                .hasMessageContaining("leave out --columns");
        assertThat(Sums.of(CUBE, resource("arrays/x-first.npz"), "x", "rho")
                        .output
                        .notes())
                .anyMatch(note -> note.contains("--columns does not apply"));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(clean(8) + "0.5,1\n", "a.csv:10: the row has 2 values, but there are 4 columns"),
                Arguments.of(
                        clean(8).replaceFirst(",1\n", ",#DIV/0!\n"),
                        "a.csv:2: '#DIV/0!' in the column p is not a number"),
                Arguments.of(clean(8).replace("0.0625", "nan"), "a.csv:2: a coordinate is NaN"),
                Arguments.of("x;rho\n0,25;1.234\n0,75;2\n", "a.csv:2: both decimal marks occur, so '1.234'"),
                Arguments.of("x,dens,density\n0.25,1,1\n0.75,2,2\n", "name the same variable"),
                Arguments.of(
                        "r,rho,p\n0.25,1,1\n0.75,2,2\n",
                        "or spherical (r, theta, phi) coordinates, but the problem has cartesian"),
                Arguments.of("x,rho,Bx\n0.25,1,0\n0.75,2,2\n", "a.csv:3: the magnetic field is not zero"),
                Arguments.of("x,D,vx\n0.25,1,0\n0.75,2,0\n", "rho times the Lorentz factor"),
                Arguments.of("x,rho,vx,p\n", "has a header, but no rows"),
                Arguments.of("# t = 0\n" + clean(8), "holds the initial data"),
                Arguments.of(clean(8) + "1".repeat(70_000), "a.csv:10: the line is longer than the limit"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void whatWouldMisleadIsRefusedWithItsPlace(String text, String message) throws IOException {
        assertRefused(LINE, write("a.csv", text), message);
    }

    @Test
    void aLongTableKeepsItsLineNumbers() throws IOException {
        String text = ("x,rho\n" + rows("%s,%s", 40_000, 0, 40_000)).replace("\n", "\r\n");
        assertThat(assertRead(LINE, write("a.csv", text), 40_000, 1e-13).output.parts())
                .isEqualTo(2);
        assertRefused(LINE, write("a.csv", text + "\r\n1,x"), "a.csv:40003: 'x'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %2$s 0.3 1             | 17 digits             | 1.2e-16 | 0
            %2$.5e 0.3 1           | 6 digits              | 5e-6    | 0
            %2$.3f 0.300 1.000     | 4 digits (3 decimals) | 1.2e-16 | 5e-4
            %2$.1f 0.3 1           | 4 digits or fewer     | 5e-4    | 0
            """)
    void thePrecisionIsThatOfTheColumnsThatShowIt(String pattern, String description, double relative, double absolute)
            throws IOException {
        Precision precision = Sums.of(LINE, write("a.txt", "x rho vx p\n" + rows("%1$s " + pattern, 32, 0, 32)))
                .output
                .precision();
        assertThat(precision.description()).isEqualTo(description);
        assertThat(precision.relative()).isCloseTo(relative, withinPercentage(10));
        assertThat(precision.absolute()).isCloseTo(absolute, within(1e-12));
    }

    @Test
    void floatsAreKnownThoughPrintedInFullAndConstantsAreNot() throws IOException {
        String floats = IntStream.range(0, 16)
                .mapToObj(i -> format("%.11e\n", (double) (float) rho(LINE, (i + 0.5) / 16)))
                .collect(Collectors.joining());
        assertThat(Sums.of(LINE, write("a.txt", "rho\n" + floats))
                        .output
                        .precision()
                        .description())
                .isEqualTo("floats");
        assertThat(Sums.of(LINE, write("a.txt", "rho\n" + format("%.16e\n%.16e\n", 1.0, 0.125)))
                        .output
                        .precision()
                        .description())
                .isEqualTo("17 digits");
        assertThat(Sums.of(LINE, write("a.txt", "rho\n42\n42\n"))
                        .output
                        .precision()
                        .description())
                .isEqualTo("4 digits or fewer");
    }

    @Test
    void badValuesAreDeliveredAndARoundedSpeedOfOneIsAdmissible() throws IOException {
        Output output = Sums.read(
                        LINE,
                        write(
                                "a.txt",
                                "x rho vx p\n0.125 -1 1.00000 1\n\n0.375 nan 1.00002 1\n0.625 1 0.5 1\n0.875 1 0.5 1\n"))
                .outputs()
                .get(0);
        CellBlock block = new CellBlock();
        output.read(0, block, cells -> {});
        assertThat(block.values(Field.RHO)).startsWith(-1, Double.NaN);
        assertThat(block.lorentz()[0]).isBetween(100.0, 1000.0);
        assertThat(block.lorentz()[1]).isNaN();
        assertThat(block.place(1)).endsWith("a.txt:4");
    }

    @Test
    void ignoredColumnsAreNamedButIndicesAreNot() throws IOException {
        assertThat(Sums.of(LINE, write("a.txt", "i x rho velx_c\n" + rows("%3$d %1$s %2$s 0.3", 8, 0, 8)))
                        .output
                        .notes())
                .singleElement()
                .asString()
                .contains("not judged: velx_c.");
    }

    @Test
    void aMatrixForEachVariableIsJoinedAndItsOrderStated() throws IOException {
        for (String variable : List.of("rho", "p")) {
            write(
                    variable + "_n6.txt",
                    IntStream.range(0, 4)
                            .mapToObj(j -> IntStream.range(0, 6)
                                    .mapToObj(i ->
                                            "" + (variable.equals("p") ? 1 : rho(PLANE, (i + 0.5) / 6, (j + 0.5) / 4)))
                                    .collect(Collectors.joining(" ", "", "\n")))
                            .collect(Collectors.joining()));
        }
        Output output = assertRead(PLANE, folder, 24, 1e-15).output;
        assertThat(output.fields()).containsExactly(Field.RHO, Field.P);
        assertThat(output.notes()).anyMatch(note -> note.contains("are read as [y, x]"));
        Path tall = write("tall/rho.txt", rows("%2$s %2$s %2$s", 8, 0, 8));
        assertThat(assertRead(LINE, tall, 24, 1e-15).output.notes())
                .anyMatch(note -> note.contains("are read as [x, y], since the density then varies along x"));
        assertRefused(LINE, write("table/rho.txt", rows("%s %s 0.3 1", 8, 0, 8)), "--columns");
    }

    @Test
    void cactusFilesGiveTheWantedTime() throws IOException {
        assertRead(
                LINE,
                write(
                        "rho.xg",
                        "\n\"Time = 0.0\n" + rows("%s\t\t1", 8, 0, 8) + "\n\n\"Time = 0.5\n"
                                + rows("%s\t\t%s", 8, 0, 8)),
                8,
                1e-15);
        String head = "# 1D ASCII output created by CarpetIOASCII\n#\n";
        write(
                "c/rho.x.asc",
                head
                        + rows("0\t0\t0 0 0\t%3$d 0 0\t0\t%1$s 0 0\t1", 8, 0, 8)
                        + rows("8\t0\t0 0 0\t%3$d 0 0\t0.5\t%1$s 0 0\t%2$s", 8, 0, 8));
        write(
                "c/vel.x.asc",
                head + "# data columns: 13:vel[0] 14:vel[1] 15:vel[2]\n"
                        + rows("8\t0\t0 0 0\t%3$d 0 0\t0.5\t%1$s 0 0\t0.3 0.2 -0.1", 8, 0, 8));
        write("c/rho.y.asc", head + rows("8\t0\t0 0 0\t0 %3$d 0\t0.5\t0 %1$s 0\t1", 8, 0, 8));
        assertThat(assertRead(LINE, folder.resolve("c"), 8, 1e-15).output.fields())
                .containsExactly(Field.RHO, Field.VX, Field.VY, Field.VZ);
    }
}
