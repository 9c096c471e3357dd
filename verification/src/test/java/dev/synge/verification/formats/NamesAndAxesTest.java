package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.grading.Field;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which name is taken for a variable, and which index or column for an axis. */
class NamesAndAxesTest extends Fixtures {
    private static final String CARPET = "# 1D ASCII output created by CarpetIOASCII\n#\n";

    /** Fills a row's pattern with x, y, rho, D, the three momenta and E, for some of 8 x 4 cells. */
    private static String plane(String pattern, int firstRow, int rows) {
        return IntStream.range(8 * firstRow, 8 * (firstRow + rows))
                .mapToObj(cell -> {
                    double x = (cell % 8 + 0.5) / 8;
                    double y = (Math.floorDiv(cell, 8) + 0.5) / 4;
                    double[] u = conserved(rho(PLANE, x, y));
                    return format(pattern + "\n", x, y, rho(PLANE, x, y), u[0], u[1], u[2], u[3], u[4] + u[0]);
                })
                .collect(Collectors.joining());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            v[0],v[1],v[2]                   | 0.3,0.2,-0.1     | vx from 'v[0]', vy from 'v[1]', vz from 'v[2]'
            vel[1],vel[2],vel[3]             | 0.3,0.2,-0.1     | vx from 'vel[1]', vy from 'vel[2]', vz from 'vel[3]'
            v(1),v(2)                        | 0.3,0.2          | vx from 'v(1)', vy from 'v(2)'.
            Velocity:1,Velocity:2,Velocity:3 | 0.3,0.2,-0.1     | vx from 'Velocity:1', vy from 'Velocity:2'
            v_0,v_1,v_2                      | 0.3,0.2,-0.1     | vx from 'v_0', vy from 'v_1', vz from 'v_2'
            velocity.x,velocity.y            | 0.3,0.2          | vx from 'velocity.x', vy from 'velocity.y'
            v,vx,vy                          | 0.37,0.3,0.2     | vx from 'vx', vy from 'vy'
            vx,v2                            | 0.3,0.14         | vx from 'vx'.
            dens,P,p                         | 7,5,1            | rho from 'rho', p from 'p'
            """)
    void aColumnIsTakenByItsName(String titles, String values, String taken) throws IOException {
        Path table = write("a.csv", "x,rho," + titles + "\n" + rows("%s,%s," + values, 8, 0, 8));

        assertThat(assertRead(LINE, table, 8, 1e-15).output.variables()).contains(taken);
    }

    @Test
    void aFileWithTheExactNameBeatsOneWithAnAlias() throws IOException {
        write("dens_n8.txt", rows("%s 7.00000000000000000", 8, 0, 8));
        write("rho_n8.txt", rows("%s %.12f", 8, 0, 8));
        write("v_n8.txt", rows("%s 0.37", 8, 0, 8));
        write("vx_n8.txt", rows("%s 0.3", 8, 0, 8));

        assertThat(assertRead(LINE, folder, 8, 1e-12).output.fields()).containsExactly(Field.RHO, Field.VX);
    }

    @Test
    void aMissingMomentumIsNamedWithTheColumnsThatThereAre() throws IOException {
        assertRefused(
                LINE,
                write("a.csv", "x,D,q,tau\n0.25,1,0,1\n0.75,2,0,1\n"),
                "no momentum",
                "x, D, q, tau",
                "--columns");
    }

    @Test
    void negativeEnergiesOfAnUnknownCodeAreNoted() throws IOException {
        assertThat(Sums.read(LINE, write("a.csv", "x,D,mx,E\n0.25,1,0,-3\n0.75,2,0,-4\n"))
                        .outputs()
                        .get(0)
                        .notes())
                .anyMatch(note -> note.contains("If the code stores -E"));
    }

    @Test
    void theTimesOfATableMayAlternateFromRowToRow() throws IOException {
        assertRead(
                LINE, write("a.csv", "x,t,rho\n" + rows("%1$s,0.1,1\n%1$s,0.5,%2$s\n%1$s,0.9,1", 8, 0, 8)), 8, 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"'', ',', false", "'', '\t', false", "y, ;, false", "x, ',', true", "x\\y, ',', true"})
    void aMatrixMayHaveItsCoordinatesAroundIt(String corner, char separator, boolean rowsAlongX) throws IOException {
        double[] across = {0.125, 0.375, 0.625, 0.875};
        StringBuilder text = new StringBuilder(corner);
        Arrays.stream(across).forEach(place -> text.append(separator).append(place));
        for (double down : new double[] {0.9, 0.7, 0.5, 0.3, 0.1}) {
            text.append("\n\n").append(down);
            Arrays.stream(across)
                    .forEach(place -> text.append(separator)
                            .append(rowsAlongX ? rho(PLANE, down, place) : rho(PLANE, place, down)));
        }

        Sums sums = assertRead(PLANE, write("rho.csv", text.toString()), 20, 1e-14);

        assertThat(sums.output.mesh().label()).isEqualTo(rowsAlongX ? "5x4" : "4x5");
        assertThat(sums.output.notes()).hasSize(corner.length() < 3 ? 1 : 0);
    }

    @Test
    void theProcessesOfAthena4AreJoined() throws IOException {
        String head =
                "# Nx1 = 8\n# x1-size = 1\n# Nx2 = 2\n# x2-size = 0.5\n# CONSERVED vars at Time= 0.5, level= 0, domain= 0\n"
                        + "# [1]=i-zone [2]=j-zone [3]=x1 [4]=x2 [5]=d [6]=M1 [7]=M2 [8]=M3 [9]=E [10]=s0\n";
        String row = "4 4 %1$s %2$s %4$s %5$s %6$s %7$s %8$s 9";
        write("id0/wave.0001.tab", head + plane(row, 0, 2));
        write("id1/wave-id1.0001.tab", head + plane(row, 2, 2));
        write("id0/lev1/wave-lev1.0001.tab", head.replace("level= 0", "level= 1") + plane(row, 0, 1));

        assertThat(assertRead(PLANE, folder, 32, 1e-13).output.fields()).containsAll(Field.ALL);
    }

    @Test
    void theDensityInAConservedVtkFileOfAthena4IsD() throws IOException {
        String text =
                "# vtk DataFile Version 2.0\nCONSERVED vars at time= 5.000000e-01, level= 0, domain= 0\nASCII\nDATASET STRUCTURED_POINTS\n"
                        + "DIMENSIONS 9 5 1\nORIGIN 0 0 -0.5\nSPACING 0.125 0.25 1\nCELL_DATA 32\nSCALARS density double\nLOOKUP_TABLE default\n"
                        + plane("%4$s", 0, 4)
                        + "VECTORS momentum double\n" + plane("%5$s %6$s %7$s", 0, 4)
                        + "SCALARS total_energy double\nLOOKUP_TABLE default\n" + plane("%8$s", 0, 4);

        assertThat(assertRead(PLANE, write("wave.0001.vtk", text), 32, 1e-13)
                        .output
                        .fields())
                .containsAll(Field.ALL);
    }

    @Test
    void aLineOfCactusHasTheAxisInItsName() throws IOException {
        Path across = write("rho_y_[2][2].xg", "\"Time = 0.5\n" + rows("%s\t\t1", 8, 0, 8));
        write("rho_x_[2][2].xg", "\"Time = 0.5\n" + rows("%s\t\t%s", 8, 0, 8));
        write("vel[1]_x_[2][2].xg", "\"Time = 0.5\n" + rows("%s\t\t0.2", 8, 0, 8));

        assertThat(assertRead(LINE, folder, 8, 1e-15).output.fields()).containsExactly(Field.RHO, Field.VY);
        assertRefused(LINE, across, "has cells along y only", "--along y");
        assertRefused(PLANE, folder.resolve("rho_x_[2][2].xg"), "has no y");
    }

    @Test
    void theDensOfCactusIsNeverRho() throws IOException {
        Path dens = write("grhydro-dens.x.asc", CARPET + rows("8 0 0 0 0 %3$d 0 0 0.5 %1$s 0 0 7", 8, 0, 8));
        write("hydrobase-rho.x.asc", CARPET + rows("8 0 0 0 0 %3$d 0 0 0.5 %1$s 0 0 %2$s", 8, 0, 8));

        assertRead(LINE, folder, 8, 1e-15);
        assertRefused(LINE, dens, "rho times the Lorentz factor");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "4, true"})
    void aGapInTheNumbersOfBlocksMarksASlice(int second, boolean slice) throws IOException {
        String head = "# Athena++ data at time=5.000000e-01  cycle=9  variables=prim\n# i x1v rho\n";
        write("w.block0.out1.00001.tab", head + rows("%3$d %1$s %2$s", 8, 0, 4));
        write("w.block" + second + ".out1.00001.tab", head + rows("%3$d %1$s %2$s", 8, 4, 8));

        assertThat(assertRead(LINE, folder, 8, 1e-15).output.isSlice()).isEqualTo(slice);
    }

    @ParameterizedTest
    @CsvSource({"MATLAB 5.0 MAT-file, -v7.3", "PAR1, Parquet", "BZh91AY, bzip2"})
    void aFormatThatIsNotReadIsNamed(String start, String advice) throws IOException {
        assertRefused(LINE, write("flow", start + "\0\0\0\0"), advice);
    }

    @Test
    void aPackedTableThatIsCutShortIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(resource("cases/pandas-layouts/flow.csv.gz"));

        assertRefused(LINE, write("flow.csv.gz", Arrays.copyOf(whole, whole.length - 20)), "flow.csv.gz is truncated");
    }

    @Test
    void theHeaderAndThePlanesOfCactusAreRead() throws IOException {
        String head =
                "\"Parameter file wave.par\n\"Created Dec 24 2025 12:00:00\n\"x-label x\n\"y-label HYDROBASE::rho (y = 0.5, z = 0.5), (yi = 2, zi = 2)\n\n\n";
        assertRead(LINE, write("rho_x_[2][2].xg", head + "\"Time = 0.5\n" + rows("%s\t\t%s", 8, 0, 8)), 8, 1e-15);
        assertRead(
                PLANE,
                write("rho_xy_[2].asc", head.replace('"', '#') + "#Time = 0.5\n" + plane("0.5 %s %s %s", 0, 4)),
                32,
                1e-15);
    }

    @Test
    void theFileOfAVariableThatCannotBeReadIsNotSkipped() throws IOException {
        write("rho_n8.npy", npy("<f8", 8, 8));
        write("p_n8.npy", npy("<f2", 2, 8));

        assertRefused(LINE, folder, "p_n8.npy", "float16");
    }

    @Test
    void anIndexWithoutACoordinateIsNoted() throws IOException {
        write("rho_n8.txt", rows("1 1 %2$s", 8, 0, 8));
        write("x_n8.txt", rows("%s", 8, 0, 8));

        assertThat(Sums.of(LINE, folder).output.notes()).anyMatch(note -> note.contains("3 values and no coordinate"));
    }

    @Test
    void aSeriesOfFilesWithoutADensityIsRefused() throws IOException {
        write(
                "a.vti",
                Files.readString(resource("arrays/ascii.vti"))
                        .replace("\"rho\"", "\"q\"")
                        .replace("\"density\"", "\"q\""));

        assertRefused(
                CUBE,
                write("a.pvd", "<VTKFile type='Collection'><DataSet timestep='0.5' file='a.vti'/></VTKFile>"),
                "a.vti has no density");
    }

    private static byte[] npy(String type, int bytes, int count) {
        String header = format("%-69s\n", "{'descr':'" + type + "','fortran_order':False,'shape':(" + count + ",)}");
        return ("\u0093NUMPY\1\0\106\0" + header + "\0".repeat(bytes * count)).getBytes(StandardCharsets.ISO_8859_1);
    }
}
