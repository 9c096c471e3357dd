package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each code's layout in two and three dimensions, refined, as its writer's source lays it out. */
class RefinedCodesTest extends Fixtures {
    private static Problem problem(int dimensions) {
        return dimensions == 2 ? PLANE : CUBE;
    }

    private static double[] primitive(Problem problem, double[] at) {
        return new double[] {rho(problem, at), 0.3 * LORENTZ, 0.2 * LORENTZ, -0.1 * LORENTZ, 1};
    }

    private static String joined(String pattern, double... values) {
        return Arrays.stream(values).mapToObj(value -> format(pattern, value)).collect(Collectors.joining());
    }

    private static ByteBuffer text(ByteBuffer out, String text) {
        return out.put(text.getBytes(StandardCharsets.US_ASCII));
    }

    private Path write(String name, ByteBuffer out) throws IOException {
        return write(name, Arrays.copyOf(out.array(), out.position()));
    }

    private static void assertRefined(Problem problem, Path path, int dimensions, double tolerance) {
        Sums sums = assertRead(problem, path, Leaf.cells(dimensions), tolerance);
        assertThat(sums.output.fields()).containsAll(Field.ALL);
        assertThat(sums.levels).containsExactly(0, 1, 2);
        assertThat(sums.patches).hasSameSizeAs(Leaf.mesh(dimensions));
        assertThat(sums.output.mesh().shape().counts()).hasSize(dimensions).containsOnly(8);
    }

    @ParameterizedTest
    @CsvSource({"2, 0, true", "2, 2, true", "3, 2, true", "3, 0, false", "2, 2, false"})
    void athenaTab(int dimensions, int ghosts, boolean stated) throws IOException {
        Problem problem = stated ? problem(dimensions) : LINE;
        List<Leaf> leaves = Leaf.mesh(dimensions);
        for (int b = 0; b < leaves.size(); b++) {
            write(
                    "w.block" + b + ".prim.00001.tab",
                    "# Athena++ data at time=5.000000e-01  cycle=9  variables=prim \n#"
                            + " i x1v j x2v k x3v".substring(0, 6 * dimensions) + " rho vel1 vel2 vel3 press\n"
                            + leaves.get(b).centres(ghosts).stream()
                                    .map(at -> joined("0002 %.4e ", at) + joined("%s ", primitive(problem, at)) + "\n")
                                    .collect(Collectors.joining()));
        }
        assertRefined(problem, folder, dimensions, 1e-14);
        Files.delete(folder.resolve("w.block4.prim.00001.tab"));
        assertRefused(problem, folder, "cells are missing for x in [");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, -1"})
    void athenaVtkOfConservedDensities(int ghosts, int energySign) throws IOException {
        List<Leaf> leaves = Leaf.mesh(3);
        int faces = Leaf.SIDE + 2 * ghosts + 1;
        for (int b = 0; b < leaves.size(); b++) {
            ByteBuffer out = text(
                    ByteBuffer.allocate(1 << 14),
                    "# vtk DataFile Version 2.0\n# Athena++ data at time=5.000000e-01  cycle=9  variables=cons \nBINARY\nDATASET RECTILINEAR_GRID\nDIMENSIONS"
                            + (" " + faces).repeat(3));
            for (int a = 0; a < 3; a++) {
                text(out, "\n" + Direction.ALL.get(a) + "_COORDINATES " + faces + " float\n");
                for (int k = 0; k < faces; k++) {
                    out.putFloat((float) leaves.get(b).face(a, k - ghosts));
                }
            }
            List<double[]> cells = leaves.get(b).centres(ghosts).stream()
                    .map(at -> conserved(rho(CUBE, at)))
                    .toList();
            text(out, "\nCELL_DATA " + cells.size() + "\nSCALARS dens float\nLOOKUP_TABLE default\n");
            cells.forEach(cell -> out.putFloat((float) cell[0]));
            text(out, "\nSCALARS Etot float\nLOOKUP_TABLE default\n");
            cells.forEach(cell -> out.putFloat((float) (energySign * (cell[0] + cell[4]))));
            text(out, "\nVECTORS mom float\n");
            cells.forEach(cell ->
                    out.putFloat((float) cell[1]).putFloat((float) cell[2]).putFloat((float) cell[3]));
            write("w.block" + b + ".out1.00001.vtk", out);
        }
        assertRefined(CUBE, folder, 3, 2e-7);
    }

    private Path athenaK(String id, int ghosts, double slice, String coordinates) throws IOException {
        String parameters =
                "<mesh>\nnghost = 2 # ghosts\n<meshblock>\nnx1 = 4\nnx2 = 4\nnx3 = 4\n<hydro>\ngamma = 1.6666666666666667\neos = ideal\n<coord>\n"
                        + coordinates + "\n<par_end>\n";
        ByteBuffer out = text(
                ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN),
                "Athena binary output version=1.1\n  size of preheader=5\n  time=5.0e-01\n  cycle=9\n  size of location=8\n  size of variable=4\n"
                        + "  number of variables=5\n  variables:  dens  mom1  mom2  mom3  ener  \n  header offset="
                        + parameters.length() + "\n" + parameters);
        for (Leaf leaf : Leaf.mesh(3)) {
            int k = (int) Math.floor((slice - leaf.face(2, 0)) / (leaf.face(2, 1) - leaf.face(2, 0)));
            if (slice >= 0 && (k < 0 || k >= Leaf.SIDE)) {
                continue;
            }
            IntStream.of(
                            2 - ghosts,
                            5 + ghosts,
                            2 - ghosts,
                            5 + ghosts,
                            slice < 0 ? 2 - ghosts : 2 + k,
                            slice < 0 ? 5 + ghosts : 2 + k,
                            0,
                            0,
                            0,
                            leaf.level())
                    .forEach(out::putInt);
            IntStream.range(0, 6).forEach(side -> out.putDouble(leaf.face(side / 2, side % 2 * Leaf.SIDE)));
            IntStream.range(0, 5)
                    .forEach(v -> leaf.centres(ghosts).stream()
                            .filter(at -> slice < 0 || at[2] == leaf.face(2, k + 0.5))
                            .forEach(at -> out.putFloat((float) conserved(rho(CUBE, at))[v])));
        }
        return write("bin/w." + id + ".00001.bin", out);
    }

