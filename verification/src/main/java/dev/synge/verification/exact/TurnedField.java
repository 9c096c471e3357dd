package dev.synge.verification.exact;

import java.util.List;

/** A flow after a rotation, under which the equations keep their form. */
record TurnedField(ExactField original, Rotation rotation) implements ExactField {
    @Override
    public FlowState at(double x, double y, double z, double t) {
        return rotation.apply(original.at(rotation.undo(new Vector3(x, y, z)), t));
    }

    @Override
    public boolean variesAlong(Direction axis) {
        Vector3 before = rotation.undo(axis.unit());
        return Direction.ALL.stream().anyMatch(own -> before.along(own) != 0 && original.variesAlong(own));
    }

    @Override
    public List<Front> fronts(double t) {
        return original.fronts(t).stream()
                .map(front -> new Front(rotation.apply(front.normal()), front.distance()))
                .toList();
    }

    @Override
    public boolean hasHiddenJumps() {
        return original.hasHiddenJumps();
    }
}
