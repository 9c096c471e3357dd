package dev.synge.verification.exact;

import java.util.function.ToDoubleFunction;

/**
 * A nonlinear sound wave along any direction, exact until it breaks. All its states lie on one isentrope, and each travels
 * unchanged along a straight characteristic, so a point needs one root: the speed of the characteristic through it.
 */
public final class SoundWave implements ExactField {
    private final ToDoubleFunction<Vector3> density;
    private final PlaneFrame frame;
    private final IsentropeTable states;

    /**
     * Creates the wave.
     *
     * @param reference the state that the gas has wherever its density is this state's
     * @param density rho at time 0; positive, and constant along each wave front
     * @param direction where the wave runs relative to the gas; of any length but 0
     */
    public SoundWave(Gas gas, FlowState reference, ToDoubleFunction<Vector3> density, Vector3 direction) {
        if (!(direction.length() > 0 && Double.isFinite(direction.length()))) {
            throw new IllegalArgumentException("the direction of a simple wave must not be zero");
        }
        this.density = density;
        frame = PlaneFrame.of(direction.normalised(), reference);
        states = new IsentropeTable(new Isentrope(gas, frame.state(), 1));
    }

    @Override
    public FlowState at(double x, double y, double z, double t) {
        Vector3 point = new Vector3(x, y, z);
        double speed = t == 0
                ? 0
                : Roots.between(trial -> trial - speedBehind(point, trial * t), -1, 1, 100, "characteristic");
        return frame.inSpace(states.atCompression(compressionBehind(point, speed * t)));
    }

    /** Returns the speed, along the wave's direction, of the characteristic that starts at a point. */
    public double speed(Vector3 point) {
        return speedBehind(point, 0);
    }

    /**
     * Returns when characteristics first cross, among those that start within {@code reach} of a point along the wave's
     * direction; infinite if none do. It samples 20,000 of them.
     */
    public double breakingTime(Vector3 point, double reach) {
        int samples = 20_000;
        double spacing = 2 * reach / samples;
        double steepest = 0;
        double before = speedBehind(point, reach);
        for (int k = 1; k <= samples; k++) {
            double speed = speedBehind(point, reach - k * spacing);
            steepest = Math.max(steepest, (before - speed) / spacing);
            before = speed;
        }
        return 1 / steepest;
    }

    private double speedBehind(Vector3 point, double distance) {
        return Math.tanh(states.waveRapidity(compressionBehind(point, distance)));
    }

    private double compressionBehind(Vector3 point, double distance) {
        Vector3 foot = point.plus(-distance, frame.normal());
        double rho = density.applyAsDouble(foot);
        if (!(rho > 0 && Double.isFinite(rho))) {
            throw new IllegalArgumentException("rho must be positive and finite, but is " + rho + " at x = " + foot.x()
                    + (foot.y() == 0 && foot.z() == 0 ? "" : ", y = " + foot.y() + ", z = " + foot.z()));
        }
        return Math.log(rho / frame.state().rho());
    }
}
