package dev.synge.solver.internal.gas;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.CellKernels.Unknowns;
import org.jspecify.annotations.Nullable;

/**
 * The ideal gas: e = f theta and h = 1 + k theta, with the constants f = 1 / (gamma - 1) and k = f + 1. The recovery's
 * equation (see {@link CellKernels}) becomes 2 f theta + (a + h^2 / (h^2 + S^2)) theta^2 = Q, with a = f^2 - 1. Written
 * so, it has no cancellation even at gamma = 2, where a is 0.
 */
public class IdealLaw extends GasLaw {
    /** Up to this gamma the guess is good to 2.4%, and three steps converge. At 2 it is good to 20%, and five do. */
    private static final double STIFF_GAMMA = 1.75;

    protected final double f;
    protected final double k;
    protected final double a;
    protected final double gamma;

    public IdealLaw(double gamma) {
        super("the ideal gas with gamma = " + gamma, gamma <= STIFF_GAMMA ? 3 : 5);
        if (!(gamma > 1 && gamma <= 2)) {
            throw new IllegalArgumentException("gamma must be above 1 and at most 2, but is " + gamma);
        }
        this.gamma = gamma;
        f = 1 / (gamma - 1);
        k = f + 1;
        a = (f - 1) * k;
    }

    /** For the twin. */
    protected IdealLaw(IdealLaw scalar) {
        this(scalar.gamma);
    }

    @Override
    public final double energy(double theta) {
        return f * theta;
    }

    @Override
    public final double heatCapacity(double theta) {
        return f;
    }

    @Override
    public void thermal(Unknowns gas, int n) {
        for (int i = 0; i < n; i++) {
            gas.energyByTheta[i] = f;
            gas.heatCapacity[i] = f;
        }
    }

    /** This gas needs no temperature for that. */
    @Override
    public void complete(CellKernels cells, PrimitiveRow states, Unknowns unknowns, int n) {
        for (int i = 0; i < n; i++) {
            states.enthalpy[i] = fma(states.p[i], k, states.rho[i]);
            states.index[i] = gamma;
        }
    }

    /** Takes h^2 = 1 + y, where y = (k theta)^2 solves the equation of a hot gas, and then solves for theta. */
    @Override
    protected void guess(CellKernels cells, ConservedRow densities, int at, Unknowns out, int n) {
        cells.invariants(densities, at, out, n);
        double kSquared = k * k;
        double fSquared = f * f;
        double product = 4.0 * fSquared * kSquared;
        double scale = 0.5 / fSquared;
        for (int i = 0; i < n; i++) {
            double q = out.q[i];
            double sSquared = out.sSquared[i];
            // f^2 y^2 + (a S^2 - k^2 Q) y - k^2 Q S^2 = 0
            double linear = sSquared * a - q * kSquared;
            double hSquared = fma(Math.sqrt(fma(linear, linear, q * sSquared * product)) - linear, scale, 1.0);
            double quadratic = hSquared / (hSquared + sSquared) + a;
            out.theta[i] = q / (Math.sqrt(fma(quadratic, q, fSquared)) + f);
        }
    }

    @Override
    protected void newtonStep(CellKernels cells, Unknowns unknowns, boolean last, int n) {
        for (int i = 0; i < n; i++) {
            double theta = unknowns.theta[i];
            double sSquared = unknowns.sSquared[i];
            double h = fma(theta, k, 1.0);
            double inertia = fma(h, h, sSquared);
            double thetaH = theta * h;
            double half = fma(theta, a, f);
            double residual = fma((half + f) * theta - unknowns.q[i], inertia, thetaH * thetaH);
            double slope = fma(fma(half, inertia, thetaH * h), inertia, thetaH * theta * sSquared * k);
            double step = residual * -0.5 * inertia / slope;
            unknowns.theta[i] = theta + step;
            if (last) {
                unknowns.enthalpy[i] = fma(theta + step, k, 1.0);
                unknowns.heatCapacity[i] = f;
                unknowns.margin[i] = theta * CellKernels.CONVERGED - Math.abs(step);
            }
        }
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof IdealLaw ideal && ideal.gamma == gamma;
    }

    @Override
    public final int hashCode() {
        return Double.hashCode(gamma);
    }
}
