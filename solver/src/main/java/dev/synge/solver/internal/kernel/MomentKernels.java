package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.PrimitiveRow;

/** The half-space moments of the paper's Section 5.2, in the closed forms of docs/method.md. */
public class MomentKernels {
    /** The series serves up to this W - 1, the end of the fit {@code STATE_DENSITY}. */
    public static final double SERIES_THRESHOLD = 1;

    /** Up to this exponent z the integral runs over the core below W, and beyond it over the tail. */
    public static final double CORE_EXPONENT = 4;

    protected static final int FIT_TERMS = GasFits.STATE_DENSITY.length;

    /** The powers of z in the last of the m_k. They suffice up to {@code CORE_EXPONENT}. */
    protected static final int LAST_TERMS = 16;

    protected static final double[] RECURRENCE = new double[FIT_TERMS + LAST_TERMS];
    protected static final double[] WEIGHTS = new double[FIT_TERMS];

    /** The coefficients of the last r_k, in rising powers of z. */
    protected static final double[] LAST_TERM = new double[LAST_TERMS];

    static {
        // m_k, the integral of s^(2k+2) exp(z (1 - s^2)) over [0, 1], obeys m_k = (2 z m_(k+1) + 1) / (2k + 3).
        // With m_k = scale_k r_k that is one multiply-add: r_k = z r_(k+1) + RECURRENCE[k].
        double scale = 1;
        for (int k = 0; k < RECURRENCE.length; k++) {
            if (k < FIT_TERMS) {
                WEIGHTS[k] = GasFits.STATE_DENSITY[k] * scale;
            }
            scale *= k + 1.5;
            RECURRENCE[k] = 0.5 / scale;
        }
        System.arraycopy(RECURRENCE, FIT_TERMS - 1, LAST_TERM, 0, LAST_TERMS);
    }

    /**
     * Reads rho, un and p; writes theta, zeta, threshold, inverseW, exponent and speed of {@code out}. The margin is
     * positive where {@link #coreBySeries} is accurate.
     */
    public void kinematics(PrimitiveRow states, HalfSpace out, double[] margin, int n) {
        for (int i = 0; i < n; i++) {
            double rho = states.rho[i];
            double p = states.p[i];
            double un = states.normal[i];
            double w = Math.sqrt(fma(un, un, 1.0));
            double thermal = 1.0 / (rho * p);
            double kinetic = 1.0 / fma(w, w, w);
            double zeta = rho * thermal * rho;
            double inverseW = fma(w, kinetic, kinetic);
            double threshold = un * un * (w * kinetic);
            double exponent = threshold * zeta;
            out.theta[i] = p * thermal * p;
            out.zeta[i] = zeta;
            out.threshold[i] = threshold;
            out.inverseW[i] = inverseW;
            out.exponent[i] = exponent;
            out.speed[i] = Math.abs(un) * inverseW;
            margin[i] = threshold < SERIES_THRESHOLD ? CORE_EXPONENT - exponent : 0.0;
        }
    }

    /**
     * Reads the half's theta, and exp(-z). Its energy and crossing come with the fits {@code ENERGY_FIT} and
     * {@code CROSSING} at theta, and leave with their own values.
     */
    public void thermodynamics(double[] decay, HalfSpace half, int n) {
        for (int i = 0; i < n; i++) {
            double theta = half.theta[i];
            half.energy[i] = theta * fma(theta, half.energy[i], 1.5);
            half.crossing[i] = Math.sqrt(theta * half.crossing[i]) * decay[i];
        }
    }

