package dev.synge.verification.problem;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Features;
import java.util.Optional;
import java.util.Set;

/** A flow that a case file states in Cartesian positions and components, for a domain of any geometry. */
record CartesianFlow(Flow original, String place) implements UnboundedFlow {
    /** Returns a Cartesian box with open sides that holds a domain. */
    static Domain around(Domain domain) {
        Box box = domain.box();
        double reach = Direction.ALL.stream()
                .filter(axis -> domain.axes().contains(axis)
                        && !domain.geometry().coordinate(axis).isAngle())
                .mapToDouble(axis -> Math.max(
                        Math.abs(box.low().along(axis)), Math.abs(box.high().along(axis))))
                .max()
                .orElseThrow();
        Interval range = new Interval(-reach, reach);
        Side open = Side.of(Side.Kind.OUTFLOW);
        return new Domain(range, Optional.of(range), open, open, open, open, Optional.of(range), open, open, Set.of());
    }

    /** Returns a flow as it stands on a domain: a vortex is Cartesian in every geometry. */
    static Flow placed(Flow flow, Domain domain) {
        Flow own = flow instanceof CartesianFlow cartesian && cartesian.original() instanceof VortexFlow vortex
                ? vortex
                : flow;
        return own instanceof VortexFlow vortex && domain.geometry().isCurved()
                ? new CartesianFlow(vortex, vortex.place())
                : own;
    }

    @Override
    public ExactField inSpace(Gas gas, Domain domain) {
        return original.field(gas, around(domain));
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return original.whyNotExact(gas, around(domain), time)
                .or(() -> UnboundedFlow.super.whyNotExact(gas, domain, time));
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        ExactField space = inSpace(gas, domain);
        return space.hasHiddenJumps() || !space.fronts(time).isEmpty()
                ? original.features(gas, around(domain), time)
                : UnboundedFlow.super.features(gas, domain, time);
    }
}
