package dev.synge.verification.problem;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Features;
import java.util.List;
import java.util.Optional;

/**
 * Two uniform states that meet at a plane of constant x, and move in the plane of x and y: the usual {@link TubeFlow}.
 *
 * @param at the x of the jump
 * @param left the state below it
 * @param right the state from it on
 */
public record RiemannFlow(double at, FluidState left, FluidState right) implements Flow {
    @Override
    public ExactSolution solution(Gas gas, Domain domain) {
        return tube().solution(gas, domain);
    }

    @Override
    public ExactField field(Gas gas, Domain domain) {
        return tube().field(gas, domain);
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return tube().whyNotExact(gas, domain, time);
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        return tube().caveats(gas, domain, time);
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return tube().features(gas, domain, time);
    }

    @Override
    public Optional<TubeFlow> asTube() {
        return Optional.of(tube());
    }

    private TubeFlow tube() {
        return new TubeFlow(Direction.X.unit(), at, FlowState.of(left), FlowState.of(right));
    }
}
