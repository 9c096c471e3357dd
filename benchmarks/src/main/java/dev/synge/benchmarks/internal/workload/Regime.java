package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Conserved;
import dev.synge.solver.State;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.Faces;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** The kinds of gas whose faces are timed. */
public enum Regime {
    /** theta near 0.01, and up to twice the speed of sound. */
    COLD(0.01, 0, 0.25),
    /** theta near 1, and four-velocities up to 0.8. */
    WARM(1, 0, 0.8),
    /** theta near 100, and four-velocities up to 0.8. */
    HOT(100, 0, 0.8),
    /** theta near 1, and four-velocities from 3 to 7. */
    FAST(1, 3, 7);

    private static final double STEP = 1e-3;
    private static final double CELL = STEP / 0.4;

    private final double theta;
    private final double slowest;
    private final double fastest;

    Regime(double theta, double slowest, double fastest) {
        this.theta = theta;
        this.slowest = slowest;
        this.fastest = fastest;
    }

    /** Returns its name in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Returns seeded faces as on a grid of 400 cells with the paper's collision time. Their relative jumps, and the
     * changes across their cells, are log-uniform from 0.001 to 0.5. In 1D nothing is tangential.
     */
    public Faces faces(int dimensions, int count) {
        SplittableRandom random = new SplittableRandom(2020);
        Faces faces = new Faces(count);
        faces.count = count;
        faces.dt = STEP;
        faces.baseTau = STEP * STEP;
        faces.jumpTau = STEP;
        for (int i = 0; i < count; i++) {
            double speed = random.nextDouble(slowest, fastest);
            double angle = random.nextDouble(2 * Math.PI);
            double ux = speed * (dimensions == 1 ? Math.signum(Math.cos(angle)) : Math.cos(angle));
            State mean = new State(
                    1, ux, (dimensions - 1) * speed * Math.sin(angle), theta * Math.exp(random.nextDouble(-1, 1)));
            double jump = 0.001 * Math.pow(500, random.nextDouble());
            faces.left.set(i, near(mean, jump / 2, dimensions, random));
            faces.right.set(i, near(mean, jump / 2, dimensions, random));
            for (Faces.Slopes slopes : List.of(faces.leftSlopes, faces.middleSlopes, faces.rightSlopes)) {
                slopes.normal.set(i, slope(mean, near(mean, jump, dimensions, random)));
                slopes.tangent.set(i, slope(mean, dimensions == 1 ? mean : near(mean, jump, dimensions, random)));
            }
        }
        return faces;
    }

    private static State near(State mean, double size, int dimensions, SplittableRandom random) {
        double push = size * SyngeGas.soundSpeed(mean.theta());
        return new State(
                mean.rho() * Math.exp(size * random.nextDouble(-1, 1)),
                mean.ux() + push * Math.hypot(1, mean.ux()) * random.nextDouble(-1, 1),
                mean.uy() + push * Math.hypot(1, mean.uy()) * random.nextDouble(-1, 1) * (dimensions - 1),
                mean.p() * Math.exp(size * random.nextDouble(-1, 1)));
    }

    private static Conserved slope(State from, State to) {
        Conserved a = SyngeGas.conserved(from);
        Conserved b = SyngeGas.conserved(to);
        return new Conserved(
                (b.mass() - a.mass()) / CELL,
                (b.momentumX() - a.momentumX()) / CELL,
                (b.momentumY() - a.momentumY()) / CELL,
                (b.energy() - a.energy()) / CELL);
    }
}
