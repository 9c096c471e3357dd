package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.synge.solver.Execution;
import dev.synge.solver.Kernels;
import dev.synge.verification.InputException;
import dev.synge.verification.internal.present.StudyPage;
import dev.synge.verification.internal.runner.Run;
import dev.synge.verification.internal.runner.snapshot.Format;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.StudyResult;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadersTest extends WaveFiles {
    static Stream<String> tables() {
        String csv = clean(8);
        List<String> reversed =
                new ArrayList<>(rows("%s %s 0.6 1", 8, 0, 8, 0.5).lines().toList());
        Collections.reverse(reversed);
        return Stream.of(
                csv,
                "\uFEFF" + csv.replace("\n", "\r\n"),
                csv.replace("\n", "\r"),
                "sep=;\n" + csv.replace(',', ';').replace('.', ','),
                csv.replace(',', '\t').replace('.', ','),
                csv.replace(",", "  ").replace('.', ','),
                "My run, 8 cells\n8 0.5\n\n" + csv.replace("\n", ",\n,,,\n") + "# the end",
                "\"X\",\"Density (g/cm3)\",\"Velocity X\",\"note\",\"PRS\"\n-,g/cm3,c,,dyn\n"
                        + rows("%s,%s,\"0.6\",\"a, b\",1", 8, 0, 8, 0.5),
                "# x [cm]  dens  v  press\n" + String.join("\n", reversed),
                "p ux rho x\n"
                        + rows("1.0D+00 7.5d-1 %2$.16E %1$.16E", 8, 0, 8, 0.5)
                                .replace("E", "D")
                                .replace("1.0D+00", "0.1+001"));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableReadsTheSameHoweverItWasSaved(String text) throws IOException {
        assertReadRightly(check(write("a.txt", text)), 8, 1e-15);
        assertReadRightly(check(write("b.txt", text.getBytes(StandardCharsets.UTF_16LE))), 8, 1e-15);
    }

    @Test
    void columnsAndVelocitySettleWhatATableDoesNotSay() throws IOException {
        Path file = write("bare.dat", rows("%3$d %1$s %2$s 0.75 1", 8, 0, 8, 0.5));
        assertThatThrownBy(() -> check(file)).hasMessageContainingAll("bare.dat", "--columns");
        Check named = Check.of(WAVE).columns(List.of("-", "x", "rho", "vx", "p"));
        assertThat(named.run(List.of(file)).notes()).anyMatch(note -> note.contains("--velocity four"));
        assertReadRightly(named.velocity(VelocityKind.FOUR).run(List.of(file)), 8, 1e-15);
    }

    @Test
    void athenaBlocksAreJoinedAndTheRightSnapshotChosen() throws IOException {
        for (int block = 0; block < 12; block++) {
            for (int dump = 0; dump < 3; dump++) {
                String head = String.format(
                        Locale.ROOT,
                        "# Athena++ data at time=%e  cycle=9  variables=prim \n# i x1v rho press vel1 vel2 vel3\n",
                        0.5 * dump);
                write(
                        "w.block" + block + ".out1.0000" + dump + ".tab",
                        head + rows("%3$04d %1$.5e %2$.5e 1 0.75 0 0", 24, 2 * block, 2 * block + 2, 0.5 * dump));
                write(
                        "w.block" + block + ".out2.0000" + dump + ".tab",
                        head + rows("%3$04d %1$.5e %2$.16e 1 0.75 0 0", 24, 2 * block, 2 * block + 2, 0.5 * dump));
            }
        }
        assertReadRightly(check(folder), 24, 1e-15);
        Files.delete(folder.resolve("w.block5.out2.00001.tab"));
        assertThatThrownBy(() -> check(folder)).hasMessageContaining("cells are missing for x in [0.395833, 0.520833]");
    }

    private byte[] conservedVtk(int cells) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes(
                "# vtk DataFile Version 2.0\n# Athena++ data at time=5.000000e-01  cycle=9  variables=cons \nBINARY\nDATASET RECTILINEAR_GRID\nDIMENSIONS "
                        + (cells + 1) + " 1 1\nX_COORDINATES " + (cells + 1) + " float\n");
        for (int face = 0; face <= cells; face++) {
            out.writeFloat((float) face / cells);
        }
        out.writeBytes("\nY_COORDINATES 1 float\n\0\0\0\0\nZ_COORDINATES 1 float\n\0\0\0\0\nCELL_DATA " + cells);
        for (String variable : List.of("SCALARS dens", "SCALARS Etot", "VECTORS mom")) {
            out.writeBytes("\n" + variable + " float\n" + (variable.startsWith("S") ? "LOOKUP_TABLE default\n" : ""));
            for (int i = 0; i < cells; i++) {
                double inertia = (rho(i, cells, 0.5) + 2.5) * 1.25 * 1.25;
                out.writeFloat((float)
                        (variable.endsWith("dens")
                                ? 1.25 * rho(i, cells, 0.5)
                                : variable.endsWith("Etot") ? inertia - 1 : 0.6 * inertia));
                out.write(new byte[variable.startsWith("V") ? 8 : 0]);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void athenaVtkOfConservedDensitiesIsConverted() throws IOException {
        assertReadRightly(check(write("w.block0.out1.00001.vtk", conservedVtk(8))), 8, 1e-7);
    }

    private Path athdf() {
        Path path = folder.resolve("w.out1.00001.athdf");
        float[][][][][] prim = new float[3][2][1][1][4];
        float[][] x = new float[2][4];
        for (int i = 0; i < 8; i++) {
            x[1 - i / 4][i % 4] = (i + 0.5f) / 8;
            prim[0][1 - i / 4][0][0][i % 4] = (float) rho(i, 8, 0.5);
            prim[1][1 - i / 4][0][0][i % 4] = 1;
            prim[2][1 - i / 4][0][0][i % 4] = 0.75f;
        }
        try (io.jhdf.WritableHdfFile file = io.jhdf.HdfFile.write(path)) {
            Map.of(
                            "Time",
                            0.5f,
                            "Coordinates",
                            "cartesian",
                            "DatasetNames",
                            new String[] {"prim"},
                            "VariableNames",
                            new String[] {"rho", "press", "vel1"})
                    .forEach(file::putAttribute);
            Map.of("prim", prim, "x1v", x, "x2v", new float[2][1], "x3v", new float[2][1], "Levels", new int[2])
                    .forEach(file::putDataset);
        }
        return path;
    }

    @Test
    void athenaHdf5BlocksComeInAnyOrder() {
        assertReadRightly(check(athdf()), 8, 1e-7);
    }

    private Path pluto() throws IOException {
        ByteBuffer data = ByteBuffer.allocate(3 * 8 * 8).order(ByteOrder.BIG_ENDIAN);
        IntStream.range(0, 24).forEach(k -> data.putDouble(k < 8 ? rho(k, 8, 0.5) : k < 16 ? 0.6 : 1));
        write("p/data.0001.dbl", data.array());
        write("p/data.0001.tab", rows("%f 0.500000 %e 6.000000e-01 1.000000e+00 ", 8, 0, 8, 0.5));
        write("p/dbl.out", "1 5.000000e-01 1e-3 9 single_file big rho vx1 prs \n");
        write("p/tab.out", "1 5.000000e-01 1e-3 9 single_file little rho vx1 prs \n");
        return write(
                        "p/grid.out",
                        "# GEOMETRY:   CARTESIAN\n8\n"
                                + IntStream.range(0, 8)
                                        .mapToObj(i -> (i + 1) + " " + i / 8.0 + " " + (i + 1) / 8.0 + "\n")
                                        .collect(Collectors.joining())
                                + "1\n1 0 1\n1\n1 0 1\n")
                .getParent();
    }

    @Test
    void plutoGivesItsMorePreciseFormat() throws IOException {
        assertReadRightly(check(pluto()), 8, 1e-15);
        assertReadRightly(check(folder.resolve("p/data.0001.tab")), 8, 1e-6);
    }

    @Test
    void gamerIsReadFromConservedDensitiesAlone() throws IOException {
        StringBuilder text = new StringBuilder(
                "#    i    j    k    x    y    z    Dens    MomX    MomY    MomZ    Engy    Sound speed\n");
        for (int i = 0; i < 8; i++) {
            double rho = rho(i, 8, 0.25);
            double inertia = (rho + 2.5) * 1.25 * 1.25;
            text.append(512 * i + " 0 0 " + (i + 0.5) / 8 + " 0.1 0.1 " + 1.25 * rho + " " + 0.6 * inertia + " 0 0 "
                    + (inertia - 1 - 1.25 * rho) + " 0.5\n");
        }
        write("Xline_y0.000_z0.000_000003", text.toString());
        write("Record__Dump", "DumpID\t\tTime\t\tStep\n 3\t\t2.5e-01\t\t9\n");
        StudyResult result = check(folder);
        assertReadRightly(result, 8, 1e-14);
        assertThat(result.notes()).anyMatch(note -> note.contains("is at t = 0.25, not at the problem's 0.5"));
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void ourOwnFilesGiveTheStudysErrors(Format format) {
        Problem problem = Problems.builtIn("sound-2d");
        Execution scalar = new Execution(Kernels.scalar(), 1);
        for (int cells : new int[] {8, 16}) {
            Run.of(problem)
                    .grid(problem.domain().grid(cells))
                    .formats(Set.of(format))
                    .execution((grid, scheme) -> scalar)
                    .into(folder.resolve("n" + cells));
        }
        Series studied =
                Study.of(problem).cells(8, 16).execution(scalar).run().series().get(0);
        Series checked = Check.of(problem).run(List.of(folder)).series().get(0);
        assertThat(checked.finest().errors()).isEqualTo(studied.finest().errors());
        assertThat(checked.order()).isEqualTo(studied.order());
    }

    @Test
    @Timeout(120)
    void aDamagedFileGivesAResultOrAMessage() throws IOException {
        Path pluto = pluto();
        Problem sine = Problems.builtIn("sine-1d");
        Run.of(sine)
                .grid(sine.domain().grid(8))
                .formats(Set.of(Format.VTK, Format.HDF5))
                .into(folder.resolve("own"));
        Path caseFile = write("case.toml", Problems.caseFile("jet") + "where = \"x^2 < 2 && y > -1\"");
        List<Path> files = List.of(
                write("t.csv", clean(8)),
                write("w.block0.out1.00001.vtk", conservedVtk(8)),
                athdf(),
                pluto.resolve("grid.out"),
                pluto.resolve("dbl.out"),
                pluto.resolve("data.0001.dbl"),
                folder.resolve("own/final.vti"),
                folder.resolve("own/final.h5"),
                caseFile);
        SplittableRandom random = new SplittableRandom(11);
        int refused = 0;
        for (Path file : files) {
            byte[] whole = Files.readAllBytes(file);
            for (int trial = 0; trial < 150; trial++) {
                Files.write(file, damaged(whole, random));
                try {
                    Object result = file.equals(caseFile)
                            ? Problems.read(file)
                            : StudyPage.html(check(file.startsWith(pluto) ? pluto : file));
                    assertThat(result).isNotNull();
                } catch (InputException e) {
                    assertThat(e.getMessage()).contains(folder.toString());
                    refused++;
                }
            }
            Files.write(file, whole);
        }
        assertThat(refused).isGreaterThan(500);
    }

    private static byte[] damaged(byte[] whole, SplittableRandom random) {
        byte[] bytes = random.nextInt(4) == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
        byte[] likely = "0123456789.,;-e \n\"#[]{}()=x\0".getBytes(StandardCharsets.US_ASCII);
        for (int count = random.nextInt(1, 4); count > 0 && bytes.length > 0; count--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
        }
        return bytes;
    }
}
