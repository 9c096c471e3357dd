package dev.synge.verification.exact;

/**
 * Puts a smooth flow into the Euler equations, by central differences.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class Residual {
    private static final int PROBES = 96;

    /** As a fraction of the box: it leaves errors near 1e-9 of the terms in a flow of the box's size. */
    private static final double STEP = 1e-5;

    private Residual() {}

    /**
     * Returns what is left of dU/dt + div F at points in a box and times up to the given one, as a fraction of the size of its
     * terms. What rounding alone would leave does not count, so a uniform flow has 0.
     */
    public static double of(Gas gas, ExactField flow, Box box, double time) {
        return of(gas, flow, box, time, Geometry.CARTESIAN);
    }

    /** Returns the same for a flow in a geometry's coordinates. The neighbours of a point are turned into its own basis, which takes the place of the source terms. */
    public static double of(Gas gas, ExactField flow, Box box, double time, Geometry geometry) {
        double shortest = Direction.ALL.stream()
                .filter(flow::variesAlong)
                .mapToDouble(box::length)
                .min()
                .orElse(time);
        double dt = Math.min(STEP * shortest, 0.05 * time);
        double left = 0;
        double terms = 0;
        for (int k = 0; k < PROBES; k++) {
            Vector3 point = box.probe(k);
            double t = time * (0.1 + 0.8 * (k + 0.5) / PROBES);
            Densities scale = Densities.of(gas, flow.at(point, t));
            Densities sum =
                    slope(Densities.of(gas, flow.at(point, t - dt)), Densities.of(gas, flow.at(point, t + dt)), dt);
            terms += sum.relativeTo(scale);
            for (Direction axis : Direction.ALL) {
                double step = STEP * box.length(axis);
                Densities term = slope(
                        Densities.flux(gas, seenFrom(point, point.plus(-step, axis.unit()), flow, t, geometry), axis),
                        Densities.flux(gas, seenFrom(point, point.plus(step, axis.unit()), flow, t, geometry), axis),
                        step * geometry.scaleFactor(point, axis));
                terms += term.relativeTo(scale);
                sum = sum.plus(1, term);
            }
            double lorentz = flow.at(point, t).lorentz();
            left += Math.max(0, sum.relativeTo(scale) - 8 * Math.ulp(1.0) * lorentz * lorentz / dt);
        }
        return left == 0 ? 0 : left / terms;
    }

    private static Densities slope(Densities before, Densities after, double step) {
        return Densities.ZERO.plus(0.5 / step, after.plus(-1, before));
    }

    private static FlowState seenFrom(Vector3 point, Vector3 neighbour, ExactField flow, double t, Geometry geometry) {
        FlowState state = flow.at(neighbour, t);
        return state.moving(geometry.toLocal(point, geometry.toCartesian(neighbour, state.fourVelocity())));
    }
}
