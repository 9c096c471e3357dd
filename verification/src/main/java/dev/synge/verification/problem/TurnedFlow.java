package dev.synge.verification.problem;

import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Rotation;
import dev.synge.verification.grading.Features;
import java.util.List;
import java.util.Optional;

/**
 * A flow that has been turned together with its domain.
 *
 * @param before the domain that it had
 */
record TurnedFlow(Flow original, Domain before, Rotation rotation) implements SpatialFlow {
    @Override
    public ExactField field(Gas gas, Domain domain) {
        return original.field(gas, before).turned(rotation);
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return original.whyNotExact(gas, before, time);
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        return original.caveats(gas, before, time);
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return original.features(gas, before, time);
    }

    @Override
    public Optional<TubeFlow> asTube() {
        return original.asTube().map(tube -> tube.turned(rotation));
    }
}
