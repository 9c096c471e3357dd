package dev.synge.verification.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.exact.internal.Gases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class RiemannSolutionTest {
    private static final double TOLERANCE = 1e-10;
    private static final List<Gas> GASES =
            List.of(Gas.SYNGE, Gas.TAUB_MATHEWS, Gas.RYU_CHATTOPADHYAY, Gas.ideal(4.0 / 3), Gas.ideal(2));

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reference/riemann-star.csv", numLinesToSkip = 1)
    void starStateMatches(ArgumentsAccessor row) throws IOException {
        RiemannSolution solution = solve(row.getString(0));

        assertThat(solution.pattern()).isEqualTo(row.getString(11));
        assertRelative(solution.starPressure(), row.getDouble(12), TOLERANCE);
        assertRelative(solution.left().star().rho(), row.getDouble(14), TOLERANCE);
        assertRelative(solution.right().star().rho(), row.getDouble(15), TOLERANCE);
        double[] speeds = {
            solution.starVelocity(),
            solution.left().star().vy(),
            solution.right().star().vy(),
            solution.left().head(),
            solution.left().tail(),
            solution.right().tail(),
            solution.right().head()
        };
        int[] columns = {13, 16, 17, 18, 19, 20, 21};
        for (int k = 0; k < speeds.length; k++) {
            assertThat(speeds[k]).as("column %d", columns[k]).isCloseTo(row.getDouble(columns[k]), within(TOLERANCE));
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/reference/riemann-profile.csv", numLinesToSkip = 1)
    void profileMatches(String name, String region, double xi, double rho, double vx, double vy, double p)
            throws IOException {
        FluidState state = solve(name).at(xi);
        assertRelative(state.rho(), rho, TOLERANCE);
        assertRelative(state.p(), p, TOLERANCE);
        assertThat(state.vx()).isCloseTo(vx, within(TOLERANCE));
        assertThat(state.vy()).isCloseTo(vy, within(TOLERANCE));
    }

    /** The values of the ultra-relativistic limit: shocks at a third of light speed, and a compression of 4 W. */
    @Test
    void fourVelocitiesKeepTheirDigits() {
        RiemannSolution solution =
                RiemannSolution.of(Gas.TAUB_MATHEWS, new FluidState(1e-5, 1e6, 0, 1), new FluidState(1e-5, -1e6, 0, 1));
        assertRelative(solution.left().star().rho(), 40, TOLERANCE);
        assertRelative(solution.starPressure(), 16e12 / 3, TOLERANCE);
        assertThat(solution.right().head()).isCloseTo(1.0 / 3, within(TOLERANCE));
    }

    @Test
    void equalStatesMakeNoWave() {
        FluidState state = FluidState.ofThreeVelocity(2, 0.3, -0.9, 1e-3);
        RiemannSolution solution = RiemannSolution.of(Gas.SYNGE, state, state);
        assertThat(solution.pattern()).isEqualTo("NCN");
        assertThat(DoubleStream.of(-1, 0.299, 0.3, 0.301, 1).mapToObj(solution::at))
                .containsOnly(state);
    }

    @Test
    void randomProblemsObeyTheJumpConditionsAndTheirMirrorImage() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 1500; trial++) {
            Gas gas = GASES.get(trial % GASES.size());
            FluidState left = randomState(random);
            FluidState right = randomState(random);
            RiemannSolution solution = RiemannSolution.of(gas, left, right);
            RiemannSolution mirrored = RiemannSolution.of(gas, mirror(right), mirror(left));
            assertThat(new StringBuilder(mirrored.pattern()).reverse()).hasToString(solution.pattern());
            assertRelative(mirrored.starPressure(), solution.starPressure(), 1e-7);
            assertJumpConditions(gas, left, solution.left());
            assertJumpConditions(gas, right, solution.right());
            for (Wave wave : List.of(solution.left(), solution.right())) {
                FluidState inside = solution.at((wave.head() + wave.tail()) / 2);
                assertThat(inside.rho() + inside.p()).isFinite();
            }
        }
    }

    private static void assertJumpConditions(Gas gas, FluidState ahead, Wave wave) {
        if (wave.kind() == Wave.Kind.SHOCK) {
            double[][] before = Euler.densitiesAndFlux(gas, ahead);
            double[][] after = Euler.densitiesAndFlux(gas, wave.star());
            for (int k = 0; k < 4; k++) {
                int scale = k == 0 ? 0 : 3;
                assertThat(after[1][k] - before[1][k])
                        .isCloseTo(
                                wave.head() * (after[0][k] - before[0][k]),
                                within(1e-11 * (before[0][scale] + after[0][scale])));
            }
        }
    }

    private static FluidState randomState(SplittableRandom random) {
        double speed = Math.pow(10, random.nextDouble(-3, 3));
        double angle = random.nextDouble(2 * Math.PI);
        return new FluidState(
                Math.pow(10, random.nextDouble(-5, 5)),
                speed * Math.cos(angle),
                speed * Math.sin(angle),
                Math.pow(10, random.nextDouble(-5, 5)));
    }

    private static FluidState mirror(FluidState state) {
        return new FluidState(state.rho(), -state.ux(), state.uy(), state.p());
    }

    private static void assertRelative(double value, double expected, double tolerance) {
        assertThat(value).isCloseTo(expected, within(tolerance * expected));
    }

    private static RiemannSolution solve(String name) throws IOException {
        String[] row = Files.readAllLines(Path.of("src/test/resources/reference/riemann-star.csv")).stream()
                .filter(line -> line.startsWith(name + ","))
                .findFirst()
                .orElseThrow()
                .split(",");
        double[] v = Arrays.stream(row, 2, 11).mapToDouble(Double::parseDouble).toArray();
        Gas gas = Gases.named(row[1], Double.isNaN(v[0]) ? OptionalDouble.empty() : OptionalDouble.of(v[0]));
        return RiemannSolution.of(
                gas,
                FluidState.ofThreeVelocity(v[1], v[2], v[3], v[4]),
                FluidState.ofThreeVelocity(v[5], v[6], v[7], v[8]));
    }

    @Test
    void aStateWithPressureAndNoDensityIsRefused() {
        assertThatThrownBy(() ->
                        RiemannSolution.of(Gas.ideal(1.4), new FluidState(0, 0, 0, 1), new FluidState(1, 0, 0, 2)))
                .hasMessageContaining("finite p / rho");
    }
}
