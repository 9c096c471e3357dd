package dev.synge.verification.gates;

import static dev.synge.solver.flux.Schemes.BGK;
import static dev.synge.solver.flux.Schemes.BGK_TYPE;
import static dev.synge.solver.flux.Schemes.KFVS;
import static dev.synge.solver.flux.Schemes.LLF;
import static dev.synge.solver.flux.Schemes.SBGK;

import dev.synge.solver.Limiter;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.report.internal.paper.PrintedColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All gates of the build. Each row must meet the limits of its case file, which any correct code should. The numbers here
 * are regression pins, from Synge's own results: an error is pinned at the measured one times {@link #MARGIN}; a smooth
 * order at the design order less 0.1, or less 0.2 where coarse grids clip the extrema; any other about 0.1 below the measured.
 */
final class Catalogue {
    private static final double MARGIN = 1.1;

    private Catalogue() {}

    static List<GateCheck> all() {
        List<GateCheck> usual = usual();
        List<String> pinnedApart = slow().stream().map(GateCheck::name).toList();
        Stream<GateCheck> smooth = usual.stream()
                .flatMap(Catalogue::withSmoothLimiter)
                .filter(check -> !pinnedApart.contains(check.name()));
        return Stream.of(usual.stream(), smooth, slow().stream())
                .flatMap(rows -> rows)
                .toList();
    }

    /** The ordinary build has the rows that are quick, and the first of the others that each scheme or fault needs. */
    static List<GateCheck> byDay() {
        List<String> needed = Stream.concat(
                        Stream.of(Fault.values()).map(fault -> fault.caughtBy),
                        Stream.of("Limits: vortex with bgk", "Limits: cold-collision with bgk"))
                .toList();
        return usual().stream()
                .filter(check -> !check.trial().isSlow() || needed.contains(check.name()))
                .toList();
    }

    private static List<GateCheck> usual() {
        return Stream.of(published(), everyScheme(), smooth(), shocks(), paper(), conservation(), hardProblems())
                .flatMap(List::stream)
                .toList();
    }

    /** Every built-in problem that the solver can hold, with its own gas, grids and default scheme. */
    private static List<GateCheck> published() {
        return Problems.names().stream()
                .filter(name -> Problems.builtIn(name).fitsSolver())
                .<GateCheck>map(name -> new LimitCheck(GateGroup.PUBLISHED, Trial.asPublished(name)))
                .toList();
    }

    /** The vortex, for every direction at once, and the collisions, in which a scheme may fail to form its shocks. */
    private static List<GateCheck> everyScheme() {
        List<GateCheck> checks = new ArrayList<>();
        for (Scheme scheme : Schemes.all()) {
            if (scheme != SBGK) {
                checks.add(new LimitCheck(
                        GateGroup.SMOOTH, Trial.of("vortex", scheme).upTo(scheme == BGK ? 2 : 3)));
            }
            checks.add(new LimitCheck(GateGroup.ROBUSTNESS, Trial.of("cold-collision", scheme)));
            checks.add(new LimitCheck(GateGroup.ROBUSTNESS, Trial.of("collision", scheme, 50, 100, 200)));
        }
        return checks;
    }

    /** The smooth limiter must pass every shock and robustness gate of sBGK, with the same limits unless it has a row. */
    private static Stream<GateCheck> withSmoothLimiter(GateCheck check) {
        if (check instanceof ConvergenceCheck gate
                && gate.group() != GateGroup.SMOOTH
                && gate.trial().numerics().scheme() == SBGK) {
            return Stream.of(
                    new ConvergenceCheck(gate.group(), gate.trial().smooth(), gate.minOrder(), gate.maxError()));
        }
        if (check instanceof ConservationCheck gate && gate.trial().numerics().scheme() == SBGK) {
            return Stream.of(new ConservationCheck(gate.trial().smooth()));
        }
        return check instanceof PlateauCheck gate
                ? Stream.of(new PlateauCheck(gate.trial().smooth()))
                : Stream.empty();
    }

