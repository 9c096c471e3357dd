package dev.synge.solver.internal.flux;

import dev.synge.solver.EquationOfState;
import dev.synge.solver.Kernels;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.function.Function;

/**
 * Makes a flux from the moments of Maxwell-Juttner distributions, and so for the Synge gas alone.
 *
 * @param name the scheme's name
 * @param tolerance that of the moments, as a fraction of the full moment
 * @param flattensShocks as {@link Scheme.Factory#flattensShocks}
 * @param flux makes the flux from the moments, however they are integrated
 */
public record KineticFactory(
        String name, double tolerance, boolean flattensShocks, Function<JoinedHalves, FaceFlux> flux)
        implements Scheme.Factory {
    public static IllegalArgumentException refusal(String scheme, EquationOfState gas) {
        return new IllegalArgumentException("the scheme " + scheme + " cannot run " + gas
                + "; the kinetic fluxes are moments of the Maxwell-Juttner distribution, whose gas is Synge's,"
                + " while hllc, hll and llf run every gas");
    }

    /** Checks the gas too, since a scheme that wraps this factory need not pass {@link #runs} on. */
    @Override
    public FaceFlux create(Kernels kernels, int capacity) {
        EquationOfState gas = KernelSet.of(kernels).gas();
        if (!runs(gas)) {
            throw refusal(name, gas);
        }
        return flux.apply(JoinedHalves.of(kernels, capacity, tolerance));
    }

    @Override
    public boolean runs(EquationOfState gas) {
        return gas.equals(EquationOfState.SYNGE);
    }
}
