package dev.synge.verification.problem;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Rotation;
import dev.synge.verification.grading.Features;
import java.util.List;
import java.util.Optional;

/**
 * A 1D flow laid along y or z, with its velocities turned cyclically.
 *
 * @param line the domain that it had along x
 */
record LaidFlow(Flow original, Domain line, Direction axis) implements SpatialFlow {
    @Override
    public ExactField field(Gas gas, Domain domain) {
        return original.field(gas, line).turned(Rotation.cyclic(axis));
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return original.whyNotExact(gas, line, time);
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        return original.caveats(gas, line, time);
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return original.features(gas, line, time);
    }

    @Override
    public Optional<TubeFlow> asTube() {
        return original.asTube().map(tube -> tube.turned(Rotation.cyclic(axis)));
    }
}