    /** Reads z; writes the last r_k that {@link #coreBySeries} needs, as a sum of cubics. */
    public void lastTerm(double[] z, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double x = z[i];
            double square = x * x;
            double cube = square * x;
            double fourth = square * square;
            double sum = 0.0;
            for (int k = LAST_TERMS - 4; k >= 0; k -= 4) {
                double linear = fma(x, LAST_TERM[k + 1], LAST_TERM[k]);
                sum = fma(sum, fourth, fma(cube, LAST_TERM[k + 3], fma(square, LAST_TERM[k + 2], linear)));
            }
            out[i] = sum;
        }
    }

    /**
     * Reads the last term, and the half's exponent, threshold and speed; writes its coreCount and coreEnergy. With
     * E - 1 = T s^2 and T = W - 1, the count is a polynomial in T whose coefficients hold the m_k, which recur stably
     * downwards. The same recurrence gives the energy from that polynomial's derivative.
     */
    public void coreBySeries(double[] lastTerm, HalfSpace half, int n) {
        for (int i = 0; i < n; i++) {
            double z = half.exponent[i];
            double threshold = half.threshold[i];
            double term = lastTerm[i];
            double slope = term * WEIGHTS[FIT_TERMS - 1];
            term = fma(z, term, RECURRENCE[FIT_TERMS - 2]);
            double count = fma(slope, threshold, term * WEIGHTS[FIT_TERMS - 2]);
            for (int k = FIT_TERMS - 3; k >= 0; k--) {
                term = fma(z, term, RECURRENCE[k]);
                slope = fma(slope, threshold, count);
                count = fma(count, threshold, term * WEIGHTS[k]);
            }
            double root = Math.sqrt(threshold);
            double w = threshold + 1.0;
            half.coreCount[i] = (z + z) * root * count;
            half.coreEnergy[i] =
                    threshold * (root * fma(threshold + threshold, slope, 3.0 * count) - half.speed[i] * w * w);
        }
    }

    /**
     * One Gauss node of the core integrals in t = sinh(rapidity / 4), which makes E a polynomial. Reads the half's
     * threshold and zeta; writes the node's E - 1, its factor, and the exponent of its decay.
     */
    public void coreNode(
            HalfSpace half, double node, double weight, double[] kinetic, double[] factor, double[] exponent, int n) {
        for (int i = 0; i < n; i++) {
            double threshold = half.threshold[i];
            double zeta = half.zeta[i];
            double endSquared = 0.5 * Math.sqrt(fma(threshold, 0.5, 1.0)) - 0.5;
            double squared = endSquared * (node * node);
            double energy = 8.0 * fma(squared, squared, squared);
            double measure = 4.0 * weight * Math.sqrt(endSquared / (1.0 + squared));
            kinetic[i] = energy;
            factor[i] = zeta * measure * energy * (energy + 2.0) * (energy + 1.0);
            exponent[i] = zeta * (energy - threshold);
        }
    }

    /** Reads what {@link #coreNode} wrote, with the exponent's decay; adds to the half's coreCount and coreEnergy. */
    public void addCoreNode(double[] kinetic, double[] factor, double[] decay, HalfSpace half, int n) {
        for (int i = 0; i < n; i++) {
            double count = factor[i] * decay[i];
            half.coreCount[i] = half.coreCount[i] + count;
            half.coreEnergy[i] = fma(count, kinetic[i], half.coreEnergy[i]);
        }
    }

    /**
     * The minor half is half of the gas, less the core and less the drift of the particles above W. Reads the half's
     * kinematics, thermodynamics and core; writes its minorCount and minorEnergy.
     */
    public void minorFromCore(HalfSpace half, int n) {
        for (int i = 0; i < n; i++) {
            double theta = half.theta[i];
            double threshold = half.threshold[i];
            double speed = half.speed[i];
            double w = threshold + 1.0;
            double scale = half.crossing[i] * half.zeta[i];
            double drift = fma(theta + theta, w + theta, w * w);
            double hot = fma(theta, fma(threshold + theta, 6.0, 4.0), w * fma(threshold, 3.0, 1.0));
            double driftEnergy = fma(theta, hot, w * w * threshold);
            half.minorCount[i] = 0.5 - scale * fma(speed, drift, half.coreCount[i]);
            half.minorEnergy[i] = 0.5 * half.energy[i] - scale * fma(speed, driftEnergy, half.coreEnergy[i]);
        }
    }

    /**
     * Reads the half's kinematics and crossing; adds one node of the rule for t exp(-t), with E = W + theta t, to its
     * minorCount and minorEnergy. Nothing cancels.
     */
    public void addTailNode(HalfSpace half, double node, double weight, int n) {
        for (int i = 0; i < n; i++) {
            double threshold = half.threshold[i];
            double inverseW = half.inverseW[i];
            double kinetic = fma(half.theta[i], node, threshold);
            double energy = kinetic + 1.0;
            double below = fma(half.speed[i], energy, Math.sqrt(kinetic * (kinetic + 2.0)));
            double above = energy * inverseW * fma(energy, inverseW, 1.0);
            double count = weight * half.crossing[i] * above / below;
            half.minorCount[i] = half.minorCount[i] + count;
            half.minorEnergy[i] = fma(count, kinetic, half.minorEnergy[i]);
        }
    }

    /**
     * Reads the states, and the half with its minor part. Writes to {@code out} the sum of {@code base} and the moments of
     * the particles that move in the direction {@code sign}, +1 or -1. These are the rest-frame moments of
     * docs/method.md with the boost along the normal worked in, and then boosted along the tangent.
     */
    public void addHalf(PrimitiveRow states, double sign, HalfSpace half, Moments base, Moments out, int n) {
        for (int i = 0; i < n; i++) {
            double rho = states.rho[i];
            double un = states.normal[i];
            double w = half.threshold[i] + 1.0;
            double inverseW = half.inverseW[i];
            double sinh = states.tangent[i] * inverseW;
            double cosh = Math.sqrt(fma(sinh, sinh, 1.0));

            double minorCount = half.minorCount[i];
            double minorEnergy = half.minorEnergy[i];
            boolean major = sign * un > 0.0;
            double count = major ? 1.0 - minorCount : minorCount;
            double mass = rho * count;
            double energy = fma(rho, major ? half.energy[i] - minorEnergy : minorEnergy, mass);
            double pressure = states.p[i] * count;

            double crossing = sign * rho * half.crossing[i];
            double vn = un * inverseW;
            double ratio = half.theta[i] * inverseW;
            double particles = fma(crossing, ratio, crossing);
            double spread = particles * ratio;
            double density = fma(mass, w, particles * vn);
            out.n0[i] = base.n0[i] + cosh * density;
            out.n1[i] = base.n1[i] + fma(mass, un, particles);
            out.n2[i] = base.n2[i] + sinh * density;

            double momentum = fma(energy + pressure, un, w * fma(spread, 4.0, crossing));
            double flow = w * momentum - spread;
            double t22 = fma(spread, vn, pressure);
            double t00 = fma(un, momentum, fma(vn, crossing + (spread + spread), energy));
            double across = sinh * (t00 + t22);
            out.t00[i] = base.t00[i] + fma(sinh, across, t00);
            out.t01[i] = base.t01[i] + cosh * flow;
            out.t02[i] = base.t02[i] + cosh * across;
            out.t11[i] = base.t11[i] + fma(un, momentum, pressure);
            out.t12[i] = base.t12[i] + sinh * flow;
            out.t22[i] = base.t22[i] + fma(sinh, across, t22);
        }
    }
}
