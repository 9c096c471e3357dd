package dev.synge.benchmarks.internal.workload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FluxErrorsTest {
    private static final FluxErrors ERRORS = new FluxErrors();

    static Stream<Arguments> rows() {
        return Stream.of(1, 2)
                .flatMap(dimensions -> Stream.of(Regime.values()).map(regime -> Arguments.of(dimensions, regime)));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void bothBgkFluxesMeetEveryTolerance(int dimensions, Regime regime) {
        for (int digits = 3; digits <= 9; digits++) {
            for (String scheme : List.of("sbgk", "bgk")) {
                FluxCase flux = new FluxCase(scheme, dimensions, regime, KernelKind.VECTOR, digits);
                assertThat(ERRORS.of(flux)).as(flux.name()).isStrictlyBetween(0.0, flux.tolerance());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void everyListedSchemeAgreesWithItsReference(int dimensions, Regime regime) {
        for (Scheme scheme : Schemes.all()) {
            assertThat(ERRORS.of(new FluxCase(scheme.name(), dimensions, regime, KernelKind.VECTOR, 0)))
                    .as(scheme.name())
                    .isLessThan(scheme.equals(Schemes.BGK) ? 1e-6 : 1e-10);
        }
    }

    @Test
    void aFluxThatTheBenchmarksHaveNeverSeenHasAReference() {
        Faces faces = Regime.WARM.faces(2, FluxCase.FACES);
        FluxErrors.reference(Scheme.of("upwind", (left, right) -> SyngeGas.flux(left)), 2)
                .begin(faces);
        assertThat(faces.flux.get(7)).isEqualTo(SyngeGas.flux(faces.left.get(7)));
    }

    @Test
    void theTripleQuadratureMeetsItsToleranceInBothTwins() {
        double error = ERRORS.of(new FluxCase(FluxCase.TRIPLE, 2, Regime.WARM, KernelKind.VECTOR, 6));
        assertThat(error)
                .isLessThan(1e-6)
                .isEqualTo(ERRORS.of(new FluxCase(FluxCase.TRIPLE, 2, Regime.WARM, KernelKind.SCALAR, 6)));
    }
}
