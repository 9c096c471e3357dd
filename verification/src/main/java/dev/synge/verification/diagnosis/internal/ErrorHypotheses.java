package dev.synge.verification.diagnosis.internal;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.internal.formula.Formulas;
import dev.synge.verification.problem.Interval;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.TubeFlow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The usual mistakes. */
final class ErrorHypotheses {
    private static final List<String> USUAL_INDICES = List.of("4/3", "7/5", "13/9", "3/2", "5/3", "2");

    private final ErrorHypothesis none;
    private final Problem problem;

    /**
     * A mistake of unknown size.
     *
     * @param stated the value that the case has; NaN if it has none
     */
    record Family(double from, double to, double stated, DoubleFunction<ErrorHypothesis> member) {}

    ErrorHypotheses(ErrorHypothesis none) {
        this.none = none;
        problem = none.problem();
    }

    /** Mistakes in how the output was written or is read. */
    List<ErrorHypothesis> ofOutput(Optional<Boolean> readAsFour) {
        List<ErrorHypothesis> hypotheses = new ArrayList<>();
        hypotheses.add(
                none.sampling() == Sampling.POINTS
                        ? new ErrorHypothesis(
                                "if the values are cell averages (--values averages)",
                                problem,
                                Sampling.AVERAGES,
                                1,
                                none.mend())
                        : new ErrorHypothesis(
                                "if the values are those at the cell centres (--values points)",
                                problem,
                                Sampling.POINTS,
                                1,
                                none.mend()));
        hypotheses.addAll(halfCellShifts());
        hypotheses.add(none.mending(
                cell -> withGas(cell, cell.rho() / cell.lorentz(), cell.p()), "if the rho column holds D = rho W"));
        Gas gas = new TabulatedGas(problem.gas());
        hypotheses.add(none.mending(
                cell -> withGas(cell, cell.rho(), cell.rho() * theta(gas, cell.p() / cell.rho())),
                "if the p column holds the internal energy density, rho e"));
        hypotheses.add(none.mending(
                cell -> withGas(cell, cell.rho(), cell.rho() * theta(gas, cell.p())),
                "if the p column holds the specific internal energy e"));
        hypotheses.add(
                none.mending(cell -> moving(cell, cell.velocity().times(-1)), "if the velocity has the wrong sign"));
        for (Direction axis : Direction.ALL) {
            hypotheses.add(none.mending(
                    cell -> moving(
                            cell, cell.velocity().with(axis, -cell.velocity().along(axis))),
                    "if v" + axis.label() + " has the wrong sign"));
        }
        hypotheses.add(
                readAsFour.orElse(false)
                        ? none.mending(
                                cell -> moving(cell, cell.velocity().times(cell.lorentz())),
                                "if the velocities, read as four-velocities, are three-velocities (--velocity three)")
                        : none.mending(
                                cell -> moving(
                                        cell,
                                        cell.velocity()
                                                .times(1
                                                        / Math.sqrt(1
                                                                + cell.velocity()
                                                                        .dot(cell.velocity())))),
                                "if the velocities, read as three-velocities, are four-velocities"
                                        + (readAsFour.isPresent() ? " (--velocity four)" : "")));
        return hypotheses;
    }

    private List<ErrorHypothesis> halfCellShifts() {
        List<ErrorHypothesis> hypotheses = new ArrayList<>();
        List<List<Direction>> shifted = new ArrayList<>(
                problem.varyingAxes().stream().sorted().map(List::of).toList());
        if (shifted.size() > 1) {
            shifted.add(problem.varyingAxes().stream().sorted().toList());
        }
        for (List<Direction> axes : shifted) {
            for (double side : new double[] {-0.5, 0.5}) {
                hypotheses.add(none.mending(
                        cell -> new Cell(
                                cell.centre()
                                        .plus(
                                                side,
                                                Vector3.of(axis -> axes.contains(axis)
                                                        ? cell.width().along(axis)
                                                        : 0)),
                                cell.width(),
                                cell.rho(),
                                cell.velocity(),
                                cell.p(),
                                cell.lorentz()),
                        "after a shift of half a cell along "
                                + axes.stream().map(Direction::label).collect(Collectors.joining(" and "))
                                + ": the values seem to belong to the " + (side < 0 ? "lower" : "upper") + " faces"));
            }
        }
        return hypotheses;
    }

