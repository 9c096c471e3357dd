package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.PrimitiveRow;

/**
 * The Landau frame (2.2) of the joined moments. With m = T^0i and S = T^ij, its energy density eps and velocity v obey
 * (S + eps) v = m and eps = T^00 - m.v. From above, Newton's method on eps converges monotonically.
 */
public class LandauKernels {
    protected static final double TOLERANCE = 1e-10;

    /** Rounding costs eps about (T^00 / eps)^3 units in the last place; this many of e's are acceptable. */
    protected static final double ROUNDING_ALLOWED = 1e6;

    /** Reads T; writes an upper bound on eps from the traces of T and T^2, exact when the stress is isotropic. */
    public void guess(Moments joined, double[] eps, int n) {
        for (int i = 0; i < n; i++) {
            double t00 = joined.t00[i];
            double t01 = joined.t01[i];
            double t02 = joined.t02[i];
            double t11 = joined.t11[i];
            double t12 = joined.t12[i];
            double t22 = joined.t22[i];
            double trace = t00 - (t11 + t22);
            double mixed = t12 * t12 - fma(t01, t01, t02 * t02);
            double square = fma(t00, t00, fma(t11, t11, fma(t22, t22, mixed + mixed)));
            eps[i] = (trace + Math.sqrt(6.0 * square - (trace + trace) * trace)) * (1.0 / 3);
        }
    }

    /** Reads T; advances eps in place by one Newton step. */
    public void newtonStep(Moments joined, double[] eps, int n) {
        for (int i = 0; i < n; i++) {
            double guess = eps[i];
            double t01 = joined.t01[i];
            double t02 = joined.t02[i];
            double t12 = joined.t12[i];
            double a = joined.t11[i] + guess;
            double b = joined.t22[i] + guess;
            double det = a * b - t12 * t12;
            double normal = b * t01 - t12 * t02;
            double tangent = a * t02 - t12 * t01;
            double residual = (joined.t00[i] - guess) * det - fma(t01, normal, t02 * tangent);
            eps[i] = fma(residual / (det * det - fma(normal, normal, tangent * tangent)), det, guess);
        }
    }

    /**
     * Reads N, T and eps; writes rho and the four-velocity to {@code out}, and e to {@code energy}. The margin is
     * positive where they have converged and kept their digits.
     */
    public void finish(Moments joined, double[] eps, PrimitiveRow out, double[] energy, double[] margin, int n) {
        for (int i = 0; i < n; i++) {
            double guess = eps[i];
            double t00 = joined.t00[i];
            double t01 = joined.t01[i];
            double t02 = joined.t02[i];
            double t12 = joined.t12[i];
            double a = joined.t11[i] + guess;
            double b = joined.t22[i] + guess;
            double det = a * b - t12 * t12;
            double normal = b * t01 - t12 * t02;
            double tangent = a * t02 - t12 * t01;
            double scale = 1.0 / Math.sqrt(det * det - fma(normal, normal, tangent * tangent));
            double lorentz = det * scale;
            double un = normal * scale;
            double ut = tangent * scale;
            double step = lorentz * ((t00 - guess) * lorentz - fma(t01, un, t02 * ut));
            double rho = lorentz * joined.n0[i] - fma(un, joined.n1[i], ut * joined.n2[i]);
            double heat = guess - rho + step;
            out.rho[i] = rho;
            out.normal[i] = un;
            out.tangent[i] = ut;
            energy[i] = heat / rho;
            double digits = guess * guess * fma(heat, ROUNDING_ALLOWED, guess + guess) - t00 * t00 * t00;
            boolean converged = Math.abs(step) < TOLERANCE * guess && rho > 0.0 && heat > 0.0;
            margin[i] = converged ? digits : 0.0;
        }
    }

    /**
     * Reads rho, e and k, the fit {@code THETA_FIT} at e; writes the states' p, enthalpy and index. The heat capacity
     * is that of {@code SyngeLaw}, with g = f k.
     */
    public void thermodynamics(double[] energy, double[] thetaFit, PrimitiveRow states, int n) {
        for (int i = 0; i < n; i++) {
            double e = energy[i];
            double k = thetaFit[i];
            double rho = states.rho[i];
            double f = fma(e, k, 1.5);
            double heatCapacity = fma(f, 3.0 - f - (k + k), 3.0);
            double inverse = 1.0 / (f * heatCapacity);
            double theta = e * heatCapacity * inverse;
            states.p[i] = rho * theta;
            states.enthalpy[i] = fma(rho, e + theta, rho);
            states.index[i] = fma(f, inverse, 1.0);
        }
    }
}