    @Test
    void athenaKBin() throws IOException {
        assertThat(assertRead(CUBE, athenaK("cut", 0, 0.1, "special_rel = true"), Leaf.cells(2), 2e-7)
                        .output
                        .mesh()
                        .label())
                .isEqualTo("8x8");
        athenaK("hydro_u", 2, -1, "special_rel = true");
        assertRefined(CUBE, folder, 3, 2e-7);
        assertRefused(CUBE, athenaK("hydro_u", 0, -1, "general_rel = true\nminkowski = false"), "not in flat space");
    }

    @Test
    void athenaKTabOfALineAlongY() throws IOException {
        write(
                "tab/w.hydro_w.00001.tab",
                "# Athena++ data at time=5.000000e-01  cycle=9 \n# gid   j       x2v      k       x3v         dens         vely      eint\n"
                        + Leaf.mesh(1).stream()
                                .flatMap(leaf -> leaf.centres(2).stream()
                                        .map(at -> format(
                                                "%05d 0002 %.5e %s %s 1.5\n",
                                                Leaf.mesh(1).indexOf(leaf),
                                                at[0],
                                                rho(LINE, at),
                                                0.3 / Math.sqrt(0.91))))
                                .collect(Collectors.joining()));
        assertThat(assertRead(LINE.along(Direction.Y), folder, Leaf.cells(1), 1e-14)
                        .output
                        .fields())
                .contains(Field.VY, Field.P);
    }

