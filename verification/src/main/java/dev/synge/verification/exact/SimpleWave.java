package dev.synge.verification.exact;

import java.util.function.DoubleBinaryOperator;

/** A {@link SoundWave} in the plane of x and y. */
public final class SimpleWave implements ExactSolution {
    private final SoundWave wave;

    /**
     * Creates the wave.
     *
     * @param reference the state that the gas has wherever its density is this state's
     * @param density rho(x, y) at time 0; positive, and constant along each wave front
     * @param directionX with {@code directionY}, where the wave runs relative to the gas; of any length but 0
     */
    public SimpleWave(
            Gas gas, FluidState reference, DoubleBinaryOperator density, double directionX, double directionY) {
        wave = new SoundWave(
                gas,
                FlowState.of(reference),
                point -> density.applyAsDouble(point.x(), point.y()),
                new Vector3(directionX, directionY, 0));
    }

    @Override
    public FluidState at(double x, double y, double t) {
        return wave.at(x, y, 0, t).inPlane();
    }

    /** Returns the speed, along the wave's direction, of the characteristic that starts at (x, y). */
    public double speed(double x, double y) {
        return wave.speed(new Vector3(x, y, 0));
    }

    /** Returns when characteristics first cross, as {@link SoundWave#breakingTime} does. */
    public double breakingTime(double x, double y, double reach) {
        return wave.breakingTime(new Vector3(x, y, 0), reach);
    }
}
