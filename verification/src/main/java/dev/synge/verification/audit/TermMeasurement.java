package dev.synge.verification.audit;

import dev.synge.verification.audit.Term.Equation;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.internal.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Measures each term of the equations that a code solves, as docs/terms.md describes. */
final class TermMeasurement {
    private static final int CELLS = 1000;
    private static final int CELLS_FOR_A_GAS = 200;

    /** Each grid has three runs, whose lengths are in the ratio 1 : 2 : 100. */
    private static final int RUNS_A_GRID = 3;

    private final TestCase testCase;
    private final Claims claims;
    private final CodeUnderTest code;
    private final List<Double> seconds;
    private final Gas gas;
    private final List<CellList> first = new ArrayList<>();

    private record Rates(List<RateSample.Cells> cells, double order, RateSample fine, List<EquationFit> fits) {
        List<EquationFit> wrong() {
            return fits.stream().filter(fit -> !fit.right()).toList();
        }
    }

    TermMeasurement(TestCase testCase, Claims claims, CodeUnderTest code, List<Double> seconds) {
        this.testCase = testCase;
        this.claims = claims;
        this.code = code;
        this.seconds = seconds;
        gas = new TabulatedGas(claims.gas());
    }

    /** Returns nothing if the output has too few digits. */
    Optional<ProblemResult> judge() throws RunFailure {
        first.add(code.cells(testCase, run(0, 0), seconds));
        double rounding = RunCells.rounding(first.get(0));
        if (rounding > Threshold.SIX_DIGITS.value()) {
            return Optional.empty();
        }
        first.add(code.cells(testCase, run(1, 0), seconds));
        boolean manyDigits = rounding <= Threshold.NEGLIGIBLE.value();
        Rates rates = measure(manyDigits ? 1 : 2);
        double offset = rates.cells().get(1).offset();
        if (offset > Threshold.TYPED_DIGITS.value()
                && rates.cells().get(0).offset() < Math.pow(2, Threshold.STALLED.value()) * offset) {
            return Optional.of(without(
                    Reason.WRONG_STATE,
                    String.format(
                            Locale.ROOT,
                            "after almost no time the output differs from the initial data by %.1e on both grids, so no term can be measured",
                            offset)));
        }
        if (manyDigits && !rates.wrong().stream().allMatch(EquationFit::isConstant)) {
            // A recovery that stops at a tolerance cannot follow so small a change. A wrong term shows in a longer run
            // too.
            Rates longer = measure(2);
            if (longer.wrong().isEmpty()) {
                rates = longer;
            } else if (!areAlike(rates, longer)) {
                return Optional.of(without(
                        Reason.NOISE,
                        String.format(
                                Locale.ROOT,
                                "the rates of change are off by a fraction of %.1e in the shortest runs and %.1e in longer ones, as when the recovery of the primitive variables stops too early",
                                rates.fine().largestResidual(),
                                longer.fine().largestResidual())));
            }
        }
        Rates found = rates;
        return Optional.of(
                found.wrong().isEmpty()
                        ? result(found)
                        : otherClock(found).or(() -> otherGas(found)).orElseGet(() -> result(found)));
    }

    private Rates measure(int later) throws RunFailure {
        List<RateSample.Cells> cells = new ArrayList<>();
        for (int grid = 0; grid < 2; grid++) {
            CellList late = code.cells(testCase, run(grid, later), seconds);
            cells.add(RateSample.Cells.of(
                    testCase.problem(),
                    first.get(grid),
                    late,
                    run(grid, later).time() - run(grid, 0).time(),
                    CELLS));
        }
        RateSample coarse = cells.get(0).with(gas);
        RateSample fine = cells.get(1).with(gas);
        // The length of the longer runs leaves an error of first order.
        double order = later == 2 ? 1 : Math.min(2, claims.order());
        return new Rates(
                cells,
                order,
                fine,
                fine.equations().stream()
                        .map(equation -> EquationFit.of(equation, coarse, fine, order))
                        // The finest cells change so little that a loose tolerance in the recovery looks like a wrong
                        // form.
                        .map(fit -> testCase.name().equals(Entry.FINE_TERMS) ? fit.withoutForms() : fit)
                        .toList());
    }

    private Run run(int grid, int number) {
        return testCase.runs().get(RUNS_A_GRID * grid + number);
    }

    private static boolean areAlike(Rates one, Rates other) {
        return one.fine().largestResidual()
                <= Threshold.GROWTH.value() * other.fine().largestResidual();
    }

    /** If every term of every equation is off by one factor, it is the time that is wrong. */
    private Optional<ProblemResult> otherClock(Rates rates) {
        RateSample fine = rates.fine();
        double factor = RobustFit.coefficients(List.of(fine.exact(Equation.MASS, 0)), fine.excess(Equation.MASS, 0))[0];
        double left = EquationFit.largestResidual(fine.slowedBy(1 + factor), rates.order());
        return Optional.of(without(
                        Reason.WRONG_TIME,
                        String.format(
                                Locale.ROOT,
                                "in runs that are shorter than a step, everything changes at %.3f times the right rate",
                                Math.abs(1 + factor))))
                .filter(result -> explainsAll(left, rates));
    }