    private Path amrvac(int dimensions, String geometry) throws IOException {
        List<Leaf> leaves = Leaf.mesh(dimensions);
        ByteBuffer out = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(5, 400, 2000, 5, 3, dimensions, 3, leaves.size(), 2, 9).forEach(out::putInt);
        out.putDouble(0.5);
        IntStream.range(0, 2 * dimensions).forEach(k -> out.putDouble(k / dimensions));
        IntStream.range(0, 3 * dimensions).forEach(k -> out.putInt(8 >> (k / dimensions)));
        text(
                        text(out, format("%-16s", geometry)).putInt(0),
                        format("%-16s".repeat(6), "rho", "m1", "m2", "m3", "e", "srhd"))
                .putInt(0);
        out.position(400 + 4 * (leaves.size() + 2));
        leaves.forEach(leaf -> out.putInt(leaf.level() + 1));
        leaves.forEach(leaf -> leaf.index().subList(0, dimensions).forEach(index -> out.putInt(index + 1)));
        int offsets = out.position();
        out.position(2000);
        for (int b = 0; b < leaves.size(); b++) {
            int ghosts = b % 2;
            List<double[]> centres = leaves.get(b).centres(ghosts);
            out.putLong(offsets + 8 * b, out.position());
            IntStream.range(0, 2 * dimensions).forEach(side -> out.putInt(ghosts));
            IntStream.range(0, 5)
                    .forEach(v -> centres.forEach(at -> out.putDouble(conserved(rho(problem(dimensions), at))[v])));
        }
        return write("w0001.dat", out);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void amrvacDatAndVtu(int dimensions) throws IOException {
        assertRefined(problem(dimensions), amrvac(dimensions, "Cartesian_2.5D"), dimensions, 1e-14);
        StringBuilder text = new StringBuilder(
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\">\n<UnstructuredGrid>\n<FieldData>\n<DataArray type=\"Float32\" Name=\"TIME\" NumberOfTuples=\"1\" format=\"ascii\">\n 0.5\n</DataArray>\n</FieldData>\n");
        int points = (int) Math.pow(5, dimensions);
        for (Leaf leaf : Leaf.mesh(dimensions)) {
            List<double[]> cells = leaf.centres(0);
            text.append(
                    format("<Piece NumberOfPoints=\"%7d\" NumberOfCells=\"%7d\">\n<CellData>\n", points, cells.size()));
            IntStream.range(0, 5)
                    .forEach(v -> text.append("<DataArray type=\"Float64\" Name=\""
                            + List.of("rho", "v1", "v2", "v3", "p").get(v) + "\" format=\"ascii\">\n"
                            + joined(
                                    "%14.6E",
                                    cells.stream()
                                            .mapToDouble(at -> primitive(problem(dimensions), at)[v])
                                            .toArray())
                            + "\n</DataArray>\n"));
            text.append(
                    "</CellData>\n<Points>\n<DataArray type=\"Float32\" NumberOfComponents=\"3\" format=\"ascii\">\n");
            IntStream.range(0, points)
                    .forEach(k -> text.append(
                            joined("%14.6E", leaf.face(0, k % 5), leaf.face(1, k / 5 % 5), leaf.face(2, k / 25))));
            text.append(
                    "</DataArray>\n</Points>\n<Cells>\n<DataArray type=\"Int32\" Name=\"connectivity\" format=\"ascii\">\n");
            IntStream.range(0, cells.size())
                    .forEach(k -> IntStream.range(0, 1 << dimensions)
                            .forEach(c -> text.append(
                                    " " + (k % 4 + c % 2 + 5 * (k / 4 % 4 + c / 2 % 2) + 25 * (k / 16 + c / 4)))));
            text.append("</DataArray>\n<DataArray type=\"Int32\" Name=\"offsets\" format=\"ascii\">\n");
            IntStream.rangeClosed(1, cells.size()).forEach(k -> text.append(" " + (k << dimensions)));
            text.append("</DataArray>\n</Cells>\n</Piece>\n");
        }
        assertRefined(
                problem(dimensions), write("w0001.vtu", text + "</UnstructuredGrid>\n</VTKFile>\n"), dimensions, 1e-6);
        assertRefined(problem(dimensions), folder, dimensions, 1e-14);
        assertThat(Sums.of(problem(dimensions), folder).output.notes()).anyMatch(note -> note.contains("unstretched"));
        write("amrvac.par", "&meshlist\n ! stretch_dim(1) = 'uni'\n/\n");
        assertThat(Sums.of(problem(dimensions), folder).output.notes()).noneMatch(note -> note.contains("unstretched"));
        write("amrvac.par", "&meshlist\n stretch_dim(1) = 'uni'\n/\n");
        assertRefused(problem(dimensions), folder.resolve("w0001.dat"), "stretches them");
        assertRefined(problem(dimensions), folder, dimensions, 1e-6);
        amrvac(dimensions, "cylindrical_2.5D");
        assertRefused(problem(dimensions), folder, "cylindrical");
    }

    @Test
    void amrvacBlkAsTextAndAsRecords() throws IOException {
        List<double[]> rows = IntStream.range(0, 24)
                .mapToObj(k -> new double[] {(k % 6 + 0.5) / 6, (k / 6 + 0.5) / 4})
                .map(at -> DoubleStream.concat(Arrays.stream(at), Arrays.stream(primitive(PLANE, at)))
                        .toArray())
                .toList();
        String names = "X Y rho v1 v2 v3 p";
        String text = rows.stream().map(row -> joined("%14.6E", row) + "\n").collect(Collectors.joining());
        assertRead(PLANE, write("a0001.blk", " " + names + "\n     6     4\n  0.500000000\n" + text), 24, 1e-6);
        assertRead(PLANE, write("b0001.blk", "# " + names + "\n     24\n" + text), 24, 1e-6);
        ByteBuffer out =
                text(ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN).putInt(1024), format("%-1024s", names));
        IntStream.of(1024, 8, 6, 4, 8, 4, Float.floatToIntBits(0.5f), 4).forEach(out::putInt);
        rows.forEach(row -> IntStream.range(-1, 8)
                .forEach(k -> out.putInt(k < 0 || k == 7 ? 28 : Float.floatToIntBits((float) row[k]))));
        assertThat(assertRead(PLANE, write("c0001.blk", out), 24, 1e-6).output.statesTime())
                .isTrue();
    }

