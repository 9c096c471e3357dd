package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.Gas;
import java.util.List;
import java.util.Optional;

/** Initial data in regions, of which later ones cover earlier ones. No exact solution is known. */
record RegionFlow(List<Region> regions, String source) implements Flow {
    /** A state where all the given conditions hold. */
    record Region(Optional<Interval> x, Optional<Interval> y, Formula where, StateFormulas state, String place) {
        boolean covers(double pointX, double pointY) {
            if ((x.isPresent() && !x.get().contains(pointX))
                    || (y.isPresent() && !y.get().contains(pointY))) {
                return false;
            }
            double truth = where.at(pointX, pointY, 0);
            if (Double.isNaN(truth)) {
                throw new IllegalArgumentException("'where' has no value");
            }
            return truth != 0;
        }
    }

    @Override
    public ExactSolution solution(Gas gas, Domain domain) {
        return (x, y, t) -> {
            for (int k = regions.size() - 1; k >= 0; k--) {
                Region region = regions.get(k);
                try {
                    if (region.covers(x, y)) {
                        return region.state().at(x, y, 0);
                    }
                } catch (IllegalArgumentException e) {
                    throw new InputException(
                            region.place() + ": " + e.getMessage() + " at " + Problem.point(domain, x, y), e);
                }
            }
            throw new InputException(source + ": no [[region]] covers " + Problem.point(domain, x, y));
        };
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return Optional.of("the initial data are given by regions");
    }
}
