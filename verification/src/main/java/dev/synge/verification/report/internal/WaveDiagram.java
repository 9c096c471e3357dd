package dev.synge.verification.report.internal;

import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.TubeFlow;
import java.util.Locale;
import java.util.Optional;

/** The waves of a Riemann problem in the plane of position and time. */
final class WaveDiagram {
    private static final int RAYS_OF_A_FAN = 7;

    private final double origin;
    private final double time;

    private WaveDiagram(double origin, double time) {
        this.origin = origin;
        this.time = time;
    }

    static LinePlot of(TubeFlow flow, RiemannSolution waves, Domain domain, double time) {
        WaveDiagram diagram = new WaveDiagram(flow.at(), time);
        Optional<Direction> axis =
                flow.direction().axis().filter(along -> flow.direction().along(along) > 0);
        LinePlot plot = new LinePlot("Wave diagram", axis.map(Direction::label).orElse("distance along the tube"), "t");
        diagram.wave("left ", waves.left()).ifPresent(plot::add);
        if (!Double.isNaN(waves.starVelocity())) {
            plot.add(diagram.rays("contact", waves.starVelocity(), waves.starVelocity(), 1));
        }
        diagram.wave("right ", waves.right()).ifPresent(plot::add);
        axis.map(domain::range)
                .ifPresent(range -> plot.add(
                        new Curve("", Curve.Style.REFERENCE, new double[] {range.min(), range.max()}, new double[2])));
        return plot;
    }

    static String name(Wave wave) {
        return wave.kind() == Wave.Kind.NONE ? "no wave" : wave.kind().name().toLowerCase(Locale.ROOT);
    }

    private Optional<Curve> wave(String side, Wave wave) {
        return wave.kind() == Wave.Kind.NONE
                ? Optional.empty()
                : Optional.of(rays(
                        side + name(wave),
                        wave.head(),
                        wave.tail(),
                        wave.kind() == Wave.Kind.SHOCK ? 1 : RAYS_OF_A_FAN));
    }

    private Curve rays(String name, double firstSpeed, double lastSpeed, int count) {
        double[] x = new double[2 * count];
        double[] t = new double[2 * count];
        for (int k = 0; k < count; k++) {
            x[2 * k] = origin;
            t[2 * k + 1] = time;
            x[2 * k + 1] = origin + time * (firstSpeed + (lastSpeed - firstSpeed) * k / Math.max(1, count - 1));
        }
        return new Curve(name, Curve.Style.LINE, x, t);
    }
}
