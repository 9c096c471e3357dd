package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.internal.Implosion;
import dev.synge.verification.grading.Features;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An {@link Implosion}. */
record ImplosionFlow(FlowState cold, double speed, Optional<Integer> dimensions, String place)
        implements UnboundedFlow {
    /** The solution is off by about this fraction, which is far below the error at a shock on any grid. */
    private static final double MOST_NEGLECTED_HEAT = 1e-4;

    static Flow read(Section section, Domain domain) {
        section.allowing(List.of("rho", "p", "speed", "dimensions"));
        double rho = section.number("rho").orElseThrow(() -> section.missing("rho"));
        double p = section.number("p").orElseThrow(() -> section.missing("p"));
        double speed = section.value("speed", ImplosionFlow::speed).orElseThrow(() -> section.missing("speed"));
        return new ImplosionFlow(
                section.here(() -> FlowState.ofFourVelocity(rho, 0, 0, 0, p)),
                speed,
                FlowReader.dimensions(section),
                section.place());
    }

    private static double speed(Object value) {
        double speed = Section.toNumber(value);
        if (!(speed > 0 && speed < 1)) {
            throw new InputException("the speed of the falling gas must lie between 0 and 1, but is " + speed);
        }
        return speed;
    }

    @Override
    public Implosion inSpace(Gas gas, Domain domain) {
        return new Implosion(gas, cold.rho(), cold.p(), speed, dimensions.orElse(FlowReader.spanned(domain)));
    }

    /** Where the flow depends on the radius alone, its shock is a front in that coordinate. */
    @Override
    public ExactField field(Gas gas, Domain domain) {
        ExactField flow = UnboundedFlow.super.field(gas, domain);
        if (!domain.geometry().isCurved() || flow.variesAlong(Direction.Y) || flow.variesAlong(Direction.Z)) {
            return flow;
        }
        double shockSpeed = inSpace(gas, domain).shockSpeed();
        return new ExactField() {
            @Override
            public FlowState at(double x, double y, double z, double t) {
                return flow.at(x, y, z, t);
            }

            @Override
            public boolean variesAlong(Direction axis) {
                return axis == Direction.X;
            }

            @Override
            public List<Front> fronts(double t) {
                return List.of(new Front(Direction.X.unit(), shockSpeed * t));
            }
        };
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        double heat = inSpace(gas, domain).neglectedHeat();
        return heat > MOST_NEGLECTED_HEAT
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the falling gas is not cold enough; p must be below %.1e",
                        0.95 * cold.p() * MOST_NEGLECTED_HEAT / heat))
                : UnboundedFlow.super.whyNotExact(gas, domain, time);
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return new Features.Jumps(
                inSpace(gas, domain).shockSpeed() * time / Threshold.CELLS_IN_SHELL.value(),
                "the core behind its shock is small");
    }
}
