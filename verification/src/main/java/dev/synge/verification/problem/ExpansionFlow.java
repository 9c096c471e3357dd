package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.internal.Expansion;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An {@link Expansion}. Its centre is a Cartesian position, in every geometry. */
record ExpansionFlow(FlowState reference, double age, Optional<Integer> dimensions, Vector3 centre, String place)
        implements UnboundedFlow {
    static Flow read(Section section, Domain domain) {
        section.allowing(List.of("rho", "p", "age", "dimensions", "centre"));
        double rho = section.number("rho").orElseThrow(() -> section.missing("rho"));
        double p = section.number("p").orElseThrow(() -> section.missing("p"));
        double age = section.number("age").orElseThrow(() -> section.missing("age"));
        ExpansionFlow flow = new ExpansionFlow(
                section.here(() -> FlowState.ofFourVelocity(rho, 0, 0, 0, p)),
                age,
                FlowReader.dimensions(section),
                FlowReader.vector(section, "centre").orElse(Vector3.ZERO),
                section.place());
        // Sampling the far corners now reveals an age that is too small, before any grid is chosen.
        ExactField field = flow.field(Gas.TAUB_MATHEWS, domain);
        IntStream.range(0, 8)
                .forEach(corner -> field.at(domain.box().at(Vector3.of(axis -> corner >> axis.ordinal() & 1)), 0));
        return flow;
    }

    @Override
    public ExactField inSpace(Gas gas, Domain domain) {
        Expansion expansion = new Expansion(
                gas, reference.rho(), reference.p(), age, dimensions.orElse(FlowReader.spanned(domain)), centre);
        return new ExactField() {
            @Override
            public FlowState at(double x, double y, double z, double t) {
                try {
                    return expansion.at(x, y, z, t);
                } catch (IllegalArgumentException e) {
                    throw new InputException(place + ": " + e.getMessage(), e);
                }
            }

            @Override
            public boolean variesAlong(Direction axis) {
                return expansion.variesAlong(axis);
            }
        };
    }
}
