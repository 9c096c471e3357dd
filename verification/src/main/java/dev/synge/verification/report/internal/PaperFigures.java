package dev.synge.verification.report.internal;

import static dev.synge.solver.flux.Schemes.BGK;
import static dev.synge.solver.flux.Schemes.BGK_TYPE;
import static dev.synge.solver.flux.Schemes.KFVS;
import static dev.synge.solver.flux.Schemes.LLF;
import static dev.synge.solver.flux.Schemes.SBGK;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.reports.internal.plot.Raster;
import dev.synge.solver.Grid;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.RiemannFlow;
import dev.synge.verification.report.internal.paper.Claims;
import dev.synge.verification.report.internal.paper.PaperRuns;
import dev.synge.verification.study.Profile;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Our version of every figure of the paper. */
final class PaperFigures {
    private static final double CLOSE_UP = Claims.CONTACT_REACH;

    private final PaperRuns runs;
    private final Page page;

    PaperFigures(PaperRuns runs, Page page) {
        this.runs = runs;
        this.page = page;
    }

    void addAll() {
        for (String name : List.of("riemann-1", "riemann-2", "riemann-3", "perturbed-tube")) {
            Problem problem = section(name);
            profiles(problem, "BGK against KFVS and the BGK-type scheme", 1, BGK, KFVS, BGK_TYPE);
            profiles(problem, "BGK against sBGK", 1, BGK, SBGK);
        }
        Problem blast = section("blast");
        profiles(blast, "BGK against KFVS and the BGK-type scheme", 1, BGK, KFVS, BGK_TYPE);
        profiles(blast, "The same, with KFVS on twice the cells", 2, BGK, KFVS, BGK_TYPE);
        profiles(blast.withTime(0.65), "BGK against sBGK, earlier", 1, BGK, SBGK);
        page.heading("The 2D Riemann problems").paragraph("30 equally spaced contours of ln rho, by sBGK.");
        page.figures(Stream.of("riemann-2d-1", "riemann-2d-2", "riemann-2d-3")
                .map(Problems::builtIn)
                .map(this::contours)
                .toList());
        implosion(section("implosion"));
        jet(section("jet"));
    }

    private Problem section(String name) {
        Problem problem = Problems.builtIn(name);
        page.heading(name + ": " + problem.description());
        return problem;
    }

    private void profiles(Problem problem, String caption, int kfvsFactor, Scheme... schemes) {
        Map<String, Lineout> profiles = new LinkedHashMap<>();
        for (Scheme scheme : schemes) {
            Grid grid = Claims.refined(problem, runs.grid(problem), scheme.equals(KFVS) ? kfvsFactor : 1);
            profiles.put(scheme + ", " + grid.label(), Lineout.of(Profile.of(runs.solve(problem, scheme, grid))));
        }
        Optional<Lineout> exact = problem.whyNotExact().isPresent()
                ? Optional.empty()
                : Optional.of(Lineout.of(
                        problem.field(), problem.domain().box(), Vector3.ZERO, Direction.X.unit(), problem.time()));
        String when = ProfilePlots.when(problem.time());
        List<LinePlot> plots = new ArrayList<>(
                ProfilePlots.of(when, "x", exact, profiles, exact.isPresent() ? Curve.Style.POINTS : Curve.Style.LINE));
        double centre = centreOfCloseUp(problem, profiles.values().iterator().next());
        profiles.replaceAll((name, profile) -> profile.near(centre, CLOSE_UP));
        plots.add(
                1,
                ProfilePlots.of(
                                when + ", close up",
                                "x",
                                exact.map(profile -> profile.near(centre, CLOSE_UP)),
                                profiles,
                                Curve.Style.LINE_AND_POINTS)
                        .get(0));
        page.paragraph(caption + ":").figures(plots);
    }

    /** The contact, or else the highest density. */
    private static double centreOfCloseUp(Problem problem, Lineout profile) {
        if (problem.flow() instanceof RiemannFlow) {
            return Claims.contact(problem);
        }
        double[] rho = profile.of(Field.RHO);
        return profile.positions()[
                IntStream.range(0, rho.length)
                        .reduce((a, b) -> rho[b] > rho[a] ? b : a)
                        .orElse(0)];
    }

    private FieldPlot contours(Problem problem) {
        Solution solution = runs.solve(problem, SBGK, runs.grid(problem));
        return FieldPlots.of(title(problem.name(), solution), solution, Variable.RHO, FieldPlot.Style.CONTOURS);
    }

    private void implosion(Problem problem) {
        Solution solution = runs.solve(problem, SBGK, runs.grid(problem));
        List<FieldPlot> plots = new ArrayList<>();
        for (Variable variable : List.of(Variable.RHO, Variable.P, Variable.VX, Variable.VY)) {
            Raster whole = FieldPlots.raster(solution, variable, value -> value)
                    .mirrored(variable == Variable.VX ? -1 : 1, variable == Variable.VY ? -1 : 1);
            plots.add(new FieldPlot(
                    title(variable.label(), solution), variable.label(), whole, FieldPlot.Style.CONTOURS));
        }
        page.paragraph(
                        "As the paper states it, this is one quarter of the box that it describes. It is run as stated and drawn mirrored.")
                .figures(plots);
    }

    private void jet(Problem problem) {
        Grid grid = runs.grid(problem);
        page.paragraph("Schlieren images of ln rho, by sBGK:");
        page.figures(IntStream.of(2, 4, 8, 10)
                .mapToObj(time -> schlieren(SBGK, runs.solve(problem, SBGK, grid, time)))
                .toList());
        page.paragraph("By LLF, on the same grid and on twice the cells each way:");
        page.figures(Stream.of(grid, Claims.refined(problem, grid, 2))
                .map(cells -> schlieren(LLF, runs.solve(problem, LLF, cells)))
                .toList());
    }

    /** All on one scale, so that they can be compared. */
    private static FieldPlot schlieren(Scheme scheme, Solution solution) {
        Raster slopes = FieldPlots.raster(solution, Variable.RHO, Math::log).gradient();
        return new FieldPlot(title(scheme.name(), solution), "|grad ln rho|", slopes, FieldPlot.Style.GREYS)
                .between(0, 12);
    }

    private static String title(String subject, Solution solution) {
        return subject + ", " + solution.grid().label() + ", t = " + Numbers.significant(solution.time(), 4);
    }
}
