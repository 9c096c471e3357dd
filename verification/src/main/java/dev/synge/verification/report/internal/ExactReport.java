package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.Figure;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Tube;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.TubeFlow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An exact solution, or the initial data, for the terminal and as a page. */
public final class ExactReport {
    private static final int MAP_CELLS = 200;

    private final Problem problem;
    private final double time;
    private final Optional<Tube> tube;

    /** Takes a problem, and its own time or 0. */
    public ExactReport(Problem problem, double time) {
        this.problem = problem;
        this.time = time;
        tube = problem.flow()
                .asTube()
                .filter(flow -> !problem.domain().geometry().isCurved()
                        || problem.whyNotExact().isEmpty())
                .map(flow -> flow.field(problem.gas(), problem.domain()));
    }

    /** Returns the solution of a Riemann problem. */
    public Optional<Tube> tube() {
        return tube;
    }

    /** Returns what limits the solution. */
    public List<String> notes() {
        return problem.whyNotExact().isEmpty() ? problem.notes() : List.of();
    }

    /** Returns the wave pattern, the star state and the waves, and a table of the states at the given x / t. */
    public String text(List<Double> samples) {
        StringBuilder out = new StringBuilder(problem.name() + ": " + subject() + "\n");
        tube.ifPresent(solution -> {
            out.append('\n')
                    .append(pattern(solution.waves()))
                    .append("\n\n")
                    .append(waves(solution).text());
            if (!samples.isEmpty()) {
                out.append('\n').append(samples(solution, samples).text());
            }
        });
        notes().forEach(note -> out.append("Note: ").append(note).append('\n'));
        return out.toString();
    }

    /** Returns a page with the profiles and, for a Riemann problem, the wave diagram. */
    public String html() {
        Page page = new Page((time == 0 ? "Initial data: " : "Exact solution: ") + problem.name())
                .paragraph("This is " + subject() + ".");
        notes().forEach(page::note);
        tube.ifPresent(solution -> page.paragraph(pattern(solution.waves())).table(waves(solution)));
        Box box = problem.domain().box();
        ExactField flow = problem.field();
        List<Direction> varying =
                problem.domain().axes().stream().filter(flow::variesAlong).toList();
        Direction axis = varying.isEmpty() ? Direction.X : varying.get(0);
        String where = ProfilePlots.where(time, problem.domain().statedAxes(), axis, box.centre());
        List<Figure> plots = new ArrayList<>(ProfilePlots.of(
                where,
                ProfilePlots.name(problem.domain().geometry(), axis),
                Optional.of(Lineout.of(flow, box, box.centre(), axis.unit(), time)),
                Map.of(),
                Style.LINE));
        tube.filter(solution -> time > 0)
                .ifPresent(solution -> plots.add(WaveDiagram.of(
                        problem.flow().asTube().orElseThrow(), solution.waves(), problem.domain(), time)));
        if (varying.size() > 1) {
            plots.add(0, densityMap(flow, box, varying.get(0), varying.get(1)));
        }
        return page.figures(plots).html();
    }

    /** The density in the plane through the middle; a line alone can miss all of a flow that varies along two axes. */
    private FieldPlot densityMap(ExactField flow, Box box, Direction across, Direction up) {
        double[][] rows = new double[MAP_CELLS][MAP_CELLS];
        for (int j = 0; j < MAP_CELLS; j++) {
            Vector3 row = box.centre().plus(((j + 0.5) / MAP_CELLS - 0.5) * box.length(up), up.unit());
            Arrays.setAll(
                    rows[j],
                    i -> flow.at(row.plus(((i + 0.5) / MAP_CELLS - 0.5) * box.length(across), across.unit()), time)
                            .rho());
        }
        List<Direction> cut = problem.domain().statedAxes().stream()
                .filter(other -> other != up)
                .toList();
        return new MeshPlane(problem.domain().geometry(), box, across, up)
                .plot(
                        "rho" + ProfilePlots.where(time, cut, across, box.centre()),
                        "rho",
                        rows,
                        FieldPlot.Style.COLOURS,
                        List.of());
    }

    private String subject() {
        return (time == 0
                        ? "the initial data for " + problem.gas().description()
                        : "the exact solution for " + problem.gas().description() + " at t = "
                                + Numbers.significant(time, 7))
                + ProfilePlots.in(problem.domain().geometry());
    }

    private static String pattern(RiemannSolution solution) {
        boolean vacuum = Double.isNaN(solution.starVelocity());
        String words = WaveDiagram.name(solution.left())
                + (vacuum ? ", vacuum, " : ", contact, ")
                + WaveDiagram.name(solution.right());
        return "pattern " + solution.pattern() + " (" + words + "); p* = " + number(solution.starPressure())
                + (vacuum ? "" : ", v* = " + number(solution.starVelocity()));
    }

    /** A tube along x that moves only in the plane has the one tangential velocity. */
    private List<Field> velocities(boolean withNormal) {
        TubeFlow flow = problem.flow().asTube().orElseThrow();
        boolean plane = flow.direction().z() == 0
                && flow.left().uz() == 0
                && flow.right().uz() == 0;
        return Direction.ALL.stream()
                .filter(axis -> (axis != Direction.Z || !plane)
                        && (withNormal || !flow.direction().axis().equals(Optional.of(axis))))
                .map(Field::velocity)
                .toList();
    }

    private Table waves(Tube solution) {
        List<String> header = new ArrayList<>(List.of("side", "wave", "rho*"));
        velocities(false).forEach(field -> header.add(field.label() + "*"));
        header.addAll(List.of("head speed", "tail speed"));
        return new Table(
                header,
                2,
                List.of(
                        wave("left", solution.waves().left(), solution.leftStar()),
                        wave("right", solution.waves().right(), solution.rightStar())));
    }

    private List<String> wave(String side, Wave wave, FlowState star) {
        List<String> row = new ArrayList<>(List.of(side, WaveDiagram.name(wave), number(star.rho())));
        velocities(false).forEach(field -> row.add(number(field.of(star))));
        row.addAll(List.of(number(wave.head()), number(wave.tail())));
        return row;
    }

    private Table samples(Tube solution, List<Double> samples) {
        List<Field> fields = Stream.of(List.of(Field.RHO), velocities(true), List.of(Field.P))
                .flatMap(List::stream)
                .toList();
        return new Table(
                Stream.concat(Stream.of("x/t"), fields.stream().map(Field::label))
                        .toList(),
                0,
                samples.stream()
                        .map(xi -> Stream.concat(
                                        Stream.of(xi), fields.stream().map(field -> field.of(solution.atSpeed(xi))))
                                .map(ExactReport::number)
                                .toList())
                        .toList());
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "-" : Numbers.significant(value, 12);
    }
}
