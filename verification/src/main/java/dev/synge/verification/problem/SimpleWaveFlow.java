package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.SoundWave;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Features;
import dev.synge.verification.internal.formula.Expression;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A nonlinear sound wave, given by its density at time 0. On a periodic domain that profile repeats. */
record SimpleWaveFlow(
        Expression density,
        FlowState reference,
        Vector3 direction,
        String place,
        AtomicReference<@Nullable Breaking> known)
        implements SpatialFlow {
    /** Finding the time takes thousands of characteristics, and many callers ask whether the flow is exact. */
    record Breaking(Gas gas, Domain domain, double reach, double time) {}

    private static final int PROBES = 64;

    static Flow read(Section section, Domain domain) {
        section.allowing(List.of("rho", "reference", "direction"));
        Expression density =
                section.formula("rho", FlowReader.variables(domain)).orElseThrow(() -> section.missing("rho"));
        Vector3 direction = FlowReader.direction(section, domain);
        return new SimpleWaveFlow(
                density,
                StateFormulas.uniform(section, "reference"),
                direction,
                section.place(),
                new AtomicReference<>());
    }

    @Override
    public ExactField field(Gas gas, Domain domain) {
        SoundWave wave = wave(gas, domain);
        return new ExactField() {
            @Override
            public FlowState at(double x, double y, double z, double t) {
                try {
                    return wave.at(x, y, z, t);
                } catch (IllegalArgumentException e) {
                    throw new InputException(place + ": " + e.getMessage(), e);
                }
            }

            @Override
            public boolean variesAlong(Direction axis) {
                return density.variables().contains(axis.label());
            }

            @Override
            public boolean hasHiddenJumps() {
                return density.mayJump();
            }
        };
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        Optional<String> curved = SmoothFlows.whyNotPlane(field(gas, domain), domain);
        if (curved.isPresent()) {
            return curved;
        }
        if (!isPlane(domain)) {
            return Optional.of(
                    "its density is not constant along the wave fronts, or does not fit the periodic domain");
        }
        if (!domain.axes().stream().filter(domain::isPeriodic).allMatch(axis -> repeats(domain, axis))) {
            return Optional.of("its density profile jumps at the periodic boundary");
        }
        // Characteristics may enter through a side that is not periodic.
        double reach = Vector3.of(axis -> domain.axes().contains(axis)
                                        ? domain.range(axis).length()
                                        : 0)
                                .length()
                        / 2
                + (domain.axes().stream().allMatch(axis -> direction.along(axis) == 0 || domain.isPeriodic(axis))
                        ? 0
                        : time);
        double breaking = breakingTime(gas, domain, reach);
        if (time >= breaking) {
            return Optional.of(String.format(Locale.ROOT, "the wave breaks into a shock at t = %.4g", breaking));
        }
        ExactField flow = field(gas, domain);
        return SmoothFlows.side(
                        domain,
                        (axis, upper) -> domain.side(axis, upper).kind() == Side.Kind.WALL
                                && domain.side(axis, upper).inflow().isEmpty()
                                && SmoothFlows.crosses(flow, domain, axis, upper, time))
                .map(side -> "the wave meets a wall")
                .or(() -> SmoothFlows.side(
                                domain, (axis, upper) -> SmoothFlows.startsOffInflow(flow, domain, axis, upper))
                        .map(side -> "the " + side + " inflow differs from the gas beside it"));
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        ExactField flow = field(gas, domain);
        return SmoothFlows.side(
                        domain,
                        (axis, upper) -> !domain.isPeriodic(axis)
                                && flow.variesAlong(axis)
                                && SmoothFlows.changes(flow, domain, axis, upper, time))
                .map(side -> List.of(
                        "The wave crosses an end of the domain. Errors that the boundary causes count as the code's."))
                .orElse(List.of());
    }

    @Override
    public Features features(Gas gas, Domain domain, double time) {
        return SmoothFlows.features(field(gas, domain), domain, time);
    }

    private double breakingTime(Gas gas, Domain domain, double reach) {
        Breaking last = known.get();
        if (last == null || !last.equals(new Breaking(gas, domain, reach, last.time()))) {
            try {
                last = new Breaking(
                        gas,
                        domain,
                        reach,
                        wave(gas, domain).breakingTime(domain.box().centre(), reach));
            } catch (IllegalArgumentException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
            known.set(last);
        }
        return last.time();
    }

    private SoundWave wave(Gas gas, Domain domain) {
        return new SoundWave(new TabulatedGas(gas), reference, point -> rho(domain, point), direction);
    }

    private double rho(Domain domain, Vector3 point) {
        return density.at(
                domain.wrap(Direction.X, point.x()),
                domain.wrap(Direction.Y, point.y()),
                domain.wrap(Direction.Z, point.z()),
                0);
    }

    private boolean isPlane(Domain domain) {
        Vector3 normal = direction.normalised();
        return IntStream.range(0, PROBES).allMatch(k -> {
            Vector3 point = domain.box().probe(k);
            Vector3 step = domain.box().probe(PROBES + 3 * k).plus(-1, point);
            return SmoothFlows.agree(
                    rho(domain, point), rho(domain, point.plus(1, step).plus(-step.dot(normal), normal)));
        });
    }

    private boolean repeats(Domain domain, Direction axis) {
        return IntStream.range(0, 4).allMatch(k -> {
            Vector3 low = domain.onSide(axis, false, k);
            Vector3 high = domain.onSide(axis, true, k);
            return SmoothFlows.agree(
                    density.at(low.x(), low.y(), low.z(), 0), density.at(high.x(), high.y(), high.z(), 0));
        });
    }
}
