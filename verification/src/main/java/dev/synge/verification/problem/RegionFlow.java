package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.internal.formula.Expression;
import dev.synge.verification.internal.toml.Section;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Initial data in regions, of which later ones cover earlier ones. No exact solution is known. */
record RegionFlow(List<Region> regions, String source) implements SpatialFlow {
    /** A state where all the given conditions hold. */
    record Region(List<Bound> bounds, Expression where, StateFormulas state, String place) {
        boolean covers(double x, double y, double z) {
            for (int k = 0; k < bounds.size(); k++) {
                Direction axis = bounds.get(k).axis();
                if (!bounds.get(k).range().contains(axis == Direction.X ? x : axis == Direction.Y ? y : z)) {
                    return false;
                }
            }
            double truth = where.at(x, y, z, 0);
            if (Double.isNaN(truth)) {
                throw new IllegalArgumentException("'where' has no value");
            }
            return truth != 0;
        }

        boolean uses(Direction axis) {
            return bounds.stream().anyMatch(bound -> bound.axis() == axis)
                    || where.variables().contains(axis.label())
                    || state.uses(axis);
        }
    }

    record Bound(Direction axis, Interval range) {}

    static Flow read(Section root, Domain domain) {
        Set<String> space = FlowReader.variables(domain);
        List<Region> regions = new ArrayList<>();
        for (Section section : root.sections("region")) {
            section.allowing(Stream.of(new TreeSet<>(space), List.of("where"), StateFormulas.KEYS)
                    .flatMap(Collection::stream)
                    .toList());
            List<Bound> bounds = domain.axes().stream()
                    .flatMap(axis ->
                            section.pair(axis.label(), Interval::new).map(range -> new Bound(axis, range)).stream())
                    .toList();
            regions.add(new Region(
                    bounds,
                    section.formula("where", space).orElse(Expression.constant(1)),
                    StateFormulas.read(section, space),
                    section.place()));
        }
        return new RegionFlow(List.copyOf(regions), root.place());
    }

    @Override
    public ExactField field(Gas gas, Domain domain) {
        return new ExactField() {
            @Override
            public FlowState at(double x, double y, double z, double t) {
                return initial(domain, x, y, z);
            }

            @Override
            public boolean variesAlong(Direction axis) {
                return regions.stream().anyMatch(region -> region.uses(axis));
            }

            @Override
            public List<Front> fronts(double t) {
                return regions.stream()
                        .flatMap(region -> region.bounds().stream())
                        .flatMap(bound -> Stream.of(
                                new Front(bound.axis().unit(), bound.range().min()),
                                new Front(bound.axis().unit(), bound.range().max())))
                        .distinct()
                        .toList();
            }

            @Override
            public boolean hasHiddenJumps() {
                return regions.stream()
                        .anyMatch(region -> !region.where().variables().isEmpty()
                                || region.state().mayJump());
            }
        };
    }

    private FlowState initial(Domain domain, double x, double y, double z) {
        for (int k = regions.size() - 1; k >= 0; k--) {
            Region region = regions.get(k);
            try {
                if (region.covers(x, y, z)) {
                    return region.state().at(x, y, z, 0);
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(region.place() + ": " + e.getMessage() + " at " + domain.point(x, y, z), e);
            }
        }
        throw new InputException(source + ": no [[region]] covers " + domain.point(x, y, z));
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return Optional.of("the initial data are given by regions");
    }

    /** Returns whether the data are uniform between the bounds of the regions. */
    boolean isPiecewiseConstant() {
        return regions.stream()
                .allMatch(region ->
                        region.where().variables().isEmpty() && region.state().isConstant());
    }
}
