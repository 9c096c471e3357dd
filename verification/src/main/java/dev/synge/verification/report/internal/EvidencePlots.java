package dev.synge.verification.report.internal;

import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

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
                    ProfilePlots.when(finest.time()),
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
        String where = ProfilePlots.where(finest.time(), finest.mesh().shape().axes(), axis, through);
        return ProfilePlots.of(
                worthPlotting(result),
                where,
                ProfilePlots.name(finest.mesh().geometry(), axis),
                exact,
                shown,
                exact.isPresent() ? Style.POINTS : Style.LINE);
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
        return PlaneFlows.normal(flow, box, finest.time())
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
                    String name = direction
                            .axis()
                            .map(axis -> ProfilePlots.name(finest.mesh().geometry(), axis))
                            .orElse("distance along the flow");
                    return ProfilePlots.of(
                            worthPlotting(result),
                            ProfilePlots.when(finest.time()),
                            name,
                            Optional.of(Lineout.of(flow, box, box.centre(), direction, finest.time())),
                            shown,
                            Style.POINTS);
                })
                .orElse(List.of());
    }

    /** The errors along the middle line, of rho and of each field that missed a limit. */
    static List<LinePlot> errorsAlongLine(StudyResult result) {
        if (result.series()
                .get(0)
                .finest()
                .measurement()
                .evidence()
                .expectedLine()
                .isEmpty()) {
            return List.of();
        }
        Stream<Field> missed = result.series().stream()
                .flatMap(series -> series.judgement().findings().stream())
                .filter(finding -> finding.status() == Finding.Status.MISSED)
                .flatMap(finding -> finding.field().stream());
        return Stream.concat(Stream.of(Field.RHO), missed)
                .distinct()
                .sorted()
                .map(field -> errorAlongLine(result, field))
                .toList();
    }

    /** On each grid of a single series, or else on each series' finest. */
    private static LinePlot errorAlongLine(StudyResult result, Field field) {
        Measurement finest = result.series().get(0).finest().measurement();
        String title =
                "Error of " + field.label() + (finest.mesh().shape().axes().size() == 1 ? "" : " along the middle row");
        LinePlot plot = new LinePlot(
                title,
                ProfilePlots.name(finest.mesh().geometry(), finest.evidence().axis()),
                "|" + field.label() + " - exact|");
        for (Series series : result.series()) {
            for (GridResult grid : result.series().size() == 1 ? series.grids() : List.of(series.finest())) {
                Evidence evidence = grid.measurement().evidence();
                plot.add(new Curve(
                        series.name() + ", " + StudyTables.label(grid),
                        Style.LINE,
                        evidence.positions(),
                        evidence.errorsAlongLine(field)));
            }
        }
        return plot;
    }

    /** For each series in 2D or 3D, the error of rho in the middle plane of its finest measured grid, with the outlines of its blocks. */
    static List<FieldPlot> errorSlices(StudyResult result) {
        return result.series().stream()
                .flatMap(series -> slice(
                        series,
                        series.measured().get(series.measured().size() - 1),
                        series.isSelfConvergence() ? "rho - next grid's" : "rho - exact",
                        Evidence.Slice::errors,
                        FieldPlot.Style.SIGNED))
                .toList();
    }

    /** The same for rho itself, on a curved mesh, whose shape no profile shows. */
    static List<FieldPlot> densitySlices(StudyResult result) {
        return result.series().stream()
                .filter(series ->
                        series.finest().measurement().mesh().geometry().isCurved())
                .flatMap(series -> slice(
                        series,
                        series.measured().get(series.measured().size() - 1),
                        "rho",
                        Evidence.Slice::densities,
                        FieldPlot.Style.COLOURS))
                .toList();
    }

    private static Stream<FieldPlot> slice(
            Series series,
            GridResult grid,
            String quantity,
            Function<Evidence.Slice, double[][]> pixels,
            FieldPlot.Style style) {
        Mesh mesh = grid.measurement().mesh();
        String title = series.name() + ", " + StudyTables.label(grid)
                + (mesh.shape().axes().size() > 2 ? ", middle plane" : "");
        return grid.measurement().evidence().slice().stream()
                .map(slice -> new MeshPlane(mesh.geometry(), mesh.extent(), slice.across(), slice.up())
                        .plot(title, quantity, pixels.apply(slice), style, slice.blocks()));
    }

    /** A uniform field that every series holds to its last digit is left out: its plot would magnify the rounding into a gap. */
    private static List<Field> worthPlotting(StudyResult result) {
        return Field.ALL.stream()
                .filter(field -> field == Field.RHO
                        || !StudyTables.grids(result)
                                .allMatch(grid -> grid.measurement()
                                        .error(field)
                                        .filter(error -> error.isAtFloor()
                                                && error.noise().range()
                                                        <= error.noise().roundOff())
                                        .isPresent()))
                .toList();
    }

    private static Lineout lineout(GridResult grid, List<Cell> cells, Vector3 direction) {
        Measurement measurement = grid.measurement();
        return Lineout.of(
                cells,
                direction,
                field -> measurement.evidence().sample().fields().contains(field)
                        || measurement.error(field).isPresent());
    }
}
