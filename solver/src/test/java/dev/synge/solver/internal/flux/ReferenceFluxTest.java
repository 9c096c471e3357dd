package dev.synge.solver.internal.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Conserved;
import dev.synge.solver.Flows;
import dev.synge.solver.Kernels;
import dev.synge.solver.ReferenceTable;
import dev.synge.solver.State;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceFluxTest {
    static List<ReferenceTable.Row> table() {
        return ReferenceTable.read("flux.csv");
    }

    @ParameterizedTest
    @MethodSource("table")
    void landauStateMatches(ReferenceTable.Row row) {
        State found = evaluate(Schemes.SBGK, Kernels.scalar(), row).middleState.get(0);
        assertSameState(found, state(row, "0"), 1e-10);
    }

    @ParameterizedTest
    @MethodSource("table")
    void movingFrameFindsTheSameLandauState(ReferenceTable.Row row) {
        Faces faces = faces(row);
        JoinedHalves halves = JoinedHalves.of(KernelSet.SCALAR, 1);
        halves.join(faces);
        double[] energy = new double[1];
        assertThat(new MovingFrameLandau().solve(halves, faces, 0, energy)).isTrue();
        State expected = state(row, "0");
        faces.middleState.p[0] = expected.p();
        assertSameState(faces.middleState.get(0), expected, 1e-10);
        assertThat(energy[0] / SyngeGas.energy(expected.theta())).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 1e3, 1e-5", "1e3, 0, 1e-5", "7e5, 7e5, 1e7", "30, -40, 1", "0.1, 0.1, 1e-12", "1e-3, 1e6, 1"})
    void equalSidesAreTheirOwnLandauState(double ux, double uy, double theta) {
        State state = new State(1, ux, uy, theta);
        Faces faces = new Faces(1);
        faces.count = 1;
        faces.left.set(0, state);
        faces.right.set(0, state);
        new SbgkFlux(JoinedHalves.of(Kernels.scalar(), 1)).begin(faces);
        assertSameState(faces.middleState.get(0), state, 1e-10 + 1e-15 / theta);
    }

    @ParameterizedTest
    @MethodSource("table")
    void sbgkMatches(ReferenceTable.Row row) {
        assertMatches(Schemes.SBGK, row, "sbgk", 1e-10);
    }

    @ParameterizedTest
    @MethodSource("table")
    void kfvsMatches(ReferenceTable.Row row) {
        assertMatches(Schemes.KFVS, row, "kfvs", 1e-10);
    }

    @ParameterizedTest
    @MethodSource("table")
    void fullBgkMatchesAtItsDefaultAndItsTightestTolerance(ReferenceTable.Row row) {
        assertMatches(Schemes.BGK, row, "bgk", 1e-6);
        assertMatches(Schemes.bgk(1e-9), row, "bgk", 1e-9);
    }

    private static void assertMatches(Scheme scheme, ReferenceTable.Row row, String prefix, double tolerance) {
        double[] expected = Stream.of("_D", "_m1", "_m2", "_E")
                .mapToDouble(component -> row.get(prefix + component))
                .toArray();
        State middle = state(row, "0");
        double scale = middle.rho() * (1 + SyngeGas.energy(middle.theta()));
        for (Kernels kernels : List.of(Kernels.scalar(), Flows.vector())) {
            assertThat(Flows.components(evaluate(scheme, kernels, row).flux.get(0)))
                    .containsExactly(expected, within(tolerance * scale));
        }
    }

    private static void assertSameState(State found, State expected, double tolerance) {
        assertThat(found.rho() / expected.rho()).isCloseTo(1, within(tolerance));
        assertThat(found.p() / expected.p()).isCloseTo(1, within(tolerance));
        assertThat(found.ux()).isCloseTo(expected.ux(), within(1e-10 * expected.lorentz()));
        assertThat(found.uy()).isCloseTo(expected.uy(), within(1e-10 * expected.lorentz()));
    }

    private static Faces evaluate(Scheme scheme, Kernels kernels, ReferenceTable.Row row) {
        Faces faces = faces(row);
        FaceFlux flux = scheme.factory().create(kernels, 1);
        flux.begin(faces);
        flux.finish(faces);
        return faces;
    }

    private static Faces faces(ReferenceTable.Row row) {
        Faces faces = new Faces(1);
        faces.count = 1;
        faces.dt = row.get("dt");
        faces.baseTau = row.get("tau");
        faces.left.set(0, state(row, "l"));
        faces.right.set(0, state(row, "r"));
        Map.of("l", faces.leftSlopes, "r", faces.rightSlopes, "0", faces.middleSlopes)
                .forEach((side, slopes) -> {
                    slopes.normal.set(0, slope(row, "_x_" + side));
                    slopes.tangent.set(0, slope(row, "_y_" + side));
                });
        return faces;
    }

    private static State state(ReferenceTable.Row row, String side) {
        return new State(row.get("rho_" + side), row.get("U1_" + side), row.get("U2_" + side), row.get("p_" + side));
    }

    private static Conserved slope(ReferenceTable.Row row, String suffix) {
        return new Conserved(
                row.get("D" + suffix), row.get("m1" + suffix), row.get("m2" + suffix), row.get("E" + suffix));
    }
}
