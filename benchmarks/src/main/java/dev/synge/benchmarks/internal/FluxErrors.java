package dev.synge.benchmarks.internal;

import dev.synge.solver.Conserved;
import dev.synge.solver.Kernels;
import dev.synge.solver.State;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.flux.BgkFlux;
import dev.synge.solver.internal.flux.BgkTypeFlux;
import dev.synge.solver.internal.flux.JoinedHalves;
import dev.synge.solver.internal.flux.KfvsFlux;
import dev.synge.solver.internal.flux.MomentumRule;
import dev.synge.solver.internal.flux.SbgkFlux;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Measures fluxes against the same formulas with every integral taken by a converged triple quadrature. */
final class FluxErrors {
    private static final MomentumRule CONVERGED = MomentumRule.converged();

    private final Map<FluxCase, Faces> references = new HashMap<>();

    /** Returns the largest error of any component at any face, in units of the two sides' mean energy density. */
    double of(FluxCase flux) {
        String formula = flux.scheme().equals(FluxCase.TRIPLE) ? "sbgk" : flux.scheme();
        Faces truth = references.computeIfAbsent(
                new FluxCase(formula, flux.dimensions(), flux.regime(), KernelKind.SCALAR, 0),
                key -> evaluate(reference(key), key.faces()));
        Faces faces = evaluate(flux.flux(), flux.faces());
        double worst = 0;
        for (int i = 0; i < faces.count; i++) {
            Conserved a = faces.flux.get(i);
            Conserved b = truth.flux.get(i);
            double error = Math.max(
                    Math.max(Math.abs(a.mass() - b.mass()), Math.abs(a.energy() - b.energy())),
                    Math.max(Math.abs(a.momentumX() - b.momentumX()), Math.abs(a.momentumY() - b.momentumY())));
            double energy = SyngeGas.conserved(faces.left.get(i)).energy()
                    + SyngeGas.conserved(faces.right.get(i)).energy();
            worst = Math.max(worst, 2 * error / energy);
        }
        return worst;
    }

    private static Faces evaluate(FaceFlux flux, Faces faces) {
        flux.begin(faces);
        flux.finish(faces);
        return faces;
    }

    private static FaceFlux reference(FluxCase flux) {
        // The moments' integrand is a cubic in the mass and a quadratic in cos phi, so few nodes are exact there.
        MomentumRule moments = MomentumRule.of(CONVERGED.cut(), CONVERGED.rapidities(), 4, 3);
        JoinedHalves halves = TripleIntegral.halves(Kernels.fastest(), FluxCase.FACES, theta -> moments);
        return switch (flux.scheme()) {
            case "sbgk" -> new SbgkFlux(halves);
            case "kfvs" -> new KfvsFlux(halves);
            case "bgk-type" -> new BgkTypeFlux(halves);
            case "bgk" ->
                new BgkFlux(
                        halves,
                        always(
                                flux.dimensions() == 2
                                        ? CONVERGED
                                        : MomentumRule.of(CONVERGED.cut(), CONVERGED.rapidities(), 40, 1)));
            case "llf" ->
                Scheme.of("llf", FluxErrors::laxFriedrichs).factory().create(Kernels.scalar(), FluxCase.FACES);
            default -> throw new IllegalArgumentException("no reference for the flux " + flux.scheme());
        };
    }

    private static BgkFlux.RuleChoice always(MomentumRule rule) {
        return new BgkFlux.RuleChoice() {
            @Override
            public int choose(Faces faces, int i, double omega) {
                return 0;
            }

            @Override
            public MomentumRule rule(int number) {
                return rule;
            }
        };
    }

    /** LLF has no integral, so its reference is the paper's formula as printed. */
    private static Conserved laxFriedrichs(State left, State right) {
        double alpha = Math.max(SyngeGas.fastestSpeed(left), SyngeGas.fastestSpeed(right));
        ToDoubleFunction<ToDoubleFunction<Conserved>> component = part -> 0.5
                * (part.applyAsDouble(SyngeGas.flux(left))
                        + part.applyAsDouble(SyngeGas.flux(right))
                        - alpha
                                * (part.applyAsDouble(SyngeGas.conserved(right))
                                        - part.applyAsDouble(SyngeGas.conserved(left))));
        return new Conserved(
                component.applyAsDouble(Conserved::mass),
                component.applyAsDouble(Conserved::momentumX),
                component.applyAsDouble(Conserved::momentumY),
                component.applyAsDouble(Conserved::energy));
    }
}
