package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.solver.internal.flux.FittedRules;
import dev.synge.solver.internal.flux.SbgkFlux;
import dev.synge.verification.problem.internal.SolverParts;

/**
 * One flux on one row of faces.
 *
 * @param scheme a built-in scheme's name, or {@link #TRIPLE}
 * @param dimensions 1 or 2
 * @param regime the gas
 * @param kernel scalar or vector
 * @param digits the quadrature's tolerance is 10 to minus this; 0 leaves the scheme's default
 */
public record FluxCase(String scheme, int dimensions, Regime regime, KernelKind kernel, int digits) {
    /** The faces in a row. */
    public static final int FACES = 256;

    /** sBGK with its half-space moments by the triple quadrature. */
    public static final String TRIPLE = "sbgk-triple";

    /** Returns the flux. */
    public FaceFlux flux() {
        if (scheme.equals(TRIPLE)) {
            FittedRules rules = new FittedRules(tolerance());
            return new SbgkFlux(TripleIntegral.halves(
                    kernel.kernels(), FACES, theta -> rules.rule(FittedRules.number(digits, theta, 0, false))));
        }
        Scheme chosen = digits == 0
                ? SolverParts.scheme(scheme)
                : scheme.equals("bgk") ? Schemes.bgk(tolerance()) : Schemes.sbgk(tolerance());
        return chosen.factory().create(kernel.kernels(), FACES);
    }

    /** Returns the faces. */
    public Faces faces() {
        return regime.faces(dimensions, FACES);
    }

    /** Returns the tolerance, if it is not the default. */
    public double tolerance() {
        return Double.parseDouble("1e-" + digits);
    }

    /** Returns a name that stays the same from run to run. */
    public String name() {
        return scheme + " flux, " + dimensions + "D, " + regime.label() + ", " + kernel.label()
                + (digits == 0 ? "" : ", tolerance 1e-" + digits);
    }
}
