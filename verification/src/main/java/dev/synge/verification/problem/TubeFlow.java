package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Rotation;
import dev.synge.verification.exact.Tube;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.grading.End;
import dev.synge.verification.grading.Features;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two uniform states that meet at a plane.
 *
 * @param direction from the left state to the right one; it is scaled to length 1
 * @param at the distance of the jump from the origin, along that direction
 * @param left the state before it
 * @param right the state from it on
 */
public record TubeFlow(Vector3 direction, double at, FlowState left, FlowState right) implements Flow {
    /** Refuses a direction of length 0. */
    public TubeFlow {
        direction = direction.normalised();
    }

    static Flow read(Section section, Domain domain) {
        section.allowing(List.of("direction", "at", "left", "right"));
        Vector3 normal = FlowReader.direction(section, domain).normalised();
        double middle = normal.dot(domain.box().centre());
        double at = section.number("at").orElse(middle);
        double reach = domain.axes().stream()
                .mapToDouble(axis ->
                        Math.abs(normal.along(axis)) * domain.range(axis).length() / 2)
                .sum();
        if (Math.abs(at - middle) > reach * (1 + 1e-14) + 4 * Math.ulp(middle)) {
            throw new InputException(section.place() + ": the jump at " + at + " lies outside the domain");
        }
        TubeFlow tube = new TubeFlow(
                normal, at, StateFormulas.uniform(section, "left"), StateFormulas.uniform(section, "right"));
        boolean plain = normal.x() == 1 && tube.left.uz() == 0 && tube.right.uz() == 0;
        return plain ? new RiemannFlow(at, tube.left.inPlane(), tube.right.inPlane()) : tube;
    }

    @Override
    public Tube field(Gas gas, Domain domain) {
        return new Tube(gas, direction, at, left, right);
    }

    @Override
    public ExactSolution solution(Gas gas, Domain domain) {
        return field(gas, domain).inPlane();
    }

    @Override
    public Optional<TubeFlow> asTube() {
        return Optional.of(this);
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return TubeFeatures.of(field(gas, domain), time);
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        Optional<String> curved = SmoothFlows.whyNotPlane(field(gas, domain), domain);
        if (curved.isPresent()) {
            return curved;
        }
        RiemannSolution waves = field(gas, domain).waves();
        for (Direction axis : domain.axes()) {
            Optional<String> reason = direction.along(axis) == 0
                    ? beside(domain, axis)
                    : domain.isPeriodic(axis)
                            ? Optional.of("periodic ends make a second jump").filter(text -> !left.equals(right))
                            : disturbance(domain, axis, false, waves, time)
                                    .or(() -> disturbance(domain, axis, true, waves, time));
            if (reason.isPresent()) {
                return reason;
            }
        }
        return Optional.empty();
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        RiemannSolution waves = field(gas, domain).waves();
        if (direction.axis().isEmpty()) {
            return List.of(
                    "An oblique tube crosses the sides of the domain. Errors that the boundaries cause count as the code's.");
        }
        return SmoothFlows.side(
                        domain,
                        (axis, upper) -> direction.along(axis) != 0
                                && domain.side(axis, upper).kind() == Side.Kind.OUTFLOW
                                && reaches(domain, axis, upper, waves, time))
                .map(
                        side -> List.of(
                                "A wave leaves the domain before the end. Any reflection from the boundary counts as the code's error."))
                .orElse(List.of());
    }

    /** Returns it after a rotation about the origin. */
    TubeFlow turned(Rotation rotation) {
        return new TubeFlow(rotation.apply(direction), at, rotation.apply(left), rotation.apply(right));
    }

    private Optional<String> beside(Domain domain, Direction axis) {
        boolean moves =
                left.fourVelocity().along(axis) != 0 || right.fourVelocity().along(axis) != 0;
        return Stream.of(false, true)
                .map(upper -> domain.side(axis, upper).end())
                .filter(end -> end == End.FED || (end == End.WALL && moves))
                .findFirst()
                .map(end -> "the boundary at the " + Domain.sideName(axis, false) + " or " + Domain.sideName(axis, true)
                        + " disturbs the plane waves");
    }

    private Optional<String> disturbance(
            Domain domain, Direction axis, boolean upper, RiemannSolution waves, double time) {
        Side side = domain.side(axis, upper);
        String name = Domain.sideName(axis, upper);
        if (side.end() == End.OPEN) {
            return Optional.empty();
        }
        if (direction.axis().isEmpty()) {
            return Optional.of("the " + name + " side is not an outflow, and disturbs the oblique waves");
        }
        FlowState state = facesRight(axis, upper) ? right : left;
        boolean reached = reaches(domain, axis, upper, waves, time);
        if (side.inflow().isPresent()) {
            Side.Inflow inflow = side.inflow().get();
            return FlowState.of(inflow.state()).equals(state) && inflow.span().isEmpty() && !reached
                    ? Optional.empty()
                    : Optional.of("the " + name + " inflow differs from the gas beside it");
        }
        // A wall acts as the mirror image of the gas beside it.
        if (at == distance(domain, axis, upper) && right.equals(mirrored(left, axis))) {
            return Optional.empty();
        }
        if (state.fourVelocity().along(axis) != 0) {
            return Optional.of("the gas moves against the " + name + " wall, which starts a wave of its own");
        }
        return reached ? Optional.of("a wave reflects from the " + name + " wall before the end") : Optional.empty();
    }

    static FlowState mirrored(FlowState state, Direction axis) {
        return state.moving(
                state.fourVelocity().with(axis, -state.fourVelocity().along(axis)));
    }

    private boolean facesRight(Direction axis, boolean upper) {
        return upper == direction.along(axis) > 0;
    }

    private double distance(Domain domain, Direction axis, boolean upper) {
        return direction.along(axis)
                        * (upper ? domain.range(axis).max() : domain.range(axis).min())
                + 0.0;
    }

    private boolean reaches(Domain domain, Direction axis, boolean upper, RiemannSolution waves, double time) {
        return facesRight(axis, upper)
                ? at + time * front(waves.right(), waves, waves.left()) > distance(domain, axis, upper)
                : at + time * front(waves.left(), waves, waves.right()) < distance(domain, axis, upper);
    }

    /** Returns the speed of the outermost wave on one side that changes anything. */
    private double front(Wave near, RiemannSolution waves, Wave far) {
        if (near.kind() != Wave.Kind.NONE) {
            return near.head();
        }
        boolean contact = !near.star().equals(far.star()) || (far.kind() == Wave.Kind.NONE && !left.equals(right));
        return contact ? waves.starVelocity() : far.kind() == Wave.Kind.NONE ? 0 : far.tail();
    }
}
