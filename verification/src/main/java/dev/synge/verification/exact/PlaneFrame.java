package dev.synge.verification.exact;

/**
 * The frame of a plane wave, in which it runs along x and the gas's tangential velocity lies along y. That velocity keeps
 * its direction through shocks and fans, so the solvers need only its size.
 *
 * @param normal of length 1
 * @param tangent of length 1, or zero if the gas moves along the normal
 * @param state the gas, in this frame
 */
record PlaneFrame(Vector3 normal, Vector3 tangent, FluidState state) {
    static PlaneFrame of(Vector3 normal, FlowState gas) {
        double across = normal.dot(gas.fourVelocity());
        Vector3 rest = gas.fourVelocity().plus(-across, normal);
        double along = rest.length();
        return new PlaneFrame(
                normal,
                along == 0 ? Vector3.ZERO : rest.normalised(),
                new FluidState(gas.rho(), across, along, gas.p()));
    }

    /** Adding 0 turns a negative zero, which tables would print, into a plain one. */
    FlowState inSpace(FluidState own) {
        return new FlowState(
                own.rho(),
                own.ux() * normal.x() + own.uy() * tangent.x() + 0.0,
                own.ux() * normal.y() + own.uy() * tangent.y() + 0.0,
                own.ux() * normal.z() + own.uy() * tangent.z() + 0.0,
                own.p());
    }
}
