package dev.synge.verification.internal.present;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.RiemannFlow;
import dev.synge.verification.study.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** An exact solution, for the terminal and as a page. */
public final class ExactReport {
    private final Problem problem;
    private final Optional<RiemannSolution> riemann;

    /** Takes a problem, and its Riemann solution if it is a Riemann problem. */
    public ExactReport(Problem problem, Optional<RiemannSolution> riemann) {
        this.problem = problem;
        this.riemann = riemann;
    }

    /** Returns the wave pattern, the star state and the waves, and a table of the states at the given x / t. */
    public String text(List<Double> samples) {
        StringBuilder out = new StringBuilder(problem.name() + ": " + subject() + "\n");
        riemann.ifPresent(solution -> {
            out.append('\n')
                    .append(pattern(solution))
                    .append("\n\n")
                    .append(waves(solution).text());
            if (!samples.isEmpty()) {
                out.append('\n').append(samples(solution, samples).text());
            }
        });
        return out.toString();
    }

    /** Returns a page with the profiles and, for a Riemann problem, the wave diagram. */
    public String html() {
        Page page = new Page("Exact solution: " + problem.name()).paragraph("This is " + subject() + ".");
        riemann.ifPresent(solution -> page.paragraph(pattern(solution)).table(waves(solution)));
        double y = problem.domain().y().map(range -> range.at(0.5)).orElse(0.0);
        Profile profile = Profile.of(problem.exactSolution(), problem.domain().x(), y, problem.time());
        String where = " at t = " + Numbers.significant(problem.time(), 6)
                + (problem.domain().dimensions() == 1 ? "" : ", y = " + Numbers.significant(y, 4));
        List<LinePlot> plots = new ArrayList<>(ProfilePlots.of(where, Optional.of(profile), Map.of(), Style.LINE));
        riemann.ifPresent(solution -> plots.add(diagram(solution)));
        return page.figures(plots).html();
    }

    private String subject() {
        return "the exact solution for " + problem.gas().description() + " at t = "
                + Numbers.significant(problem.time(), 7);
    }

    private static String pattern(RiemannSolution solution) {
        boolean vacuum = Double.isNaN(solution.starVelocity());
        String words = name(solution.left()) + (vacuum ? ", vacuum, " : ", contact, ") + name(solution.right());
        return "pattern " + solution.pattern() + " (" + words + "); p* = " + number(solution.starPressure())
                + (vacuum ? "" : ", v* = " + number(solution.starVelocity()));
    }

    private static Table waves(RiemannSolution solution) {
        return new Table(
                List.of("side", "wave", "rho*", "vy*", "head speed", "tail speed"),
                2,
                List.of(wave("left", solution.left()), wave("right", solution.right())));
    }

    private static List<String> wave(String side, Wave wave) {
        FluidState star = wave.star();
        return List.of(
                side, name(wave), number(star.rho()), number(star.vy()), number(wave.head()), number(wave.tail()));
    }

    private static Table samples(RiemannSolution solution, List<Double> samples) {
        List<List<String>> rows = new ArrayList<>();
        for (double xi : samples) {
            FluidState state = solution.at(xi);
            rows.add(DoubleStream.of(xi, state.rho(), state.vx(), state.vy(), state.p())
                    .mapToObj(ExactReport::number)
                    .toList());
        }
        return new Table(List.of("x/t", "rho", "vx", "vy", "p"), 0, rows);
    }

    private LinePlot diagram(RiemannSolution solution) {
        LinePlot plot = new LinePlot("Wave diagram", "x", "t");
        addWave(plot, "left ", solution.left());
        if (!Double.isNaN(solution.starVelocity())) {
            plot.add(rays("contact", solution.starVelocity(), solution.starVelocity(), 1));
        }
        addWave(plot, "right ", solution.right());
        double[] span = {problem.domain().x().min(), problem.domain().x().max()};
        return plot.add(new Curve("", Style.REFERENCE, span, new double[2]));
    }

    private void addWave(LinePlot plot, String side, Wave wave) {
        if (wave.kind() != Wave.Kind.NONE) {
            plot.add(rays(side + name(wave), wave.head(), wave.tail(), wave.kind() == Wave.Kind.SHOCK ? 1 : 7));
        }
    }

    private Curve rays(String name, double firstSpeed, double lastSpeed, int count) {
        double origin = problem.flow() instanceof RiemannFlow jump ? jump.at() : 0;
        double[] x = new double[2 * count];
        double[] t = new double[2 * count];
        for (int k = 0; k < count; k++) {
            x[2 * k] = origin;
            t[2 * k + 1] = problem.time();
            x[2 * k + 1] =
                    origin + problem.time() * (firstSpeed + (lastSpeed - firstSpeed) * k / Math.max(1, count - 1));
        }
        return new Curve(name, Style.LINE, x, t);
    }

    private static String name(Wave wave) {
        return wave.kind() == Wave.Kind.NONE ? "no wave" : wave.kind().name().toLowerCase(Locale.ROOT);
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "-" : Numbers.significant(value, 12);
    }
}