    /** Another gas changes the momenta and the energy that the output stands for, and so seems to change their terms. */
    private Optional<ProblemResult> otherGas(Rates rates) {
        RateSample.Cells few = rates.cells().get(1).fewer(CELLS_FOR_A_GAS);
        ToDoubleFunction<Gas> left = other -> EquationFit.largestResidual(few.with(other), rates.order());
        double gamma = new BrentOptimizer(1e-5, 1e-5)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(value -> left.applyAsDouble(Gas.ideal(value))),
                        GoalType.MINIMIZE,
                        new SearchInterval(1.05, 2))
                .getPoint();
        Gas best = Stream.of(
                        Gas.SYNGE, Gas.TAUB_MATHEWS, Gas.RYU_CHATTOPADHYAY, Gas.ideal(Math.rint(1000 * gamma) / 1000))
                .min(Comparator.comparingDouble(left))
                .orElseThrow();
        return Optional.of(without(Reason.WRONG_GAS, "smooth data change as they would with " + best.description()))
                .filter(result -> explainsAll(
                        EquationFit.largestResidual(rates.cells().get(1).with(best), rates.order()), rates));
    }

    /** One cause is preferred to several wrong terms, if it leaves no more than they do. */
    private static boolean explainsAll(double left, Rates rates) {
        double whole =
                rates.fits().stream().mapToDouble(EquationFit::residual).max().orElseThrow();
        double leftByTerms =
                rates.fits().stream().mapToDouble(EquationFit::left).max().orElseThrow();
        return left <= Threshold.CONSTANT.value() * whole
                && left <= Math.max(Threshold.GROWTH.value() * leftByTerms, Threshold.EXPLAINED.value() * whole);
    }

    private ProblemResult without(Reason reason, String text) {
        return ProblemResult.of(
                testCase.problem(),
                List.of(ProblemResult.fault(Finding.Subject.ERROR, reason, text)),
                seconds,
                List.of(),
                List.of());
    }

    private ProblemResult result(Rates rates) {
        // A constant factor is the surest finding, and of those the one that changes its equation most.
        List<EquationFit> fits = rates.fits().stream()
                .sorted(Comparator.comparing(EquationFit::right)
                        // The mass has no source, so a fault in it shows that what looks like a wrong source is a wrong
                        // area.
                        .thenComparing(fit -> !(testCase.entry().geometry().isCurved()
                                && fit.equation() == Equation.MASS
                                && !fit.right()))
                        .thenComparing(fit -> !fit.isConstant())
                        .thenComparingDouble(fit -> fit.right() ? 0 : -fit.residual()))
                .toList();
        List<Term> terms = fits.stream()
                .flatMap(fit -> fit.terms().stream()
                        .sorted(Comparator.comparingDouble(
                                term -> term.isWrong() ? -Math.abs(term.measured() - term.expected()) : 0)))
                .sorted(Comparator.comparing(term -> !term.isWrong()))
                .toList();
        List<Illustration> pictures = fits.stream()
                .flatMap(fit -> fit.terms().stream()
                        .filter(terms.get(0)::equals)
                        .filter(Term::isWrong)
                        .map(term -> picture(rates.fine(), fit, term)))
                .toList();
        return ProblemResult.of(
                testCase.problem(), fits.stream().map(TermMeasurement::finding).toList(), seconds, terms, pictures);
    }

    private static Finding finding(EquationFit fit) {
        String named =
                fit.terms().stream().filter(Term::isWrong).map(Term::sentence).collect(Collectors.joining("; "));
        String residual = String.format(
                Locale.ROOT,
                "the residual of the %s equation is %.1e, at order %.1f",
                fit.equation().words(),
                fit.residual(),
                Math.rint(10 * fit.order()) / 10 + 0.0);
        return new Finding(
                Finding.Subject.ORDER,
                Optional.empty(),
                fit.right() ? Finding.Status.MET : Finding.Status.MISSED,
                fit.order(),
                Threshold.STALLED.value(),
                named.isEmpty() ? residual : named,
                fit.right() ? Reason.WITHIN_LIMIT : named.isEmpty() ? Reason.WRONG_RATE : Reason.WRONG_TERM);
    }

    /** The slope of the points is the error of the coefficient. A correct code has them all on the line. */
    private static Illustration picture(RateSample sample, EquationFit fit, Term term) {
        int shown = Math.min(300, sample.points().size());
        double[] exact = Arrays.copyOf(sample.column(at -> at.value(term, fit.restMass())), shown);
        double[] ends = {
            Arrays.stream(exact).min().orElseThrow(), Arrays.stream(exact).max().orElseThrow()
        };
        return new Illustration.Graph(
                "The error in the " + term.equation().words() + " equation follows one term",
                term.words() + ", exact",
                "the code's rate minus the exact one",
                List.of(
                        new Illustration.Line("a correct code", ends, new double[2]),
                        new Illustration.Line(
                                "cells of this code",
                                exact,
                                Arrays.copyOf(sample.excess(term.equation(), fit.restMass()), shown))));
    }
}
