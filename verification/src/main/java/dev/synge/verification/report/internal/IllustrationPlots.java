package dev.synge.verification.report.internal;

import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.Figure;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.reports.internal.plot.Raster;
import dev.synge.verification.audit.Illustration;
import dev.synge.verification.audit.ProblemResult;
import dev.synge.verification.exact.Box;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.study.StudyResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The plots of one problem of an audit, the most informative first. */
final class IllustrationPlots {
    private IllustrationPlots() {}

    static List<Figure> of(ProblemResult problem) {
        List<Figure> figures = new ArrayList<>(
                problem.illustrations().stream().map(IllustrationPlots::figure).toList());
        problem.series().ifPresent(series -> {
            StudyResult study = new StudyResult(problem.problem(), List.of(series), List.of());
            if (problem.problem().varyingAxes().size() > 1) {
                figures.addAll(EvidencePlots.errorSlices(study));
            }
            String worst = worstField(problem).label();
            EvidencePlots.profiles(study).stream()
                    .sorted(Comparator.comparing(plot -> !plot.yName().equals(worst)))
                    .forEach(figures::add);
            if (problem.grids().size() > 1) {
                // An error that falls too slowly, but falls, is too small to see in a profile.
                boolean converges = problem.missed(Finding.Subject.ORDER)
                        .filter(miss -> miss.value() > Threshold.STALLED.value())
                        .isPresent();
                figures.add(converges ? 0 : figures.size(), StudyPlots.convergence(study));
            }
        });
        return figures;
    }

    /** Returns the variable whose error is the largest fraction of its range, or of its size if it should be uniform. */
    private static Field worstField(ProblemResult problem) {
        Measurement finest = problem.grids().get(problem.grids().size() - 1);
        return Collections.max(
                Field.ALL,
                Comparator.comparingDouble(field -> finest.error(field)
                        .map(error -> error.linf()
                                / Math.max(
                                        error.noise().range(),
                                        Threshold.LARGE.value() * error.noise().size()))
                        .orElse(0.0)));
    }

    private static Figure figure(Illustration illustration) {
        if (illustration instanceof Illustration.Plane plane) {
            Box box = plane.extent();
            boolean signed = Arrays.stream(plane.values())
                    .flatMapToDouble(Arrays::stream)
                    .anyMatch(value -> value <= 0);
            return new FieldPlot(
                            plane.title(),
                            plane.quantity(),
                            new Raster(
                                    box.low().x(),
                                    box.high().x(),
                                    box.low().y(),
                                    box.high().y(),
                                    plane.values()),
                            signed ? FieldPlot.Style.SIGNED : FieldPlot.Style.COLOURS)
                    .axes("x", "y");
        }
        Illustration.Graph graph = (Illustration.Graph) illustration;
        LinePlot plot = new LinePlot(graph.title(), graph.xName(), graph.yName());
        for (Illustration.Line line : graph.lines()) {
            Curve.Style style = graph.lines().size() == 1
                    ? Curve.Style.LINE
                    : graph.lines().indexOf(line) == 0 ? Curve.Style.REFERENCE : Curve.Style.POINTS;
            plot.add(new Curve(line.name(), style, line.x(), line.y()));
        }
        return plot;
    }
}
