package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.HalfSpace;

/** The particle flow and the stress-energy tensor of one face's half, in the frame (U, n, e) of docs/method.md. */
final class RestFrameHalf {
    double n0;
    double n1;
    double t00;
    double t01;
    double t11;
    double t22;

    /** Takes the particles that move in the direction {@code sign}, +1 or -1. */
    void set(PrimitiveRow states, double sign, HalfSpace half, int i) {
        double rho = states.rho[i];
        double inverseW = half.inverseW[i];
        double speed = sign * states.normal[i] * inverseW;
        boolean major = speed > 0;
        double count = major ? 1 - half.minorCount[i] : half.minorCount[i];
        double energy = major ? half.energy[i] - half.minorEnergy[i] : half.minorEnergy[i];
        double crossing = rho * half.crossing[i];
        double ratio = half.theta[i] * inverseW;
        double spread = ratio * (1 + ratio);
        double pressure = states.p[i] * count;
        n0 = rho * count;
        n1 = sign * crossing * (1 + ratio) * inverseW;
        t00 = rho * (count + energy);
        t01 = sign * crossing * (1 + 3 * spread);
        t11 = pressure - crossing * speed * (1 + 2 * spread);
        t22 = pressure + crossing * speed * spread;
    }
}
