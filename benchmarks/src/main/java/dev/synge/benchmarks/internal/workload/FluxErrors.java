package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Conserved;
import dev.synge.solver.Kernels;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.solver.internal.flux.BgkFlux;
import dev.synge.solver.internal.flux.JoinedHalves;
import dev.synge.solver.internal.flux.KineticFactory;
import dev.synge.solver.internal.flux.MomentumRule;
import dev.synge.verification.problem.internal.SolverParts;
import java.util.HashMap;
import java.util.Map;

/**
 * Measures fluxes against the same formulas with every integral taken by a converged triple quadrature. A flux without
 * integrals is its own reference, in its scalar form; the solver's tests compare it with the published formula.
 */
public final class FluxErrors {
    private static final MomentumRule CONVERGED = MomentumRule.converged();

    private final Map<FluxCase, Faces> references = new HashMap<>();

    /** Returns the largest error of any component at any face, in units of the two sides' mean energy density. */
    public double of(FluxCase flux) {
        String formula = flux.scheme().equals(FluxCase.TRIPLE) ? "sbgk" : flux.scheme();
        Faces truth = references.computeIfAbsent(
                new FluxCase(formula, flux.dimensions(), flux.regime(), KernelKind.SCALAR, 0),
                key -> evaluate(reference(SolverParts.scheme(formula), key.dimensions()), key.faces()));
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

    static FaceFlux reference(Scheme scheme, int dimensions) {
        if (!(scheme.factory() instanceof KineticFactory kinetic)) {
            return scheme.factory().create(Kernels.scalar(), FluxCase.FACES);
        }
        // The moments' integrand is a cubic in the mass and a quadratic in cos phi, so few nodes are exact there.
        MomentumRule moments = MomentumRule.of(CONVERGED.cut(), CONVERGED.rapidities(), 4, 3);
        JoinedHalves halves = TripleIntegral.halves(Kernels.fastest(), FluxCase.FACES, theta -> moments);
        if (!scheme.equals(Schemes.BGK)) {
            return kinetic.flux().apply(halves);
        }
        MomentumRule planar = MomentumRule.of(CONVERGED.cut(), CONVERGED.rapidities(), 40, 1);
        return new BgkFlux(halves, always(dimensions == 2 ? CONVERGED : planar));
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
}
