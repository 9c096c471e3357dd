package dev.synge.verification.audit;

import dev.synge.verification.audit.Term.Equation;
import dev.synge.verification.audit.Term.State;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The coefficients with which a code computes the terms of one equation.
 *
 * @param terms all of them
 * @param residual that of the fine grid
 * @param order the order at which it falls
 * @param right whether it falls or is noise, and no term is off
 * @param left the residual that remains if the wrong terms have their measured coefficients
 * @param restMass 1 if the energy is taken without the rest mass, else 0
 */
record EquationFit(
        Equation equation,
        List<Term> terms,
        double residual,
        double order,
        boolean right,
        double left,
        double restMass) {
    /** Many codes evolve E - D. A fault in their flux of it, or of D, is simple only in that form. */
    static EquationFit of(Equation equation, RateSample coarse, RateSample fine, double truncationOrder) {
        EquationFit plain = of(equation, coarse, fine, truncationOrder, 0);
        if (equation != Equation.ENERGY || plain.right()) {
            return plain;
        }
        EquationFit other = of(equation, coarse, fine, truncationOrder, 1);
        return other.right() || other.left() < plain.left() ? other : plain;
    }

    private static EquationFit of(
            Equation equation, RateSample coarse, RateSample fine, double truncationOrder, double restMass) {
        List<Term> terms = fine.terms(equation);
        Regression rough = Regression.of(coarse, equation, terms, restMass, truncationOrder < 2);
        Regression sharp = Regression.of(fine, equation, terms, restMass, truncationOrder < 2);
        double[] before = RobustFit.coefficients(rough.columns(), rough.excess());
        double[] off = RobustFit.coefficients(sharp.columns(), sharp.excess());
        double scale = RobustFit.size(fine.exact(equation, 0));
        double residual = RobustFit.size(sharp.excess()) / scale;
        double order = Math.log(RobustFit.size(rough.excess()) / RobustFit.size(sharp.excess())) / Math.log(2);

        double[] agreed = IntStream.range(0, off.length)
                .mapToDouble(k ->
                        agree(before[k], off[k]) && Math.abs(off[k]) >= Threshold.LEAST_DEVIATION.value() ? off[k] : 0)
                .toArray();
        double unexplained = RobustFit.size(RobustFit.remainder(sharp.columns(), agreed, sharp.excess()));
        // If a term changes the rate by less than the remaining residual, its fit may be chance.
        double[] lasting = IntStream.range(0, off.length)
                .mapToDouble(k ->
                        Math.abs(agreed[k]) * RobustFit.size(sharp.columns().get(k))
                                        > Threshold.GROWTH.value() * unexplained
                                ? agreed[k]
                                : 0)
                .toArray();
        double left = RobustFit.size(RobustFit.remainder(sharp.columns(), lasting, sharp.excess())) / scale;
        double leftBefore = RobustFit.size(RobustFit.remainder(rough.columns(), lasting, rough.excess())) / scale;
        // The residual after a fit of constant factors must be small, and must be truncation error or noise.
        boolean constant = haveOneCause(terms, lasting)
                && left <= Threshold.CONSTANT.value() * residual
                && (!stalls(leftBefore, left)
                        || left <= Math.max(fine.noise(equation), Threshold.EXPLAINED.value() * residual));
        boolean stalled = order < Threshold.STALLED.value()
                && residual > Math.max(fine.noise(equation), Threshold.RECOVERY.value());
        Optional<Deviation> main = !constant && stalled && Math.abs(order) < Threshold.FALLING.value()
                ? fine.domain().geometry().isCurved() ? curvedTerm(rough, sharp, terms) : mainTerm(rough, sharp, terms)
                : Optional.empty();
        List<Term> measured = IntStream.range(0, off.length)
                .mapToObj(k -> {
                    if (main.isPresent() && main.get().term() == k) {
                        return with(terms.get(k), main.get().size(), State.WRONG_FORM);
                    }
                    // Richardson extrapolation removes the truncation error from a coefficient.
                    double limit = off[k] + (off[k] - before[k]) / (Math.pow(2, truncationOrder) - 1);
                    return with(
                            terms.get(k),
                            constant || !stalled ? limit : Double.NaN,
                            constant && lasting[k] != 0 ? State.WRONG_FACTOR : State.RIGHT);
                })
                .toList();
        return new EquationFit(
                equation, measured, residual, order, !constant && !stalled, constant ? left : residual, restMass);
    }

    /** Returns the largest residual of any equation on one grid. */
    static double largestResidual(RateSample sample, double truncationOrder) {
        return sample.equations().stream()
                .mapToDouble(equation ->
                        RobustFit.size(Regression.of(sample, equation, sample.terms(equation), 0, truncationOrder < 2)
                                        .excess())
                                / RobustFit.size(sample.exact(equation, 0)))
                .max()
                .orElseThrow();
    }

    /** Returns it with no term named for a wrong form. */
    EquationFit withoutForms() {
        return new EquationFit(
                equation,
                terms.stream()
                        .map(term -> term.state() == State.WRONG_FORM ? with(term, Double.NaN, State.RIGHT) : term)
                        .toList(),
                residual,
                order,
                right,
                left,
                restMass);
    }

    boolean isConstant() {
        return terms.stream().anyMatch(term -> term.state() == State.WRONG_FACTOR);
    }

    /**
     * Returns the term that explains most, with its deviation. A flux of a wrong form still has derivatives along its own axis
     * only. If no one axis explains the residual, the terms of one kind must explain a visible part of it together, on both grids.
     */
    private static Optional<Deviation> mainTerm(Regression rough, Regression sharp, List<Term> terms) {
        double whole = RobustFit.size(sharp.excess());
        List<List<Integer>> kinds = List.copyOf(IntStream.range(0, terms.size())
                .filter(k -> terms.get(k).expected() != 0)
                .boxed()
                .collect(Collectors.groupingBy(k -> terms.get(k).kind(), TreeMap::new, Collectors.toList()))
                .values());
        // The transport holds the most factors that can be wrong, so another kind must explain clearly more.
        List<Integer> kind = Collections.min(
                kinds,
                Comparator.comparingDouble(group ->
                        sharp.leftByOtherFactors(group, terms) * (group.contains(0) ? 1 : Threshold.GROWTH.value())));
        List<Direction> axes = sharp.sample().domain().axes();
        Direction axis = Collections.min(axes, Comparator.comparingDouble(sharp::leftByDerivatives));

        if (axes.size() > 1
                && sharp.leftByDerivatives(axis)
                        <= Math.min(Threshold.CONSTANT.value() * whole, sharp.leftByOtherFactors(kind, terms))) {
            return IntStream.range(0, terms.size())
                    .boxed()
                    .filter(k -> terms.get(k).axis().equals(Optional.of(axis)))
                    .min(Comparator.comparingDouble(k -> sharp.leftByOtherFactors(List.of(k), terms)))
                    .map(k -> new Deviation(k, sharp.fit(List.of(k))[0]));
        }
        double[] fine = sharp.fit(kind);
        int most = IntStream.range(0, kind.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        k -> Math.abs(fine[k]) * RobustFit.size(sharp.columns().get(kind.get(k)))))
                .orElseThrow();
        return Optional.of(new Deviation(kind.get(most), fine[most]))
                .filter(found -> sharp.leftByOtherFactors(kind, terms) <= Threshold.EXPLAINED.value() * whole
                        || (sharp.leftBy(kind) <= (1 - Threshold.LARGE.value()) * whole
                                && agree(rough.fit(kind)[most], fine[most])));
    }

    /** A wrong source is the right one times a function of the place and the state. A wrong area or arc length does the same to the fluxes along one axis, and so to the mass, which has no source. */
    private static Optional<Deviation> curvedTerm(Regression rough, Regression sharp, List<Term> terms) {
        double mass = sharp.sample().residual(Equation.MASS);
        boolean areas = stalls(rough.sample().residual(Equation.MASS), mass)
                && mass > sharp.sample().noise(Equation.MASS);
        double allowed = Threshold.CONSTANT.value() * RobustFit.size(sharp.excess());
        double[] left = terms.stream()
                .mapToDouble(term -> (areas
                                ? term.kind() == Term.Kind.TRANSPORT
                                : term.axis().isEmpty())
                        ? sharp.leftByVaryingFactor(term, terms)
                        : Double.POSITIVE_INFINITY)
                .toArray();
        return IntStream.range(0, terms.size())
                .boxed()
                .filter(k -> left[k] <= allowed)
                .min(Comparator.comparingDouble(k -> left[k]))
                .map(k -> new Deviation(k, sharp.fit(List.of(k))[0]));
    }

    /** Enough unrelated factors can imitate any wrong form. One fault changes the terms of one axis, or of one kind. */
    private static boolean haveOneCause(List<Term> terms, double[] deviations) {
        List<Term> changed = IntStream.range(0, terms.size())
                .filter(k -> deviations[k] != 0)
                .mapToObj(terms::get)
                .toList();
        return changed.stream().map(Term::axis).distinct().count() < 2
                || changed.stream().map(Term::kind).distinct().count() < 2;
    }

    private record Deviation(int term, double size) {}

    private static boolean agree(double coarse, double fine) {
        return coarse * fine > 0 && stalls(coarse, fine) && stalls(fine, coarse);
    }

    private static boolean stalls(double coarse, double fine) {
        return Math.abs(coarse) < Math.pow(2, Threshold.STALLED.value()) * Math.abs(fine);
    }

    private static Term with(Term term, double deviation, State state) {
        return new Term(
                term.geometry(),
                term.equation(),
                term.kind(),
                term.axis(),
                term.expected(),
                term.expected() + deviation,
                state);
    }

    private record Regression(RateSample sample, List<double[]> columns, double[] excess) {
        /** A factor that varies is fitted as a constant in each of this many shells, and of as many bands of latitude. */
        private static final int ZONES = 6;

        static Regression of(
                RateSample sample, Equation equation, List<Term> terms, double restMass, boolean diffusive) {
            List<double[]> columns = terms.stream()
                    .map(term -> sample.column(at -> at.value(term, restMass)))
                    .toList();
            double[] excess = sample.excess(equation, restMass);
            if (!diffusive) {
                return new Regression(sample, columns, excess);
            }
            // Numerical diffusion is most of the error of a first-order scheme. It has second derivatives, which no
            // term has.
            List<double[]> diffusion = sample.domain().axes().stream()
                    .flatMap(axis -> Stream.of(
                            sample.column(at -> at.diffusion(equation, axis, false, restMass)),
                            sample.column(at -> at.diffusion(equation, axis, true, restMass))))
                    .toList();
            double[] fit = RobustFit.coefficients(
                    Stream.concat(diffusion.stream(), columns.stream()).toList(), excess);
            return new Regression(
                    sample, columns, RobustFit.remainder(diffusion, Arrays.copyOf(fit, diffusion.size()), excess));
        }

        double[] fit(List<Integer> terms) {
            return RobustFit.coefficients(terms.stream().map(columns::get).toList(), excess);
        }

        double leftBy(List<Integer> terms) {
            return RobustFit.leftBy(terms.stream().map(columns::get).toList(), excess);
        }

        /** Lets each of some terms have a Lorentz factor too many or too few. */
        double leftByOtherFactors(List<Integer> some, List<Term> terms) {
            return RobustFit.leftBy(
                    some.stream()
                            .flatMap(k -> Stream.of(
                                    columns.get(k),
                                    sample.column(at -> at.withFactor(terms.get(k), FlowState::lorentz)),
                                    sample.column(at -> at.withFactor(terms.get(k), state -> 1 / state.lorentz()))))
                            .toList(),
                    excess);
        }

        double leftByVaryingFactor(Term term, List<Term> terms) {
            List<double[]> parts = new ArrayList<>();
            if (term.axis().isPresent()) {
                terms.stream()
                        .filter(other -> other.axis().equals(term.axis()) && other.expected() != 0)
                        .forEach(other -> parts.add(columns.get(terms.indexOf(other))));
                parts.add(
                        sample.column(at -> at.flux(term.equation(), term.axis().get())));
            } else {
                Direction own = term.equation().axis().orElseThrow();
                Direction.ALL.forEach(other -> parts.add(sample.column(at -> at.source(term.kind(), own, other))));
            }
            List<double[]> factors = new ArrayList<>(List.of(
                    sample.column(at -> at.state().theta()),
                    sample.column(at -> at.state().lorentz())));
            Domain domain = sample.domain();
            for (Direction axis : domain.axes()) {
                if (axis == Direction.X || domain.geometry().coordinate(axis) == Geometry.Coordinate.POLAR_ANGLE) {
                    double[] places = sample.column(at -> at.point().along(axis));
                    DoubleSummaryStatistics range = Arrays.stream(places).summaryStatistics();
                    IntStream.range(0, ZONES)
                            .forEach(zone -> factors.add(Arrays.stream(places)
                                    .map(place -> Math.min(ZONES - 1, (int) (ZONES
                                                            * (place - range.getMin())
                                                            / (range.getMax() - range.getMin())))
                                                    == zone
                                            ? 1
                                            : 0)
                                    .toArray()));
                }
            }
            return RobustFit.leftBy(
                    parts.stream()
                            .flatMap(part -> factors.stream()
                                    .map(factor -> IntStream.range(0, part.length)
                                            .mapToDouble(k -> part[k] * factor[k])
                                            .toArray()))
                            .toList(),
                    excess);
        }

        double leftByDerivatives(Direction axis) {
            Stream<double[]> slopes = Field.ALL.stream().map(field -> sample.column(at -> at.slope(axis, field)));
            Stream<double[]> transports =
                    Stream.of(Equation.values()).map(equation -> sample.column(at -> at.transport(equation, axis, 0)));
            return RobustFit.leftBy(Stream.concat(slopes, transports).toList(), excess);
        }
    }
}
