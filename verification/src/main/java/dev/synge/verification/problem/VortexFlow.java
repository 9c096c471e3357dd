package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.Vortex;
import dev.synge.verification.grading.Features;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A {@link Vortex} that moves with the gas around it, with its images where the domain is periodic. */
record VortexFlow(double strength, FlowState far, Vector3 centre, double radius, String place) implements SpatialFlow {
    private static final List<Direction> PLANE = List.of(Direction.X, Direction.Y);

    static Flow read(Section section, Domain domain) {
        section.allowing(List.of("strength", "reference", "centre", "radius"));
        if (domain.dimensions() == 1 && !domain.geometry().isCurved()) {
            throw new InputException(section.place() + ": a vortex needs y = [min, max] under [domain]");
        }
        return new VortexFlow(
                section.number("strength").orElseThrow(() -> section.missing("strength")),
                StateFormulas.uniform(section, "reference"),
                section.pair("centre", (x, y) -> new Vector3(x, y, 0)).orElse(Vector3.ZERO),
                section.number("radius").orElse(1.0),
                section.place());
    }

    @Override
    public ExactField field(Gas gas, Domain domain) {
        Vortex atRest;
        try {
            atRest = new Vortex(gas, far.rho(), far.p(), strength, radius);
        } catch (IllegalArgumentException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        }
        // The boost along its axis comes first, so that the axis stays along z.
        ExactField sliding = far.uz() == 0 ? atRest : atRest.boosted(new Vector3(0, 0, far.uz()));
        ExactField moving =
                sliding.boosted(far.fourVelocity().with(Direction.Z, 0).times(1 / Math.hypot(1, far.uz())));
        Vector3 drift = far.velocity();
        return new ExactField() {
            @Override
            public FlowState at(double x, double y, double z, double t) {
                double dx = fromCentre(domain, Direction.X, x - drift.x() * t);
                double dy = fromCentre(domain, Direction.Y, y - drift.y() * t);
                return dx * dx + dy * dy >= radius * radius ? far : moving.at(dx, dy, 0, 0);
            }

            @Override
            public boolean variesAlong(Direction axis) {
                return axis != Direction.Z;
            }
        };
    }

    private double fromCentre(Domain domain, Direction axis, double coordinate) {
        double offset = coordinate - centre.along(axis);
        double length = domain.range(axis).length();
        return domain.isPeriodic(axis) ? offset - length * Math.rint(offset / length) : offset;
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        if (PLANE.stream()
                .anyMatch(axis -> domain.isPeriodic(axis) && domain.range(axis).length() < 2 * halfWidth(axis))) {
            return Optional.of("the vortex is wider than the periodic domain");
        }
        return SmoothFlows.side(domain, (axis, upper) -> switch (domain.side(axis, upper)
                        .end()) {
                    case WALL -> far.fourVelocity().along(axis) != 0 || touches(domain, axis, upper, time);
                    case FED ->
                        axis == Direction.Z
                                || touches(domain, axis, upper, time)
                                || domain.side(axis, upper)
                                        .inflow()
                                        .filter(fed -> fed.span().isEmpty()
                                                && FlowState.of(fed.state()).equals(far))
                                        .isEmpty();
                    case OPEN, PERIODIC -> false;
                })
                .map(side -> "the " + side + " side disturbs the vortex");
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        return SmoothFlows.side(domain, (axis, upper) -> !domain.isPeriodic(axis) && touches(domain, axis, upper, time))
                .map(side -> List.of("The vortex crosses the " + side
                        + " side of the domain. Errors that the boundary causes count as the code's."))
                .orElse(List.of());
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return SmoothFlows.features(field(gas, domain), domain, time);
    }

    /** The boost contracts its disc to an ellipse. */
    private double halfWidth(Direction axis) {
        return radius * Math.sqrt(1 - Math.pow(far.velocity().along(axis), 2));
    }

    private boolean touches(Domain domain, Direction axis, boolean upper, double time) {
        return axis != Direction.Z
                && DoubleStream.of(0, time)
                        .map(t -> centre.along(axis) + t * far.velocity().along(axis))
                        .anyMatch(middle -> upper
                                ? middle + halfWidth(axis) > domain.range(axis).max()
                                : middle - halfWidth(axis) < domain.range(axis).min());
    }
}
