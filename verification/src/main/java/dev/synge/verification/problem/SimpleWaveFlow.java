package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.SimpleWave;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A nonlinear sound wave, given by its density at time 0. On a periodic domain that profile repeats. */
record SimpleWaveFlow(Formula density, FluidState reference, double directionX, double directionY, String place)
        implements Flow {
    private static final int PROBES = 64;

    @Override
    public ExactSolution solution(Gas gas, Domain domain) {
        SimpleWave wave = wave(gas, domain);
        return (x, y, t) -> {
            try {
                return wave.at(x, y, t);
            } catch (IllegalArgumentException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
        };
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        if (!isPlane(domain)) {
            return Optional.of(
                    "its density is not constant along the wave fronts, or does not fit the periodic domain");
        }
        if (!isPeriodic(domain)) {
            return Optional.of("its density profile jumps at the periodic boundary");
        }
        double diagonal =
                Math.hypot(domain.x().length(), domain.y().map(Interval::length).orElse(0.0));
        double breaking;
        try {
            breaking = wave(gas, domain)
                    .breakingTime(domain.x().at(0.5), domain.yAt(0.5), diagonal / 2 + reach(domain, time));
        } catch (IllegalArgumentException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        }
        if (time >= breaking) {
            return Optional.of(String.format(Locale.ROOT, "the wave breaks into a shock at t = %.4g", breaking));
        }
        return Stream.of(domain.left(), domain.right()).anyMatch(side -> side.kind() == Side.Kind.WALL)
                        && touchesEnds(gas, domain, time, true)
                ? Optional.of("the wave meets a wall")
                : Optional.empty();
    }

    @Override
    public List<String> caveats(Gas gas, Domain domain, double time) {
        return domain.left().kind() != Side.Kind.PERIODIC && touchesEnds(gas, domain, time, false)
                ? List.of("The wave crosses an end of the domain. What the boundary makes of it counts as error.")
                : List.of();
    }

    /** How far outside the domain a characteristic that enters it may start. */
    private static double reach(Domain domain, double time) {
        return domain.left().kind() == Side.Kind.PERIODIC ? 0 : time;
    }

    private SimpleWave wave(Gas gas, Domain domain) {
        return new SimpleWave(gas, reference, (x, y) -> rho(domain, x, y), directionX, directionY);
    }

    private double rho(Domain domain, double x, double y) {
        return density.at(domain.wrapX(x), domain.wrapY(y), 0);
    }

    private boolean isPlane(Domain domain) {
        double scale = domain.x().length() / Math.hypot(directionX, directionY);
        return domain.dimensions() == 1
                || IntStream.range(0, PROBES).allMatch(k -> {
                    double x = domain.x().at((k + 0.37) / PROBES);
                    double y = domain.yAt(k * 0.618 % 1);
                    double shift = scale * (0.1 + k * 0.414 % 1);
                    return agree(rho(domain, x, y), rho(domain, x - shift * directionY, y + shift * directionX));
                });
    }

    private boolean isPeriodic(Domain domain) {
        return domain.left().kind() != Side.Kind.PERIODIC
                || agree(
                        density.at(domain.x().min(), domain.yAt(0.3), 0),
                        density.at(domain.x().max(), domain.yAt(0.3), 0));
    }

    private boolean touchesEnds(Gas gas, Domain domain, double time, boolean mustRest) {
        ExactSolution solution = solution(gas, domain);
        return DoubleStream.of(domain.x().min(), domain.x().max()).anyMatch(x -> {
            FluidState first = solution.at(x, domain.yAt(0.5), 0);
            return (mustRest && Math.abs(first.ux()) > 1e-12)
                    || IntStream.rangeClosed(1, PROBES)
                            .anyMatch(k -> !agree(
                                    first.rho(),
                                    solution.at(x, domain.yAt(0.5), time * k / PROBES)
                                            .rho()));
        });
    }

    private static boolean agree(double a, double b) {
        return !(Math.abs(a - b) > 1e-9 * Math.abs(a));
    }
}
