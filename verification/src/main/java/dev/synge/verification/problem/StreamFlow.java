package dev.synge.verification.problem;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Tube;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.End;
import dev.synge.verification.grading.Features;
import dev.synge.verification.internal.toml.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Uniform gas. Where it moves against a wall or away from one, the wall acts as its mirror image and sends out a shock or a
 * rarefaction, through which the velocity along the wall changes too. That is exact until two such waves meet.
 */
record StreamFlow(FlowState state) implements SpatialFlow {
    /** The wave from one wall. */
    private record Reflection(Direction axis, boolean upper, double wall, Tube tube) {
        double front(double t) {
            return wall + t * (upper ? tube.waves().left() : tube.waves().right()).head();
        }
    }

    static Flow read(Section section, Domain domain) {
        return new StreamFlow(StateFormulas.read(section.allowing(StateFormulas.KEYS), Set.of())
                .at(0, 0, 0, 0));
    }

    @Override
    public ExactField field(Gas gas, Domain domain) {
        List<Reflection> reflections = reflections(gas, domain);
        return new ExactField() {
            @Override
            public FlowState at(double x, double y, double z, double t) {
                for (Reflection wave : t > 0 ? reflections : List.<Reflection>of()) {
                    if (new Vector3(x, y, z).along(wave.axis()) >= wave.front(t) == wave.upper()) {
                        return wave.tube().at(x, y, z, t);
                    }
                }
                return state;
            }

            @Override
            public boolean variesAlong(Direction axis) {
                return reflections.stream().anyMatch(wave -> wave.axis() == axis);
            }

            @Override
            public List<Front> fronts(double t) {
                return reflections.stream()
                        .flatMap(wave -> wave.tube().fronts(t).stream())
                        .toList();
            }
        };
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        Optional<String> curved = SmoothFlows.whyNotPlane(field(gas, domain), domain);
        if (curved.isPresent()) {
            return curved;
        }
        List<Reflection> waves = reflections(gas, domain);
        if (SmoothFlows.side(
                        domain,
                        (axis, upper) -> domain.side(axis, upper)
                                .inflow()
                                .filter(fed -> fed.span().isPresent()
                                        || !FlowState.of(fed.state()).equals(state))
                                .isPresent())
                .isPresent()) {
            return Optional.of("an inflow differs from the gas beside it");
        }
        if (waves.isEmpty()) {
            return Optional.empty();
        }
        Direction axis = waves.get(0).axis();
        if (waves.stream().anyMatch(wave -> wave.axis() != axis)) {
            return Optional.of("the waves from its walls meet in the corners");
        }
        double low = waves.stream()
                .filter(wave -> !wave.upper())
                .mapToDouble(wave -> wave.front(time))
                .findFirst()
                .orElse(domain.range(axis).min());
        double high = waves.stream()
                .filter(Reflection::upper)
                .mapToDouble(wave -> wave.front(time))
                .findFirst()
                .orElse(domain.range(axis).max());
        return low < high
                ? Optional.empty()
                : Optional.of("the wave from a wall meets another wave, or the other side, before the end");
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return reflections(gas, domain).stream()
                .map(wave -> TubeFeatures.of(wave.tube(), time))
                .min(Comparator.comparingDouble(Features.Jumps::neededWidth))
                .map(Features.class::cast)
                .orElse(Features.UNKNOWN);
    }

    private List<Reflection> reflections(Gas gas, Domain domain) {
        List<Reflection> waves = new ArrayList<>();
        for (Direction axis : domain.axes()) {
            for (boolean upper : List.of(false, true)) {
                if (domain.side(axis, upper).end() == End.WALL
                        && state.fourVelocity().along(axis) != 0) {
                    double wall = upper
                            ? domain.range(axis).max()
                            : domain.range(axis).min();
                    FlowState image = TubeFlow.mirrored(state, axis);
                    waves.add(new Reflection(
                            axis,
                            upper,
                            wall,
                            new Tube(gas, axis.unit(), wall, upper ? state : image, upper ? image : state)));
                }
            }
        }
        return waves;
    }
}