    /** Mistakes in the set-up, whose error is the same on every grid. */
    List<ErrorHypothesis> ofSetUp(Measurement finest) {
        List<ErrorHypothesis> hypotheses = new ArrayList<>(otherGases());
        problem.flow().asTube().ifPresent(tube -> {
            hypotheses.add(none.in(
                    problem.withFlow(new TubeFlow(
                            tube.direction(),
                            tube.at(),
                            tube.left().moving(tube.left().velocity()),
                            tube.right().moving(tube.right().velocity()))),
                    "if the code took the initial three-velocities for four-velocities"));
            Comparator<Cell> byDistance =
                    Comparator.comparingDouble(cell -> tube.direction().dot(cell.centre()));
            List<Cell> cells = finest.evidence().sample().cells();
            FlowState left = state(Collections.min(cells, byDistance), tube.left(), finest);
            FlowState right = state(Collections.max(cells, byDistance), tube.right(), finest);
            hypotheses.add(none.in(
                    problem.withFlow(new TubeFlow(tube.direction(), tube.at(), left, right)),
                    "if the outer states, which are not the case's, were the initial ones: " + describe(left)
                            + " on the left and " + describe(right) + " on the right"));
        });
        return hypotheses;
    }

    List<ErrorHypothesis> otherGases() {
        return Stream.concat(
                        Gases.NAMED.stream().map(named -> with(named.exact(), "--eos " + named.name())),
                        USUAL_INDICES.stream()
                                .map(gamma -> with(Gas.ideal(Formulas.number(gamma)), "--gamma " + gamma)))
                .filter(hypothesis -> !hypothesis.problem().gas().equals(problem.gas()))
                .toList();
    }

    List<Family> families() {
        List<Family> families = new ArrayList<>();
        families.add(new Family(1.05, 2, Gases.gamma(problem.gas()).orElse(Double.NaN), this::withGamma));
        families.add(new Family(
                0.02,
                3,
                1,
                factor -> new ErrorHypothesis(
                        String.format(
                                Locale.ROOT,
                                "at t = %.3g: the time is wrong, or all the flow moves at %.3g times its speed",
                                factor * problem.time(),
                                factor),
                        problem,
                        none.sampling(),
                        factor,
                        none.mend())));
        problem.flow()
                .asTube()
                .ifPresent(tube -> tube.direction().axis().ifPresent(axis -> {
                    double sign = tube.direction().along(axis);
                    Interval range = problem.domain().range(axis);
                    families.add(new Family(
                            range.min(),
                            range.max(),
                            sign * tube.at(),
                            at -> none.in(
                                    problem.withFlow(
                                            new TubeFlow(tube.direction(), sign * at, tube.left(), tube.right())),
                                    String.format(Locale.ROOT, "with the jump at %s = %.3g", axis.label(), at))));
                }));
        return families;
    }

    ErrorHypothesis withGamma(double gamma) {
        return none.in(
                problem.withGas(Gas.ideal(gamma)),
                String.format(Locale.ROOT, "with an ideal gas of gamma = %.4f", gamma));
    }

    private ErrorHypothesis with(Gas gas, String option) {
        return none.in(problem.withGas(gas), "with " + gas.description() + " (" + option + ")");
    }

    /** What the output lacks is taken from the case. */
    private static FlowState state(Cell cell, FlowState stated, Measurement grid) {
        Set<Field> fields = grid.evidence().sample().fields();
        Vector3 u = Vector3.of(axis -> fields.contains(Field.velocity(axis))
                ? cell.lorentz() * cell.velocity().along(axis)
                : stated.fourVelocity().along(axis));
        return new FlowState(cell.rho(), u.x(), u.y(), u.z(), fields.contains(Field.P) ? cell.p() : stated.p());
    }

    private static String describe(FlowState state) {
        return Field.ALL.stream()
                .filter(field -> Math.abs(field.of(state)) > 1e-12 || !field.isVelocity())
                .map(field -> String.format(Locale.ROOT, "%s = %.5g", field.label(), field.of(state)))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** e / theta changes slowly, so this iteration gains a digit or two with each step; it only feeds a guess. */
    private static double theta(Gas gas, double energy) {
        double theta = energy / 2;
        for (int step = 0; step < 12 && theta > 0; step++) {
            theta *= energy / gas.at(theta).energy();
        }
        return theta;
    }

    private static Cell withGas(Cell cell, double rho, double p) {
        return new Cell(cell.centre(), cell.width(), rho, cell.velocity(), p, cell.lorentz());
    }

    private static Cell moving(Cell cell, Vector3 v) {
        return new Cell(
                cell.centre(),
                cell.width(),
                cell.rho(),
                v,
                cell.p(),
                1 / Math.sqrt(FlowState.inverseLorentzSquared(v.x(), v.y(), v.z())));
    }

    /** Returns the gas with which the totals would balance, if there is one. */
    Optional<ErrorHypothesis> gasThatBalances(List<Measurement> grids) {
        List<ErrorHypothesis> usual = otherGases();
        return GasFromTotals.find(
                        problem,
                        none.sampling(),
                        grids,
                        usual.stream().map(other -> other.problem().gas()).toList())
                .map(gas -> usual.stream()
                        .filter(other -> other.problem().gas().equals(gas))
                        .findFirst()
                        .orElseGet(() -> withGamma(Gases.gamma(gas).orElseThrow())));
    }
}