    @Test
    void gamerSliceWhoseZDependsOnTheLevel() throws IOException {
        write(
                "XYslice_z0.000_000003",
                "#    i    j    k    x    y    z    Dens    MomX    MomY    MomZ    Engy    Sound speed\n"
                        + Leaf.mesh(3).stream()
                                .flatMap(leaf -> leaf.centres(0).stream()
                                        .filter(at -> leaf.index().get(2) == 0 && at[2] == leaf.face(2, 0.5)))
                                .map(at -> "0 0 0 " + joined("%s ", at) + joined("%s ", conserved(rho(CUBE, at)))
                                        + "0.5\n")
                                .collect(Collectors.joining()));
        write("Record__Dump", "DumpID\t\tTime\t\tStep\n 3\t\t5.0e-01\t\t9\n");
        Output output = assertRead(CUBE, folder, Leaf.cells(2), 1e-14).output;
        assertThat(output.mesh().label()).isEqualTo("8x8");
        assertThat(output.statesTime()).isTrue();
    }

    @Test
    void plutoTabHasYFastestAndDblXFastest() throws IOException {
        write(
                "grid.out",
                "# GEOMETRY:   CARTESIAN\n"
                        + IntStream.of(6, 7, 1)
                                .mapToObj(n -> n + "\n"
                                        + IntStream.range(0, n)
                                                .mapToObj(i -> format(
                                                        "%d %.12e %.12e\n", i + 1, (double) i / n, (i + 1.0) / n))
                                                .collect(Collectors.joining()))
                                .collect(Collectors.joining()));
        write("tab.out", "1 5.000000e-01 1e-3 9 single_file little rho prs \n");
        write(
                "data.0001.tab",
                IntStream.range(0, 42)
                        .mapToObj(k -> new double[] {(k / 7 + 0.5) / 6, (k % 7 + 0.5) / 7})
                        .map(at -> format("%f %f %e 1.0 \n", at[0], at[1], rho(PLANE, at)))
                        .collect(Collectors.joining()));
        assertRead(PLANE, folder, 42, 1e-6);
        ByteBuffer out = ByteBuffer.allocate(8 * (42 + 49 + 42));
        IntStream.range(0, 133)
                .forEach(k ->
                        out.putDouble(k < 42 ? rho(PLANE, (k % 6 + 0.5) / 6, (k / 6 + 0.5) / 7) : k < 91 ? 0 : 1));
        write("data.0001.dbl", out);
        write("dbl.out", "1 5.000000e-01 1e-3 9 single_file big rho Bx1s prs \n");
        assertRead(PLANE, folder, 42, 1e-14);
    }
}
