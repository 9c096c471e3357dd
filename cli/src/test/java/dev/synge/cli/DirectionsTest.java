package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems along y and z, in 3D, and at time 0. */
class DirectionsTest {
    @TempDir
    Path folder;

    private static double error(Invocation result, String variable) {
        assertThat(result.status()).as(result.err() + result.out()).isZero();
        JsonArray grids =
                result.json().getAsJsonArray("series").get(0).getAsJsonObject().getAsJsonArray("grids");
        return grids.get(grids.size() - 1)
                .getAsJsonObject()
                .getAsJsonObject("errors")
                .getAsJsonObject(variable)
                .get("l1")
                .getAsDouble();
    }

    @ParameterizedTest
    @CsvSource({"riemann-3, y, vy", "riemann-3, z, vz", "walls, y, vy", "walls, z, vz", "sound-warm, y, vy"})
    void aProblemAlongAnotherAxisHasTheErrorsOfTheOneAlongX(String problem, String axis, String normal) {
        Invocation plain = Invocation.of(folder, "study " + problem + " --cells 40,80 --json");
        Invocation laid = Invocation.of(folder, "study " + problem + " --cells 40,80 --json --along " + axis);
        assertThat(error(laid, "rho")).isCloseTo(error(plain, "rho"), withinPercentage(1e-7));
        assertThat(error(laid, normal)).isCloseTo(error(plain, "vx"), withinPercentage(1e-7));

        for (int cells : new int[] {40, 80}) {
            assertThat(Invocation.of(
                                    folder.resolve("runs/n" + cells),
                                    "run " + problem + " --cells " + cells + " --along " + axis)
                            .status())
                    .isZero();
        }
        Invocation checked =
                Invocation.of(folder, "check " + problem + " " + folder.resolve("runs") + " --json --along " + axis);
        assertThat(error(checked, normal)).isCloseTo(error(plain, "vx"), withinPercentage(1e-7));
    }

    @Test
    void theExactTubeAlongZIsTheOneAlongXWithItsVelocitiesTurned() throws IOException {
        String tube = "exact --left rho=1,vx=0.2,vy=0.5,vz=-0.3,p=3 --right rho=2,vy=-0.1,vz=0.6,p=0.5 --cells 30";
        Invocation.of(folder.resolve("x"), tube);
        Invocation.of(folder.resolve("z"), tube + " --along z");
        List<double[]> alongZ = Invocation.rows(folder.resolve("z/exact.csv"));
        assertThat(Files.readAllLines(folder.resolve("z/exact.csv"))).contains("x,y,z,rho,vx,vy,vz,p");
        assertThat(Invocation.rows(folder.resolve("x/exact.csv")))
                .hasSize(30)
                .zipSatisfy(
                        alongZ,
                        (x, z) -> assertThat(new double[] {z[2], z[3], z[6], z[4], z[5], z[7]})
                                .containsExactly(x, within(1e-15)));
    }

    @Test
    void everyProblemGivesItsInitialData() throws IOException {
        for (String name : List.of("sound-warm", "blast", "jet", "vortex", "walls")) {
            Invocation result = Invocation.of(folder, "exact " + name + " --time 0 --cells 8");
            assertThat(result.status()).as(result.err()).isZero();
        }
        Invocation.of(folder, "exact sound-warm --gamma 5/3 --time 0 --cells 8");
        assertThat(Invocation.rows(folder.resolve("exact.csv"))).hasSize(8).allSatisfy(row -> {
            assertThat(row[1]).isCloseTo(1 + 0.1 * Math.sin(2 * Math.PI * row[0]), within(1e-14));
            assertThat(row[4]).isCloseTo(Math.pow(row[1], 5.0 / 3), within(1e-12));
        });
        assertThat(Invocation.of(folder, "exact sound-warm --time 1e-300 --cells 8")
                        .status())
                .isZero();
    }

    @Test
    void averagesIn3DAreThoseOfTheSine() throws IOException {
        Path wave = Files.writeString(folder.resolve("wave.toml"), """
                time = 1
                gas.gamma = "5/3"
                domain = { x = [0, 1], y = [0, 1], z = [0, 1], boundary = "periodic" }
                exact = { rho = "2 + sin(2*pi*(x + y + z - 0.5*t))", vz = 0.5, p = 1 }
                """);
        Invocation result = Invocation.of(folder, "exact " + wave + " --time 0 --cells 8x6x10 --values averages");
        assertThat(result.out()).doesNotContain("Note");
        double damping = DoubleStream.of(8, 6, 10)
                .map(cells -> Math.sin(Math.PI / cells) / (Math.PI / cells))
                .reduce(1, (a, b) -> a * b);
        assertThat(Invocation.rows(folder.resolve("exact.csv")))
                .hasSize(480)
                .allSatisfy(row -> assertThat(row[3])
                        .isCloseTo(2 + damping * Math.sin(2 * Math.PI * (row[0] + row[1] + row[2])), within(2e-9)));
        assertThat(Invocation.of(folder, "study " + wave).err()).contains("the problem is 3D");
    }

    @Test
    void aHugeTableIsRefusedAndLeavesNothing() {
        Invocation result = Invocation.of(folder, "exact sine-2d --cells 100000x100000");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("100000x100000", "limit");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theListGroupsTheProblemsAndSaysWhatEachCatches() {
        assertThat(Invocation.of(folder, "list").out())
                .containsSubsequence("The y direction", "vortex", "dx used as dy", "Walls and shear", "hllc");
    }
}
