package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.PrimitiveRow;

/**
 * The frame (U, n, e) of an observer: a boost of rapidity a along the normal, sinh a = un, and then one of rapidity b
 * along the tangent, sinh b = ut / cosh a. Rapidities are only ever subtracted, in a form that cancels nothing.
 */
final class MovingFrame {
    private double sinhA;
    private double coshA;
    private double sinhB;
    private double coshB;

    double normal() {
        return sinhA;
    }

    double tangent() {
        return coshA * sinhB;
    }

    /** Moves to the weighted mean of two four-velocities. */
    void moveToMean(PrimitiveRow left, double leftWeight, PrimitiveRow right, double rightWeight, int i) {
        double leftW = cosh(left.normal[i]);
        double rightW = cosh(right.normal[i]);
        double turn = coshMinusOne(sinhOfDifference(left.tangent[i] / leftW, right.tangent[i] / rightW));
        double relative = cosh(sinhOfDifference(left.normal[i], right.normal[i])) + turn * (leftW * rightW);
        double norm = Math.sqrt(
                leftWeight * leftWeight + rightWeight * rightWeight + 2 * relative * (leftWeight * rightWeight));
        moveTo(
                (leftWeight * left.normal[i] + rightWeight * right.normal[i]) / norm,
                (leftWeight * left.tangent[i] + rightWeight * right.tangent[i]) / norm);
    }

    /** Moves to the observer whose four-velocity in this frame is (un, ut). */
    void boost(double un, double ut) {
        double lorentz = Math.sqrt(1 + (un * un + ut * ut));
        moveTo(lorentz * sinhA + un * coshA, (lorentz * coshA + un * sinhA) * sinhB + ut * coshB);
    }

    /** Adds the moments of one half, times {@code scale}, in this frame's components. */
    void addTo(FrameMoments sum, PrimitiveRow states, RestFrameHalf half, int i, double scale) {
        double un = states.normal[i];
        double w = cosh(un);
        double sinh = sinhOfDifference(un, sinhA);
        double cosh = cosh(sinh);
        double across = sinhOfDifference(states.tangent[i] / w, sinhB);
        double turn = coshMinusOne(across);
        double u0 = cosh + turn * w * coshA;
        double u1 = sinh - turn * w * sinhA;
        double u2 = w * across;
        double n0 = sinh + turn * un * coshA;
        double n1 = cosh - turn * un * sinhA;
        double n2 = un * across;
        double e0 = coshA * across;
        double e1 = -sinhA * across;
        double e2 = 1 + turn;
        sum.n0 += scale * (half.n0 * u0 + half.n1 * n0);
        sum.n1 += scale * (half.n0 * u1 + half.n1 * n1);
        sum.n2 += scale * (half.n0 * u2 + half.n1 * n2);
        sum.t00 += scale * component(half, u0, n0, e0, u0, n0, e0);
        sum.t01 += scale * component(half, u0, n0, e0, u1, n1, e1);
        sum.t02 += scale * component(half, u0, n0, e0, u2, n2, e2);
        sum.t11 += scale * component(half, u1, n1, e1, u1, n1, e1);
        sum.t12 += scale * component(half, u1, n1, e1, u2, n2, e2);
        sum.t22 += scale * component(half, u2, n2, e2, u2, n2, e2);
    }

    private static double component(
            RestFrameHalf half, double ua, double na, double ea, double ub, double nb, double eb) {
        return half.t00 * ua * ub + half.t01 * (ua * nb + na * ub) + half.t11 * na * nb + half.t22 * ea * eb;
    }

    private void moveTo(double un, double ut) {
        sinhA = un;
        coshA = cosh(un);
        sinhB = ut / coshA;
        coshB = cosh(sinhB);
    }

    /** sinh(x - y) from sinh x and sinh y. */
    private static double sinhOfDifference(double x, double y) {
        return x * y > 0 ? (x - y) * (x + y) / (x * cosh(y) + y * cosh(x)) : x * cosh(y) - y * cosh(x);
    }

    private static double cosh(double sinh) {
        return Math.sqrt(1 + sinh * sinh);
    }

    private static double coshMinusOne(double sinh) {
        return sinh * sinh / (1 + cosh(sinh));
    }
}