    static GateCheck named(String name) {
        return all().stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<GateCheck> slow() {
        return List.of(
                smooth(Trial.of("sine-2d", BGK), 1.8, 1.80e-5),
                smooth(Trial.of("sine-2d", KFVS), 1.9, 1.65e-5),
                smooth(Trial.of("sine-2d", BGK_TYPE), 1.9, 1.19e-5),
                smooth(Trial.of("sine-2d", LLF), 1.9, 2.12e-5),
                // Rounding decides which slopes are dropped, and moves this error by 5%: more than van Leer's pin
                // leaves.
                hard(Trial.of("gamer-mixed", SBGK).smooth(), 0.5, 1.30e-2),
                example("perturbed-tube", 0.6, 2.05e-2),
                example("blast", 0.55, 6.55e-2),
                example("riemann-2d-1", 0.7, 2.72e-3),
                example("riemann-2d-2", 0.4, 9.08e-3),
                example("riemann-2d-3", 0.4, 5.52e-2),
                example("implosion", 0.25, 5.25e-1),
                // Each grid adds eddies at the jet's edge, so the order of vy is only 0.19, and not half of rho's.
                new ConvergenceCheck(
                        GateGroup.PAPER,
                        Trial.of("jet", SBGK),
                        0.4,
                        MARGIN * 1.08e-1,
                        List.of(new Criterion(Criterion.Measure.MIN_ORDER, Field.VY, 0.15))));
    }

    /** Thin shells and shear keep these below their final order; with the strongest shear, far below. */
    private static List<GateCheck> hardProblems() {
        return List.of(
                hard(Trial.of("marti-mueller-1", SBGK), 0.65, 2.87e-2),
                hard(Trial.of("marti-mueller-2", SBGK), 0.6, 3.48e-2),
                hard(Trial.of("mignone-bodo-1", SBGK), 0.6, 1.36e-2),
                hard(Trial.of("mignone-bodo-2", SBGK), 0.8, 1.32e-2),
                hard(Trial.of("mignone-bodo-3", SBGK), 0.65, 2.87e-2),
                hard(Trial.of("tangential-0-0.9", SBGK), 0.6, 4.71e-2),
                hard(Trial.of("tangential-0-0.99", SBGK), 0.65, 6.76e-2),
                hard(Trial.of("tangential-0.9-0", SBGK), 0.3, 1.92e-1),
                hard(Trial.of("tangential-0.9-0.9", SBGK), 0.7, 7.83e-2),
                hard(Trial.of("tangential-0.9-0.99", SBGK), 0.8, 4.76e-2),
                hard(Trial.of("tangential-0.99-0", SBGK), 0.25, 1.14e-1),
                hard(Trial.of("tangential-0.99-0.9", SBGK, 800, 1600, 3200, 6400), 0.25, 1.14e-1),
                hard(Trial.of("tangential-0.99-0.99", SBGK), 0.4, 9.62e-2),
                hard(Trial.of("wu-tang-tube", SBGK), 0.5, 3.97e-2),
                hard(Trial.of("collision", SBGK), 0.8, 8.84),
                hard(Trial.of("wall-heating", SBGK), 0.8, 388),
                hard(Trial.of("near-vacuum", SBGK), 0.4, 3.53e-3),
                hard(Trial.of("vacuum", SBGK), 0.4, 4.72e-3),
                hard(Trial.of("gamer-ultra", SBGK), 0.7, 9.79e-2),
                hard(Trial.of("gamer-mixed", SBGK), 0.5, 1.23e-2),
                hard(Trial.of("del-zanna-bucciantini", SBGK, 32, 64, 128), 0.3, 9.64e-2),
                hard(Trial.of("wu-tang-2d", SBGK, 32, 64, 128), 0.3, 1.61e-3),
                smooth(Trial.of("wu-tang-sine", SBGK), 1.9, 9.97e-9),
                smooth(
                        Trial.of(
                                Problems.builtIn("isentropic-pulse")
                                        .withGas(Gas.SYNGE)
                                        .withTime(0.4),
                                SBGK),
                        1.9,
                        1.33e-5),
                new PlateauCheck(Trial.of("collision", SBGK, 100, 200, 400)),
                new PlateauCheck(Trial.of("wall-heating", SBGK, 100, 200, 400)));
    }

    private static List<GateCheck> conservation() {
        List<GateCheck> checks = new ArrayList<>();
        for (Scheme scheme : Schemes.all()) {
            for (String box : List.of("periodic-box", "walled-box")) {
                checks.add(new ConservationCheck(
                        scheme == BGK ? Trial.of(box, scheme, 12, 24) : Trial.of(box, scheme, 24, 48)));
            }
        }
        return checks;
    }

    private static List<GateCheck> smooth() {
        return List.of(
                smooth(Trial.of("sine-1d", SBGK), 1.9, 7.32e-6),
                smooth(Trial.of("sine-2d", SBGK, 25, 50, 100, 200), 1.8, 7.22e-5),
                independent(
                        GateGroup.SMOOTH,
                        Trial.of("vortex", SBGK, 32, 64, 128, 256),
                        1.68e-3,
                        4.17e-4,
                        9.08e-5,
                        1.94e-5),
                smooth(Trial.of("sound-cold", SBGK), 1.9, 1.09e-5),
                smooth(Trial.of("sound-warm", SBGK), 1.9, 1.26e-5),
                smooth(Trial.of("sound-hot", SBGK), 1.9, 1.30e-5),
                smooth(Trial.of("sound-2d", SBGK), 1.9, 7.46e-5),
                smooth(Trial.of("sound-sheared", SBGK), 1.9, 1.47e-5),
                smooth(Trial.of("sine-2d", SBGK, 50, 100, 200).smooth(), 1.9, 1.42e-6),
                smooth(Trial.of("standing-wave", SBGK), 1.9, 7.38e-11),
                smooth(Trial.of("sound-warm", BGK), 1.9, 1.25e-5),
                smooth(Trial.of("sound-2d", BGK, 32, 64, 128), 1.8, 3.00e-4),
                smooth(Trial.of("sound-warm", KFVS), 1.9, 1.26e-5),
                smooth(Trial.of("sound-warm", BGK_TYPE), 1.9, 1.20e-5),
                smooth(Trial.of("sound-warm", LLF), 1.9, 1.26e-5),
                smooth(Trial.of("sound-warm", SBGK).with(Limiter.MC), 1.9, 1.03e-5),
                smooth(Trial.of("sound-warm", SBGK).with(Limiter.MINMOD), 1.8, 2.70e-5),
                smooth(Trial.of("sound-warm", SBGK).with(Limiter.NONE), 1.9, 4.97e-6));
    }

    private static List<GateCheck> shocks() {
        return List.of(
                shock(Trial.of("riemann-1", SBGK), 0.9, 1.97e-3),
                shock(Trial.of("riemann-2", SBGK), 0.7, 4.50e-3),
                shock(Trial.of("riemann-3", SBGK), 0.8, 8.35e-3),
                shock(Trial.of("riemann-3", BGK), 0.8, 8.61e-3),
                shock(Trial.of("riemann-3", KFVS), 0.8, 8.96e-3),
                shock(Trial.of("riemann-3", BGK_TYPE), 0.8, 8.17e-3),
                shock(Trial.of("riemann-3", LLF), 0.8, 9.61e-3),
                shock(Trial.of("shear-tube", SBGK), 0.65, 3.42e-3),
                prototype("riemann-1", 1.47e-2, 7.61e-3, 3.89e-3, 1.97e-3),
                prototype("riemann-2", 2.22e-2, 1.33e-2, 7.32e-3, 4.50e-3),
                prototype("riemann-3", 5.65e-2, 2.64e-2, 1.50e-2, 8.35e-3));
    }

    /** The paper does not define its BGK-type scheme, and no reading of it comes within 5%. */
    private static List<GateCheck> paper() {
        return PrintedColumn.ALL.stream()
                .filter(column -> !column.maximumNorm())
                .<GateCheck>flatMap(column -> (column.table() == 2 ? Stream.of(3, 5) : Stream.of(5))
                        .map(rows -> TableCheck.of(column, rows, column.scheme().equals("bgk-type") ? 0.2 : 0.05)))
                .toList();
    }

    private static GateCheck smooth(Trial trial, double minOrder, double measuredError) {
        return new ConvergenceCheck(GateGroup.SMOOTH, trial, minOrder, MARGIN * measuredError);
    }

    private static GateCheck shock(Trial trial, double minOrder, double measuredError) {
        return new ConvergenceCheck(GateGroup.SHOCKS, trial, minOrder, MARGIN * measuredError);
    }

    private static GateCheck hard(Trial trial, double minOrder, double measuredError) {
        return new ConvergenceCheck(GateGroup.ROBUSTNESS, trial, minOrder, MARGIN * measuredError);
    }

    /** These have no exact solution, so each grid is compared with the next, up to about the paper's size. */
    private static GateCheck example(String problem, double minOrder, double measuredError) {
        return new ConvergenceCheck(GateGroup.PAPER, Trial.of(problem, SBGK), minOrder, MARGIN * measuredError);
    }

    /** The errors, to three digits, of a prototype of the scheme that shares no code with this one. It is not kept. */
    private static GateCheck prototype(String problem, Double... errors) {
        return new TableCheck(
                GateGroup.SHOCKS, "Separate implementation", Trial.of(problem, SBGK), List.of(errors), 0.02);
    }

    /** The errors of this scheme against a separate implementation of the exact solution. */
    private static GateCheck independent(GateGroup group, Trial trial, Double... errors) {
        return new TableCheck(group, "Separate exact solution", trial, List.of(errors), 0.02);
    }
}
