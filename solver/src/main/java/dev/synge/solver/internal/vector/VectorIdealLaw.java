package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.gas.IdealLaw;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.CellKernels.Unknowns;
import jdk.incubator.vector.DoubleVector;

/** The twin of {@link IdealLaw}, operation for operation. */
final class VectorIdealLaw extends IdealLaw {
    VectorIdealLaw(IdealLaw scalar) {
        super(scalar);
    }

    @Override
    public void thermal(Unknowns gas, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            broadcast(LANES, f).intoArray(gas.energyByTheta, i);
            broadcast(LANES, f).intoArray(gas.heatCapacity, i);
        }
    }

    @Override
    public void complete(CellKernels cells, PrimitiveRow states, Unknowns unknowns, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, states.p, i)
                    .fma(broadcast(LANES, k), fromArray(LANES, states.rho, i))
                    .intoArray(states.enthalpy, i);
            broadcast(LANES, gamma).intoArray(states.index, i);
        }
    }

    @Override
    protected void guess(CellKernels cells, ConservedRow densities, int at, Unknowns out, int n) {
        cells.invariants(densities, at, out, n);
        double kSquared = k * k;
        double fSquared = f * f;
        double product = 4.0 * fSquared * kSquared;
        double scale = 0.5 / fSquared;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector q = fromArray(LANES, out.q, i);
            DoubleVector sSquared = fromArray(LANES, out.sSquared, i);
            DoubleVector linear = sSquared.mul(a).sub(q.mul(kSquared));
            DoubleVector hSquared = linear.fma(linear, q.mul(sSquared).mul(product))
                    .sqrt()
                    .sub(linear)
                    .fma(scale, 1.0);
            DoubleVector quadratic = hSquared.div(hSquared.add(sSquared)).add(a);
            q.div(quadratic.fma(q, broadcast(LANES, fSquared)).sqrt().add(f)).intoArray(out.theta, i);
        }
    }

    @Override
    protected void newtonStep(CellKernels cells, Unknowns unknowns, boolean last, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, unknowns.theta, i);
            DoubleVector sSquared = fromArray(LANES, unknowns.sSquared, i);
            DoubleVector h = theta.fma(k, 1.0);
            DoubleVector inertia = h.fma(h, sSquared);
            DoubleVector thetaH = theta.mul(h);
            DoubleVector half = theta.fma(a, f);
            DoubleVector residual =
                    half.add(f).mul(theta).sub(fromArray(LANES, unknowns.q, i)).fma(inertia, thetaH.mul(thetaH));
            DoubleVector slope = half.fma(inertia, thetaH.mul(h))
                    .fma(inertia, thetaH.mul(theta).mul(sSquared).mul(k));
            DoubleVector step = residual.mul(-0.5).mul(inertia).div(slope);
            DoubleVector next = theta.add(step);
            next.intoArray(unknowns.theta, i);
            if (last) {
                next.fma(k, 1.0).intoArray(unknowns.enthalpy, i);
                broadcast(LANES, f).intoArray(unknowns.heatCapacity, i);
                theta.mul(CellKernels.CONVERGED).sub(step.abs()).intoArray(unknowns.margin, i);
            }
        }
    }
}
