package dev.synge.verification.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.grading.Field;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Exact flows in three dimensions, put into the equations. */
class ExactFieldsTest {
    private static final Box CUBE = new Box(new Vector3(-1, -1, -1), new Vector3(1, 1, 1));

    /** Central differences of step 2e-5 leave about this much of a flow that varies over a length of 0.3. */
    private static final double DIFFERENCING = 1e-7;

    private static Vector3 vector(SplittableRandom random, double size) {
        return Vector3.of(axis -> random.nextDouble(-size, size));
    }

    private static ExactField sound(Gas gas, FlowState reference, Vector3 direction) {
        return new SoundWave(
                gas,
                reference,
                point -> 1 + 0.1 * Math.sin(0.7 * direction.normalised().dot(point)),
                direction);
    }

    @ParameterizedTest
    @MethodSource("dev.synge.verification.exact.GasTest#gases")
    void turnedAndBoostedFlowsSolveTheEquations(Gas gas) {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 4; trial++) {
            FlowState moving = new FlowState(1, 0, 0, 0, 0.7).moving(vector(random, 1));
            for (ExactField flow : List.of(new Vortex(gas, 1, 1, 2, 1.3), sound(gas, moving, vector(random, 1)))) {
                ExactField moved = flow.turned(Rotation.about(vector(random, 1), random.nextDouble(6)))
                        .boosted(vector(random, 0.8));
                assertThat(Residual.of(gas, flow, CUBE, 0.3)).isLessThan(DIFFERENCING);
                assertThat(Residual.of(gas, moved, CUBE, 0.3)).isLessThan(DIFFERENCING);
            }
        }
    }

    @Test
    void theResidualShowsAWrongGasAndAGalileanBoost() {
        ExactField vortex = new Vortex(Gas.SYNGE, 1, 1, 2, 1.3);
        assertThat(Residual.of(Gas.TAUB_MATHEWS, vortex, CUBE, 0.3)).isGreaterThan(1e-3);
        ExactField galilean = (x, y, z, t) -> {
            FlowState state = vortex.at(x - 0.3 * t, y, z, t);
            return FlowState.ofThreeVelocity(
                    state.rho(), state.velocity().x() + 0.3, state.velocity().y(), 0, state.p());
        };
        assertThat(Residual.of(Gas.SYNGE, galilean, CUBE, 0.3)).isGreaterThan(1e-2);
    }

    /** Across any two planes, what a tube holds between them changes by the fluxes through them; that tests every jump. */
    @ParameterizedTest
    @MethodSource("dev.synge.verification.exact.GasTest#gases")
    void aTubeWithBothTangentialVelocitiesConserves(Gas gas) {
        SplittableRandom random = new SplittableRandom(5);
        for (Direction axis : Direction.ALL) {
            FlowState left = new FlowState(2, 0, 0, 0, 5).moving(vector(random, 1));
            FlowState right = new FlowState(0.7, 0, 0, 0, 0.4).moving(vector(random, 1));
            CellAverages means = new CellAverages(gas, new Tube(gas, axis.unit(), 0, left, right), 0.8);
            Densities total = Densities.ZERO;
            for (int i = 0; i < 100; i++) {
                total = total.plus(
                        0.02,
                        Densities.of(
                                gas, means.over(axis.unit().times(-0.99 + 0.02 * i), new Vector3(0.02, 0.02, 0.02))));
            }
            Densities expected = Densities.of(gas, left)
                    .plus(1, Densities.of(gas, right))
                    .plus(0.8, Densities.flux(gas, left, axis))
                    .plus(-0.8, Densities.flux(gas, right, axis));
            assertThat(total.plus(-1, expected).relativeTo(expected)).isLessThan(1e-11);
        }
    }

    @Test
    void aTubeAlongAnyDirectionIsTheOneAlongXTurned() {
        SplittableRandom random = new SplittableRandom(8);
        FlowState left = new FlowState(1, 0.3, -0.8, 0.5, 3);
        FlowState right = new FlowState(0.2, -0.1, 0.4, 0.9, 0.1);
        for (Rotation turn : List.of(
                Rotation.cyclic(Direction.Y), Rotation.cyclic(Direction.Z), Rotation.about(vector(random, 1), 2))) {
            ExactField turned = new Tube(Gas.SYNGE, Direction.X.unit(), 0.1, left, right).turned(turn);
            ExactField direct = new Tube(Gas.SYNGE, turn.x(), 0.1, turn.apply(left), turn.apply(right));
            for (int k = 0; k < 200; k++) {
                for (Field field : Field.ALL) {
                    assertThat(field.of(direct.at(CUBE.probe(k), 0.9)))
                            .isCloseTo(field.of(turned.at(CUBE.probe(k), 0.9)), within(1e-12));
                }
            }
        }
    }

    /** The plane x + y + z = 1 cuts a sixth off the unit cube. */
    @Test
    void anObliqueJumpSplitsACellByVolume() {
        Tube tube = new Tube(
                Gas.SYNGE,
                new Vector3(1, 1, 1),
                1 / Math.sqrt(3),
                new FlowState(7, 0, 0, 0, 1),
                new FlowState(1, 0, 0, 0, 1));
        assertThat(new CellAverages(Gas.SYNGE, tube, 0)
                        .start(new Vector3(0.5, 0.5, 0.5), new Vector3(1, 1, 1))
                        .rho())
                .isCloseTo(2, within(1e-13));
    }

    @Test
    void aVortexTooStrongForItsGasIsRefused() {
        assertThatThrownBy(() -> new Vortex(Gas.ideal(5.0 / 3), 1, 0.01, 2, 1))
                .hasMessageContaining("must be below 0.6667");
    }

    @ParameterizedTest
    @MethodSource("dev.synge.verification.exact.GasTest#gases")
    void theTableOfAGasAndTheRecoveryKeepItsDigits(Gas gas) {
        TabulatedGas table = new TabulatedGas(gas);
        for (double theta = 1e-12; theta < 1e12; theta *= 1.37) {
            assertThat(table.energy(theta) / gas.at(theta).energy()).isCloseTo(1, within(4e-15));
            assertThat(table.at(theta).sigma()).isCloseTo(gas.at(theta).sigma(), within(2e-13));
            for (double u : new double[] {0, 0.5, 30}) {
                FlowState state = new FlowState(2, u, -u, 0.1 * u, 2 * theta);
                double conditioning = (1 + 2 * u * u) * (1 + 1 / theta);
                if (conditioning < 1e13) {
                    assertThat(Densities.of(gas, state).state(table).p() / state.p())
                            .isCloseTo(1, within(2e-14 * conditioning));
                }
            }
        }
    }
}
