package dev.synge.verification.internal.present;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.reports.internal.plot.Raster;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plots of a study's cells: their values, and where their errors sit. */
public final class EvidencePlots {
    private static final int MOST_POINTS = 3000;

    private EvidencePlots() {}

    /** Each series' finest grid along its middle line, over the exact curve; a single 1D series shows its coarsest grid too. */
    public static List<LinePlot> profiles(StudyResult result) {
        Series first = result.series().get(0);
        Measurement finest = first.finest().measurement();
        Direction axis = finest.evidence().axis();
        if (finest.evidence().line().isEmpty()) {
            return ProfilePlots.of(
                    when(finest),
                    "x",
                    Optional.empty(),
                    Map.of(first.name(), Lineout.of(first.finest().profile())),
                    Style.POINTS);
        }
        Vector3 through = finest.evidence().line().get(0).centre();
        Optional<Lineout> exact = first.isSelfConvergence()
                ? Optional.empty()
                : Optional.of(Lineout.of(
                        result.problem().field(), finest.mesh().extent(), through, axis.unit(), finest.time()));
        Map<String, Lineout> shown = new LinkedHashMap<>();
        for (Series series : StudyTables.shown(result)) {
            // In 2D the lines of different grids lie at different places.
            boolean coarseToo = StudyTables.shown(result).size() == 1
                    && finest.mesh().shape().axes().size() == 1;
            for (GridResult grid :
                    coarseToo ? List.of(series.finest(), series.grids().get(0)) : List.of(series.finest())) {
                shown.put(
                        series.name() + ", " + StudyTables.label(grid) + " cells",
                        lineout(grid, grid.measurement().evidence().line(), axis.unit()));
            }
        }
        String where = when(finest)
                + finest.mesh().shape().axes().stream()
                        .filter(other -> other != axis)
                        .map(other -> ", " + other.label() + " = " + Numbers.significant(through.along(other), 4))
                        .collect(Collectors.joining());
        return ProfilePlots.of(where, axis.label(), exact, shown, exact.isPresent() ? Style.POINTS : Style.LINE);
    }

    /** For a plane flow on a 2D or 3D mesh: the finest grid's cells, wherever they lie, against their distance along the flow. */
    static List<LinePlot> alongPlaneFlow(StudyResult result) {
        Series first = result.series().get(0);
        Measurement finest = first.finest().measurement();
        if (first.isSelfConvergence()
                || finest.mesh().shape().axes().size() == 1
                || finest.evidence().line().isEmpty()) {
            return List.of();
        }
        ExactField flow = result.problem().field();
        Box box = finest.mesh().extent();
        return normal(flow, box, finest.time())
                .map(direction -> {
                    Map<String, Lineout> shown = new LinkedHashMap<>();
                    for (Series series : result.series()) {
                        List<Cell> cells = new ArrayList<>(Evidence.thinned(
                                series.finest()
                                        .measurement()
                                        .evidence()
                                        .sample()
                                        .cells(),
                                MOST_POINTS));
                        cells.sort(Comparator.comparingDouble(cell -> direction.dot(cell.centre())));
                        shown.put(
                                series.name() + ", " + cells.size() + " of "
                                        + series.finest().measurement().mesh().leafCells() + " cells",
                                lineout(series.finest(), cells, direction));
                    }
                    String name = direction.axis().map(Direction::label).orElse("distance along the flow");
                    return ProfilePlots.of(
                            when(finest),
                            name,
                            Optional.of(Lineout.of(flow, box, box.centre(), direction, finest.time())),
                            shown,
                            Style.POINTS);
                })
                .orElse(List.of());
    }

    /** The error of rho along the middle line: on each grid of a single series, or else on each series' finest. */
    static Optional<LinePlot> errorAlongLine(StudyResult result) {
        Measurement finest = result.series().get(0).finest().measurement();
        if (finest.evidence().expectedLine().isEmpty()) {
            return Optional.empty();
        }
        String title = finest.mesh().shape().axes().size() == 1 ? "Error of rho" : "Error of rho along the middle row";
        LinePlot plot = new LinePlot(title, finest.evidence().axis().label(), "|rho - exact|");
        for (Series series : result.series()) {
            for (GridResult grid : result.series().size() == 1 ? series.grids() : List.of(series.finest())) {
                Evidence evidence = grid.measurement().evidence();
                plot.add(new Curve(
                        series.name() + ", " + StudyTables.label(grid),
                        Style.LINE,
                        evidence.positions(),
                        evidence.errorsAlongLine(Field.RHO)));
            }
        }
        return Optional.of(plot);
    }

    /** For each series in 2D or 3D, the error of rho in the middle plane of its finest measured grid, with the outlines of its blocks. */
    static List<FieldPlot> errorSlices(StudyResult result) {
        List<FieldPlot> plots = new ArrayList<>();
        for (Series series : result.series()) {
            GridResult grid = series.measured().get(series.measured().size() - 1);
            Box box = grid.measurement().mesh().extent();
            grid.measurement().evidence().slice().ifPresent(slice -> {
                Function<Box, FieldPlot.Outline> outline = part -> new FieldPlot.Outline(
                        part.low().along(slice.across()),
                        part.high().along(slice.across()),
                        part.low().along(slice.up()),
                        part.high().along(slice.up()));
                FieldPlot.Outline whole = outline.apply(box);
                plots.add(new FieldPlot(
                                series.name() + ", " + StudyTables.label(grid),
                                series.isSelfConvergence() ? "rho - next grid's" : "rho - exact",
                                new Raster(whole.left(), whole.right(), whole.bottom(), whole.top(), slice.errors()),
                                FieldPlot.Style.SIGNED)
                        .axes(slice.across().label(), slice.up().label())
                        .outlines(slice.blocks().stream().map(outline).toList()));
            });
        }
        return plots;
    }

    /** A flow is plane if it has one axis or a front, or if its density's gradients are all parallel. */
    private static Optional<Vector3> normal(ExactField flow, Box box, double time) {
        List<Direction> varying =
                Direction.ALL.stream().filter(flow::variesAlong).toList();
        if (varying.size() == 1 || !flow.fronts(time).isEmpty()) {
            return Optional.of(
                    varying.size() == 1
                            ? varying.get(0).unit()
                            : flow.fronts(time).get(0).normal());
        }
        List<Vector3> gradients = IntStream.range(0, 32)
                .mapToObj(box::probe)
                .map(point -> Vector3.of(axis -> {
                    double step = 1e-5 * box.length(axis);
                    return (flow.at(point.plus(step, axis.unit()), time).rho()
                                    - flow.at(point.plus(-step, axis.unit()), time)
                                            .rho())
                            / step;
                }))
                .toList();
        Vector3 steepest = Collections.max(gradients, Comparator.comparingDouble(Vector3::length));
        boolean plane = steepest.length() > 0
                && gradients.stream()
                        .allMatch(other -> other.cross(steepest).length() <= 1e-5 * steepest.dot(steepest));
        return plane
                ? Optional.of(steepest.normalised().times(steepest.dot(new Vector3(4, 2, 1)) < 0 ? -1 : 1))
                : Optional.empty();
    }

    private static Lineout lineout(GridResult grid, List<Cell> cells, Vector3 direction) {
        Measurement measurement = grid.measurement();
        return Lineout.of(
                cells,
                direction,
                field -> measurement.evidence().sample().fields().contains(field)
                        || measurement.error(field).isPresent());
    }

    private static String when(Measurement grid) {
        return " at t = " + Numbers.significant(grid.time(), 6);
    }
}
