package dev.synge.verification.problem;

import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Wave;
import java.util.List;
import java.util.Optional;

/**
 * Two uniform states that meet at a plane of constant x.
 *
 * @param at the x of the jump
 * @param left the state below it
 * @param right the state from it on
 */
public record RiemannFlow(double at, FluidState left, FluidState right) implements Flow {
    @Override
    public ExactSolution solution(Gas gas, Domain domain) {
        RiemannSolution solution = RiemannSolution.of(gas, left, right);
        return (x, y, t) -> t > 0 ? solution.at((x - at) / t) : x < at ? left : right;
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        RiemannSolution solution = RiemannSolution.of(gas, left, right);
        for (Side side : domain.dimensions() == 2 ? List.of(domain.bottom(), domain.top()) : List.<Side>of()) {
            if (side.inflow().isPresent() || (side.kind() == Side.Kind.WALL && (left.uy() != 0 || right.uy() != 0))) {
                return Optional.of("the boundary at the bottom or top disturbs the plane waves");
            }
        }
        if (domain.left().kind() == Side.Kind.PERIODIC && !left.equals(right)) {
            return Optional.of("periodic ends make a second jump");
        }
        return disturbance("left", domain.left(), domain.x().min(), left, reachesLeft(solution, domain, time))
                .or(() -> disturbance(
                        "right", domain.right(), domain.x().max(), right, reachesRight(solution, domain, time)));
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        RiemannSolution solution = RiemannSolution.of(gas, left, right);
        boolean leaves = (domain.left().kind() == Side.Kind.OUTFLOW && reachesLeft(solution, domain, time))
                || (domain.right().kind() == Side.Kind.OUTFLOW && reachesRight(solution, domain, time));
        return leaves
                ? List.of("A wave leaves the domain before the end. What the boundary reflects counts as error.")
                : List.of();
    }

    private Optional<String> disturbance(String name, Side side, double position, FluidState state, boolean reached) {
        if (side.inflow().isPresent()) {
            Side.Inflow inflow = side.inflow().get();
            return inflow.state().equals(state) && inflow.span().isEmpty() && !reached
                    ? Optional.empty()
                    : Optional.of("the " + name + " inflow differs from the gas beside it");
        }
        boolean mirrored = right.equals(new FluidState(left.rho(), -left.ux(), left.uy(), left.p()));
        if (side.kind() != Side.Kind.WALL || (mirrored && at == position)) {
            return Optional.empty();
        }
        if (state.ux() != 0) {
            return Optional.of("the gas moves against the " + name + " wall, which starts a wave of its own");
        }
        return reached ? Optional.of("a wave reflects from the " + name + " wall before the end") : Optional.empty();
    }

    private boolean reachesLeft(RiemannSolution solution, Domain domain, double time) {
        return at + time * front(solution.left(), solution, solution.right())
                < domain.x().min();
    }

    private boolean reachesRight(RiemannSolution solution, Domain domain, double time) {
        return at + time * front(solution.right(), solution, solution.left())
                > domain.x().max();
    }

    /** Returns the speed of the outermost wave on one side that changes anything. */
    private static double front(Wave near, RiemannSolution solution, Wave far) {
        if (near.kind() != Wave.Kind.NONE) {
            return near.head();
        }
        return !near.star().equals(far.star())
                ? solution.starVelocity()
                : far.kind() == Wave.Kind.NONE ? 0 : far.tail();
    }
}
