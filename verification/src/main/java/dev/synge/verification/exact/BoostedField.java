package dev.synge.verification.exact;

/**
 * A flow after a Lorentz boost. Events that are simultaneous here have different times in the original frame, some of
 * them before 0. So it is a solution only where the original is one.
 *
 * @param u the four-velocity of the original's frame
 */
record BoostedField(ExactField original, Vector3 u) implements ExactField {
    @Override
    public FlowState at(double x, double y, double z, double t) {
        double lorentz = Math.sqrt(1 + u.dot(u));
        Vector3 point = new Vector3(x, y, z);
        FlowState state = original.at(point.plus(u.dot(point) / (lorentz + 1) - t, u), lorentz * t - u.dot(point));
        Vector3 own = state.fourVelocity();
        return state.moving(own.plus(u.dot(own) / (lorentz + 1) + state.lorentz(), u));
    }

    @Override
    public boolean variesAlong(Direction axis) {
        return original.variesAlong(axis) || u.along(axis) != 0;
    }

    @Override
    public boolean hasHiddenJumps() {
        return original.hasHiddenJumps() || !original.fronts(1).isEmpty();
    }
}
