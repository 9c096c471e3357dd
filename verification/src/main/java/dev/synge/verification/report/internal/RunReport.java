package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.Figure;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.reports.internal.plot.Panels;
import dev.synge.solver.Conserved;
import dev.synge.solver.Evolution;
import dev.synge.solver.Repairs;
import dev.synge.verification.runner.internal.RunResult;
import dev.synge.verification.runner.internal.snapshot.Header;
import dev.synge.verification.runner.internal.snapshot.RestartSignature;
import dev.synge.verification.study.Profile;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Variable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The pictures, summary and page of a run. */
public final class RunReport {
    private RunReport() {}

    /** Returns a picture by its file ending: PNG, or SVG on a machine without fonts. */
    public static Map<String, byte[]> picture(Evolution simulation, Header header) {
        Solution solution = Solution.of(simulation);
        Figure figure = solution.grid().dimensions() == 1
                ? new Panels(title(header), profiles(solution, header))
                : FieldPlots.of(title(header), solution, Variable.RHO, FieldPlot.Style.COLOURS);
        return figure.png()
                .map(png -> Map.of("png", png))
                .orElseGet(() -> Map.of("svg", figure.svg().getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns what the terminal shows. */
    public static String text(RunResult result) {
        return summary(result).text();
    }

    /** Returns the page: the summary, and every variable at the end time. */
    public static String html(Evolution simulation, RunResult result) {
        Solution solution = Solution.of(simulation);
        Header header = result.header();
        List<? extends Figure> figures = solution.grid().dimensions() == 1
                ? profiles(solution, header)
                : Stream.of(Variable.values())
                        .map(variable -> FieldPlots.of(
                                variable.label() + ProfilePlots.when(solution.time()),
                                solution,
                                variable,
                                FieldPlot.Style.COLOURS))
                        .toList();
        return new Page("Run: " + header.setUp().problem())
                .table(summary(result))
                .figures(figures)
                .html();
    }

    private static List<LinePlot> profiles(Solution solution, Header header) {
        String name = header.setUp().problem() + ", "
                + header.setUp().numerics().scheme() + ", " + solution.grid().label() + " cells";
        return ProfilePlots.of(
                ProfilePlots.when(solution.time()),
                "x",
                Optional.empty(),
                Map.of(name, Lineout.of(Profile.of(solution))),
                Curve.Style.LINE);
    }

    private static String title(Header header) {
        RestartSignature setUp = header.setUp();
        return setUp.problem() + ", " + setUp.numerics().scheme() + ", "
                + setUp.grid().label() + ", t = " + Numbers.significant(header.time(), 6);
    }

    private static Table summary(RunResult result) {
        Header header = result.header();
        Conserved drift = result.drift();
        String boundaries = header.setUp().boundaries();
        String why = boundaries.contains("flow")
                ? " (a side is open)"
                : boundaries.contains("wall") ? " (walls take momentum)" : "";
        String speed = result.steps() == 0
                ? "no step was left to take"
                : Numbers.significant(result.cellUpdatesPerSecond() / 1e6, 3) + " million cell updates a second, over "
                        + Numbers.significant(result.seconds(), 3) + " s";
        String totals = String.format(
                Locale.ROOT,
                "mass %.1e, momentum %.1e and %.1e, energy %.1e%s",
                drift.mass(),
                drift.momentumX(),
                drift.momentumY(),
                drift.energy(),
                why);
        return new Table(
                List.of("run", title(header)),
                2,
                List.of(
                        List.of("steps", Long.toString(header.steps())),
                        List.of("speed", speed),
                        List.of("drift", totals),
                        List.of("repairs", repairs(header.repairs()))));
    }

    private static String repairs(Repairs repairs) {
        return repairs.total() == 0
                ? "none"
                : repairs.droppedSlopes() + " slopes dropped, " + repairs.freeStreamingFaces()
                        + " faces streaming freely, " + repairs.firstOrderCells() + " cells at first order, "
                        + repairs.nudgedCells() + " nudged, " + repairs.halvedSteps() + " steps halved";
    }
}
