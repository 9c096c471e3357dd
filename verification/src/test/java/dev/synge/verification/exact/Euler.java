package dev.synge.verification.exact;

/** The Euler equations, to test exact solutions against. */
final class Euler {
    private Euler() {}

    /** Returns (D, mx, my, E), its flux along x and its flux along y. */
    static double[][] densitiesAndFlux(Gas gas, FluidState s) {
        double w = s.rho() * gas.at(s.theta()).enthalpy();
        double lorentz = s.lorentz();
        return new double[][] {
            {s.rho() * lorentz, w * lorentz * s.ux(), w * lorentz * s.uy(), w * lorentz * lorentz - s.p()},
            {s.rho() * s.ux(), w * s.ux() * s.ux() + s.p(), w * s.ux() * s.uy(), w * lorentz * s.ux()},
            {s.rho() * s.uy(), w * s.uy() * s.ux(), w * s.uy() * s.uy() + s.p(), w * lorentz * s.uy()}
        };
    }
}
