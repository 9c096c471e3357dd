package dev.synge.verification.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The totals of a tube at its start, with the jump at 0.53 in the sixth of ten cells. */
class TotalsMeasurementTest {
    private static final Problem TUBE = Problems.parse("tube", """
        time = 1e-12
        gas.gamma = "5/3"
        riemann = { at = 0.53, left = { rho = 10, vx = 0.5, p = 20 }, right = { rho = 1, p = 2 } }
        """);

    private static Balance balance(double rho, double v, double p, double firstRho) {
        Mesh mesh = TUBE.domain().mesh(Shape.of(10));
        List<Cell> cells = IntStream.range(0, 10)
                .mapToObj(i -> {
                    double speed = i < 5 ? 0.5 : i > 5 ? 0 : v;
                    return new Cell(
                            Vector3.of(axis -> mesh.centre(axis, axis == Direction.X ? i : 0)),
                            mesh.finestWidth(),
                            i == 0 ? firstRho : i < 5 ? 10 : i > 5 ? 1 : rho,
                            new Vector3(speed, 0, 0),
                            i < 5 ? 20 : i > 5 ? 2 : p,
                            1 / Math.sqrt(1 - speed * speed));
                })
                .toList();
        return Measurer.measure(
                        new CellList(mesh, TUBE.time(), Set.copyOf(Field.ALL), Precision.DOUBLES, cells),
                        TUBE.reference(Sampling.POINTS))
                .balance()
                .orElseThrow();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "the right state, 1, 0, 2",
        "the left state, 10, 0.5, 20",
        "mean primitive variables, 3.7, 0.15, 7.4",
        "the mean four-velocity, 3.7, 0.1706640371965723, 7.4"
    })
    void eachUsualWayToFillTheCutCellBalances(String way, double rho, double v, double p) {
        assertThat(balance(rho, v, p, 10).imbalance()).isLessThan(1e-10);
    }

    @Test
    void aStateBetweenThoseWaysDoesNot() {
        assertThat(balance(2, 0.1, 4, 10).imbalance()).isGreaterThan(1e-3);
    }

    @Test
    void aWrongCellAtTheEdgeWidensNoLimit() {
        Balance spoilt = balance(1, 0, 2, 11);
        assertThat(spoilt.imbalance()).isGreaterThan(0.01);
        assertThat(spoilt.floor()).isEqualTo(balance(1, 0, 2, 10).floor());
    }
}
