package dev.synge.verification.exact;

import java.util.List;
import java.util.stream.DoubleStream;

/** The exact solution of a Riemann problem along any direction, with both tangential velocities. */
public final class Tube implements ExactField {
    private final Vector3 normal;
    private final double at;
    private final FlowState left;
    private final FlowState right;
    private final PlaneFrame leftFrame;
    private final PlaneFrame rightFrame;
    private final RiemannSolution waves;

    /**
     * Solves the problem.
     *
     * @param direction from the left state to the right one; of any length but 0
     * @param at the distance of the jump from the origin, along that direction
     * @throws ArithmeticException if the solution lies beyond the range of doubles
     */
    public Tube(Gas gas, Vector3 direction, double at, FlowState left, FlowState right) {
        this.at = at;
        this.left = left;
        this.right = right;
        normal = direction.normalised();
        leftFrame = PlaneFrame.of(normal, left);
        rightFrame = PlaneFrame.of(normal, right);
        waves = RiemannSolution.of(gas, leftFrame.state(), rightFrame.state());
    }

    /** Returns the waves, in a frame whose x is the tube's direction and whose uy is the size of the tangential velocity. */
    public RiemannSolution waves() {
        return waves;
    }

    /** Returns the state between the left wave and the contact. */
    public FlowState leftStar() {
        return leftFrame.inSpace(waves.left().star());
    }

    /** Returns the state between the contact and the right wave. */
    public FlowState rightStar() {
        return rightFrame.inSpace(waves.right().star());
    }

    /** Returns the state that travels from the jump at the given speed. A point on a jump has the state to its right. */
    public FlowState atSpeed(double xi) {
        if (xi < waves.left().head()) {
            return left;
        }
        if (xi >= waves.right().head()) {
            return right;
        }
        boolean onLeft = xi <= waves.left().tail() || xi < waves.starVelocity();
        return (onLeft ? leftFrame : rightFrame).inSpace(waves.at(xi));
    }

    @Override
    public FlowState at(double x, double y, double z, double t) {
        double distance = normal.x() * x + normal.y() * y + normal.z() * z - at;
        return t > 0 ? atSpeed(distance / t) : distance < 0 ? left : right;
    }

    @Override
    public boolean variesAlong(Direction axis) {
        return normal.along(axis) != 0;
    }

    @Override
    public List<Front> fronts(double t) {
        return DoubleStream.of(
                        waves.left().head(),
                        waves.left().tail(),
                        waves.starVelocity(),
                        waves.right().tail(),
                        waves.right().head())
                .filter(Double::isFinite)
                .map(speed -> at + speed * Math.max(0, t))
                .distinct()
                .mapToObj(distance -> new Front(normal, distance))
                .toList();
    }
}
