package dev.synge.verification.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeometryTest {
    private static final Box BOX = new Box(new Vector3(0.5, 0.3, 0.2), new Vector3(1.7, 1.1, 0.9));
    private static final double STEP = 1e-6;

    @Test
    void wholeBodiesHaveTheirSchoolVolumesAndAreas() {
        Box ball = new Box(Vector3.ZERO, new Vector3(2, Math.PI, 2 * Math.PI));
        assertThat(Geometry.SPHERICAL.volume(ball)).isCloseTo(32 * Math.PI / 3, within(1e-13));
        assertThat(Geometry.SPHERICAL.area(ball, Direction.X, true)).isCloseTo(16 * Math.PI, within(1e-13));
        assertThat(Geometry.SPHERICAL.area(ball, Direction.Z, true)).isCloseTo(2 * Math.PI, within(1e-13));
        assertThat(Geometry.SPHERICAL.area(ball, Direction.X, false)).isZero();
        assertThat(Geometry.SPHERICAL.area(ball, Direction.Y, true)).isZero();
        Box can = new Box(Vector3.ZERO, new Vector3(2, 3, 2 * Math.PI));
        assertThat(Geometry.AXISYMMETRIC.volume(can)).isCloseTo(12 * Math.PI, within(1e-13));
        assertThat(Geometry.AXISYMMETRIC.area(can, Direction.Y, false)).isCloseTo(4 * Math.PI, within(1e-13));
    }

    @ParameterizedTest
    @EnumSource
    void theBasisAndTheScaleFactorsAreTheDerivativesOfThePosition(Geometry geometry) {
        Vector3 point = BOX.probe(3);
        for (Direction axis : Direction.ALL) {
            Vector3 unit = tangent(geometry, point, axis).times(1 / geometry.scaleFactor(point, axis));
            assertThat(unit.plus(-1, geometry.basis(point, axis)).length()).isLessThan(1e-9);
            assertThat(geometry.toLocal(point, unit).plus(-1, axis.unit()).length())
                    .isLessThan(1e-9);
            assertThat(geometry.toCartesian(point, axis.unit()).plus(-1, unit).length())
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource
    void volumesAreasAndCentroidsAreIntegralsOfTheJacobian(Geometry geometry) {
        ToDoubleFunction<Vector3> jacobian = point -> Math.abs(tangent(geometry, point, Direction.X)
                .cross(tangent(geometry, point, Direction.Y))
                .dot(tangent(geometry, point, Direction.Z)));
        assertThat(geometry.volume(BOX)).isCloseTo(BOX.volume() * mean(jacobian), within(1e-8));
        for (Direction axis : Direction.ALL) {
            double element = mean(point -> {
                Vector3 onFace = point.with(axis, BOX.high().along(axis));
                return tangent(geometry, onFace, axis.next())
                        .cross(tangent(geometry, onFace, axis.next().next()))
                        .length();
            });
            assertThat(geometry.area(BOX, axis, true))
                    .isCloseTo(element * BOX.volume() / BOX.length(axis), within(1e-8));
            assertThat(geometry.coordinate(axis)
                            .centroid(BOX.low().along(axis), BOX.high().along(axis)))
                    .isCloseTo(
                            mean(point -> point.along(axis) * jacobian.applyAsDouble(point)) / mean(jacobian),
                            within(1e-8));
        }
    }

    @Test
    void theDistanceToAConeIsAlongAStraightLineOrToItsTip() {
        Vector3 point = new Vector3(2, Math.PI / 2, 0);
        assertThat(Geometry.SPHERICAL.distance(point, Direction.Y, Math.PI / 3)).isCloseTo(1, within(1e-15));
        assertThat(Geometry.SPHERICAL.distance(point.with(Direction.Y, 3), Direction.Y, 0.1))
                .isEqualTo(2);
        assertThat(Geometry.CYLINDRICAL.distance(point, Direction.Y, 2.5 * Math.PI - Math.PI / 6))
                .isCloseTo(1, within(1e-14));
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() {
        assertThat(Geometry.parse("Spherical")).isEqualTo(Geometry.SPHERICAL);
        assertThatThrownBy(() -> Geometry.parse("polar"))
                .hasMessageContaining("cartesian, cylindrical, axisymmetric, spherical");
    }

    private static Vector3 tangent(Geometry geometry, Vector3 point, Direction axis) {
        return geometry.position(point.plus(STEP, axis.unit()))
                .plus(-1, geometry.position(point.plus(-STEP, axis.unit())))
                .times(0.5 / STEP);
    }

    private static double mean(ToDoubleFunction<Vector3> function) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(8, 0, 1);
        return rule.integrate(a ->
                rule.integrate(b -> rule.integrate(c -> function.applyAsDouble(BOX.at(new Vector3(a, b, c))))));
    }
}
