package dev.synge.verification.exact;

import java.util.function.DoubleBinaryOperator;

/**
 * A nonlinear sound wave, exact until it breaks. All its states lie on one isentrope, and each travels unchanged along
 * a straight characteristic, so a point needs one root: the foot of the characteristic through it.
 */
public final class SimpleWave implements ExactSolution {
    private final DoubleBinaryOperator density;
    private final double referenceDensity;
    private final double cos;
    private final double sin;
    private final IsentropeTable states;

    /**
     * Creates the wave.
     *
     * @param reference the state that the gas has wherever its density is this state's
     * @param density rho(x, y) at time 0; positive, and constant along each wave front
     * @param directionX with {@code directionY}, where the wave runs relative to the gas; of any length but 0
     */
    public SimpleWave(
            Gas gas, FluidState reference, DoubleBinaryOperator density, double directionX, double directionY) {
        double length = Math.hypot(directionX, directionY);
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException("the direction of a simple wave must not be zero");
        }
        this.density = density;
        referenceDensity = reference.rho();
        cos = directionX / length;
        sin = directionY / length;
        states = new IsentropeTable(new Isentrope(gas, turn(reference, -sin), 1));
    }

    @Override
    public FluidState at(double x, double y, double t) {
        double distance =
                t == 0 ? 0 : Roots.between(d -> d - t * speedBehind(x, y, d), -t, t, 100 * t, "characteristic");
        return turn(states.atCompression(compressionBehind(x, y, distance)), sin);
    }

    /** Returns the speed, along the wave's direction, of the characteristic that starts at (x, y). */
    public double speed(double x, double y) {
        return speedBehind(x, y, 0);
    }

    /**
     * Returns when characteristics first cross, among those that start within {@code reach} of (x, y) along the wave's
     * direction; infinite if none do. It samples 20,000 of them.
     */
    public double breakingTime(double x, double y, double reach) {
        int samples = 20_000;
        double spacing = 2 * reach / samples;
        double steepest = 0;
        double before = speedBehind(x, y, reach);
        for (int k = 1; k <= samples; k++) {
            double speed = speedBehind(x, y, reach - k * spacing);
            steepest = Math.max(steepest, (before - speed) / spacing);
            before = speed;
        }
        return 1 / steepest;
    }

    private double speedBehind(double x, double y, double distance) {
        return Math.tanh(states.waveRapidity(compressionBehind(x, y, distance)));
    }

    private double compressionBehind(double x, double y, double distance) {
        double footX = x - cos * distance;
        double rho = density.applyAsDouble(footX, y - sin * distance);
        if (!(rho > 0 && Double.isFinite(rho))) {
            throw new IllegalArgumentException("rho must be positive and finite, but is " + rho + " at x = " + footX);
        }
        return Math.log(rho / referenceDensity);
    }

    private FluidState turn(FluidState state, double sine) {
        double ux = cos * state.ux() - sine * state.uy();
        return new FluidState(state.rho(), ux, sine * state.ux() + cos * state.uy(), state.p());
    }
}
