package dev.synge.benchmarks.internal;

import dev.synge.benchmarks.internal.jmh.FluxBenchmark;
import dev.synge.benchmarks.internal.jmh.FluxStageBenchmark;
import dev.synge.benchmarks.internal.jmh.PairBenchmark;
import dev.synge.benchmarks.internal.workload.FaceSource;
import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.FluxErrors;
import dev.synge.benchmarks.internal.workload.FluxStage;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.PairCase;
import dev.synge.benchmarks.internal.workload.Regime;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The cost of one interface.
 *
 * @param machine where it was measured
 * @param effort how
 * @param fluxes every scheme at its default tolerance, and both BGK fluxes at others
 * @param stages the parts of the sBGK flux
 * @param pairs the full BGK scheme against sBGK
 * @param unsettled the cases that are left out, because their times did not settle
 */
public record FluxCosts(
        Machine machine,
        Effort effort,
        List<Flux> fluxes,
        List<Stage> stages,
        List<Pair> pairs,
        List<String> unsettled) {
    /** The tolerance at which the two BGK fluxes are compared, as digits. */
    public static final int HEADLINE_DIGITS = 6;

    /**
     * One flux.
     *
     * @param what the case
     * @param timing per interface
     * @param error the largest deviation from a converged quadrature, in units of the energy density
     */
    public record Flux(FluxCase what, Timing timing, double error) {}

    /**
     * One part of the sBGK flux.
     *
     * @param stage the part
     * @param kernel scalar or vector
     * @param timing per interface
     */
    public record Stage(FluxStage stage, KernelKind kernel, Timing timing) {}

    /**
     * One comparison of the two BGK schemes.
     *
     * @param what the case
     * @param timing per interface, or per cell update
     */
    public record Pair(PairCase what, PairedTiming timing) {}

    /** Measures all cases. */
    public static FluxCosts measure(Jmh jmh) {
        return measure(jmh, flux -> true, pair -> true, KernelKind.available());
    }

    /** Measures the ratios of the two BGK schemes with the fastest kernels, and nothing else. */
    public static FluxCosts measureRatios(Jmh jmh) {
        return measure(jmh, flux -> false, pair -> pair.kernel() == KernelKind.fastest(), List.of());
    }

    /** Measures some of the pairs and fluxes, and sBGK's stages with some kernels. */
    static FluxCosts measure(
            Jmh jmh, Predicate<FluxCase> wanted, Predicate<PairCase> wantedPair, List<KernelKind> staged) {
        List<PairCase> pairCases = pairCases().stream().filter(wantedPair).toList();
        List<FluxCase> fluxCases = cases().stream().filter(wanted).toList();
        jmh.expect(pairCases.size() + fluxCases.size() + staged.size() * FluxStage.values().length);
        List<Pair> pairs = pairCases.stream()
                .flatMap(pair -> jmh.measurePair(forJmh(pair)).map(timing -> new Pair(pair, timing)).stream())
                .toList();
        FluxErrors errors = new FluxErrors();
        List<Flux> fluxes = fluxCases.stream()
                .flatMap(flux ->
                        jmh.measure(forJmh(flux)).map(timing -> new Flux(flux, timing, errors.of(flux))).stream())
                .toList();
        List<Stage> stages = new ArrayList<>();
        for (KernelKind kernel : staged) {
            for (FluxStage stage : FluxStage.values()) {
                JmhCase what = new JmhCase(
                        "stages of sbgk, " + kernel.label(),
                        stage.label() + ", " + kernel.label(),
                        FluxStageBenchmark.class,
                        Map.of("stage", stage, "kernel", kernel),
                        FluxCase.FACES);
                jmh.measure(what).ifPresent(timing -> stages.add(new Stage(stage, kernel, timing)));
            }
        }
        return new FluxCosts(Machine.here(), jmh.effort(), fluxes, stages, pairs, jmh.unsettled());
    }

    private static List<PairCase> pairCases() {
        List<PairCase> cases = new ArrayList<>();
        for (boolean wholeStep : new boolean[] {false, true}) {
            for (KernelKind kernel : wholeStep ? List.of(KernelKind.fastest()) : KernelKind.available()) {
                Stream.of(FaceSource.values())
                        .filter(source -> source.isReal() || !wholeStep)
                        .forEach(source -> cases.add(new PairCase(source, wholeStep, kernel)));
            }
        }
        return cases;
    }

    private static JmhCase forJmh(PairCase pair) {
        Map<String, ?> parameters = Map.of(
                "source",
                pair.source(),
                "wholeStep",
                pair.wholeStep(),
                "kernel",
                pair.kernel(),
                "digits",
                HEADLINE_DIGITS);
        return new JmhCase("ratios", pair.name(), PairBenchmark.class, parameters, 1);
    }

    static JmhCase forJmh(FluxCase flux) {
        String group = flux.digits() == 0 ? flux.scheme() + " flux, " : flux.dimensions() + "D fluxes by tolerance, ";
        Map<String, ?> parameters = Map.of(
                "scheme",
                flux.scheme(),
                "dimensions",
                flux.dimensions(),
                "regime",
                flux.regime(),
                "kernel",
                flux.kernel(),
                "digits",
                flux.digits());
        return new JmhCase(group + flux.kernel().label(), flux.name(), FluxBenchmark.class, parameters, FluxCase.FACES);
    }

    /** Cases that are compared follow each other, so that a drift of the machine's speed spoils no ratio. */
    static List<FluxCase> cases() {
        List<FluxCase> cases = new ArrayList<>();
        for (KernelKind kernel : KernelKind.available()) {
            for (int dimensions = 1; dimensions <= 2; dimensions++) {
                for (Regime regime : Regime.values()) {
                    for (Scheme scheme : Schemes.all()) {
                        cases.add(new FluxCase(scheme.name(), dimensions, regime, kernel, 0));
                    }
                }
                for (int digits :
                        kernel == KernelKind.VECTOR ? List.of(3, HEADLINE_DIGITS, 9) : List.of(HEADLINE_DIGITS)) {
                    cases.add(new FluxCase("sbgk", dimensions, Regime.WARM, kernel, digits));
                    cases.add(new FluxCase("bgk", dimensions, Regime.WARM, kernel, digits));
                }
            }
            cases.add(new FluxCase(FluxCase.TRIPLE, 2, Regime.WARM, kernel, HEADLINE_DIGITS));
        }
        return cases;
    }
}
