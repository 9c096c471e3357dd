package dev.synge.verification.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.Numbers;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.RiemannFlow;
import dev.synge.verification.study.Series;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Behind a very strong shock the gas has the exact state, and ahead of it the gas is as it came. */
record PlateauCheck(Trial trial) implements GateCheck {
    private static final double PLATEAU = 0.02;

    private static final double AHEAD = 0.005;

    /**
     * At p / E = 2e-13 the pressure ahead is uncertain by the rounding of E, and which cell is worst is chance. On 390 to
     * 410 cells it was off by up to 13 units in E's last place; the pin allows half as many again.
     */
    private static final double LAST_PLACES = 20;

    /** The cells of the shock itself, behind and ahead of its exact place. */
    private static final int BEHIND = 4;

    private static final int PRECURSOR = 20;

    /** Where the streams first met, a captured shock leaves too much entropy: the pressure is right, the density not. */
    private static final int WALL_HEATING = 8;

    @Override
    public GateGroup group() {
        return GateGroup.ROBUSTNESS;
    }

    @Override
    public String name() {
        return "Plateau: " + trial.name();
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = trial.parameters();
        parameters.put("largest deviation behind the shock", "2%");
        parameters.put("largest deviation ahead of it", "0.5%, or in p 20 units in the last place of E");
        return parameters;
    }

    @Override
    public Optional<String> missedPin(Series series) {
        Problem problem = trial.problem();
        RiemannFlow jump = (RiemannFlow) problem.flow();
        double reach = problem.time()
                * RiemannSolution.of(problem.gas(), jump.left(), jump.right())
                        .right()
                        .head();
        Evidence cells = series.finest().measurement().evidence();
        FluidState stream = jump.left();
        double rounding = LAST_PLACES * Math.ulp(stream.rho() * (1 + stream.ux() * stream.ux())) / stream.p();
        int judged = 0;
        for (int i = 0; i < cells.line().size(); i++) {
            Cell cell = cells.line().get(i);
            double fromCentre =
                    Math.abs(cell.centre().x() - jump.at()) / cell.width().x();
            double fromShock = fromCentre - reach / cell.width().x();
            if (fromShock > PRECURSOR || fromShock < -BEHIND) {
                judged++;
                for (Field field : fromCentre > WALL_HEATING ? List.of(Field.RHO, Field.P) : List.of(Field.P)) {
                    double deviation =
                            cell.value(field) / cells.expectedLine().get(i).value(field) - 1;
                    double limit = fromShock > 0 ? Math.max(AHEAD, field == Field.P ? rounding : 0) : PLATEAU;
                    if (!(Math.abs(deviation) < limit)) {
                        return Optional.of(field.label() + " in cell " + i + " deviates by "
                                + Numbers.percent(deviation) + "; the pin is " + Numbers.percent(limit));
                    }
                }
            }
        }
        assertThat(judged).isGreaterThan(cells.line().size() * 3 / 4);
        return Optional.empty();
    }
}
