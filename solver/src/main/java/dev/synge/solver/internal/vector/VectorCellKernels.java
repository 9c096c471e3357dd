package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.CellKernels;
import jdk.incubator.vector.DoubleVector;

/** The twin of {@link CellKernels}, operation for operation. */
final class VectorCellKernels extends CellKernels {
    @Override
    public void update(
            double[] old,
            int at,
            double[] xFlux,
            double xRatio,
            double[] below,
            double[] above,
            double yRatio,
            double[] out,
            int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, old, at + i)
                    .sub(fromArray(LANES, xFlux, i + 1)
                            .sub(fromArray(LANES, xFlux, i))
                            .mul(xRatio)
                            .add(fromArray(LANES, above, i + 1)
                                    .sub(fromArray(LANES, below, i + 1))
                                    .mul(yRatio)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void average(double[] a, double[] b, int at, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, a, at + i).add(fromArray(LANES, b, i)).mul(0.5).intoArray(out, i);
        }
    }

    @Override
    public void admissibility(ConservedRow cells, int at, double[] margin, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector mass = fromArray(LANES, cells.mass, at + i);
            DoubleVector normal = fromArray(LANES, cells.normal, at + i);
            DoubleVector tangent = fromArray(LANES, cells.tangent, at + i);
            DoubleVector energy = fromArray(LANES, cells.energy, at + i);
            DoubleVector heat = energy.sub(mass)
                    .mul(energy.add(mass))
                    .sub(normal.mul(normal).add(tangent.mul(tangent)));
            broadcast(LANES, 0.0)
                    .blend(
                            heat,
                            mass.compare(GT, 0.0)
                                    .and(energy.compare(GT, 0.0))
                                    .and(heat.compare(LT, mass.mul(mass).mul(LARGEST_Q))))
                    .intoArray(margin, i);
        }
    }

    @Override
    public void invariants(ConservedRow cells, int at, Unknowns out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector d = fromArray(LANES, cells.mass, at + i);
            DoubleVector e = fromArray(LANES, cells.energy, at + i);
            DoubleVector mn = fromArray(LANES, cells.normal, at + i);
            DoubleVector mt = fromArray(LANES, cells.tangent, at + i);
            DoubleVector inverse = broadcast(LANES, 1.0).div(d);
            DoubleVector mSquared = mn.mul(mn).add(mt.mul(mt));
            e.sub(d).mul(e.add(d)).sub(mSquared).mul(inverse).mul(inverse).intoArray(out.q, i);
            mSquared.mul(inverse).mul(inverse).intoArray(out.sSquared, i);
            inverse.intoArray(out.inverseMass, i);
        }
    }

    @Override
    public void guess(ConservedRow cells, int at, Unknowns out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector mass = fromArray(LANES, cells.mass, at + i);
            DoubleVector normal = fromArray(LANES, cells.normal, at + i);
            DoubleVector tangent = fromArray(LANES, cells.tangent, at + i);
            DoubleVector energy = fromArray(LANES, cells.energy, at + i);
            DoubleVector inverseMass = broadcast(LANES, 1.0).div(mass);
            DoubleVector momentumSquared = normal.mul(normal).add(tangent.mul(tangent));
            DoubleVector q = energy.sub(mass)
                    .mul(energy.add(mass))
                    .sub(momentumSquared)
                    .mul(inverseMass)
                    .mul(inverseMass);
            DoubleVector sSquared = momentumSquared.mul(inverseMass).mul(inverseMass);
            DoubleVector inertia = q.fma(1.85, 1.0).add(sSquared);
            DoubleVector qPlusKnee = q.add(16.0);
            DoubleVector b = q.mul(3.0)
                    .mul(inertia)
                    .sub(sSquared.mul(qPlusKnee))
                    .div(qPlusKnee.mul(inertia))
                    .add(6.0);
            q.intoArray(out.q, i);
            sSquared.intoArray(out.sSquared, i);
            inverseMass.intoArray(out.inverseMass, i);
            q.div(b.fma(q, broadcast(LANES, 2.25)).sqrt().add(1.5)).intoArray(out.theta, i);
        }
    }

    @Override
    public void newtonStep(Unknowns unknowns, boolean last, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, unknowns.theta, i);
            DoubleVector sSquared = fromArray(LANES, unknowns.sSquared, i);
            DoubleVector e = theta.mul(fromArray(LANES, unknowns.energyByTheta, i));
            DoubleVector heatCapacity = fromArray(LANES, unknowns.heatCapacity, i);
            DoubleVector h = e.add(theta).add(1.0);
            DoubleVector inertia = h.fma(h, sSquared);
            DoubleVector thetaSSquared = theta.mul(sSquared);
            DoubleVector residual = e.mul(e.add(2.0))
                    .sub(fromArray(LANES, unknowns.q, i))
                    .mul(inertia)
                    .sub(theta.mul(thetaSSquared));
            DoubleVector rise = e.fma(heatCapacity, heatCapacity).mul(inertia).sub(thetaSSquared);
            DoubleVector slope = rise.fma(inertia, thetaSSquared.mul(theta).mul(h.fma(heatCapacity, h)));
            DoubleVector step = residual.mul(-0.5).mul(inertia).div(slope);
            theta.add(step).intoArray(unknowns.theta, i);
            if (last) {
                heatCapacity.add(1.0).fma(step, h).intoArray(unknowns.enthalpy, i);

                theta.mul(CONVERGED).sub(step.abs()).intoArray(unknowns.margin, i);
            }
        }
    }

    @Override
    public void primitives(ConservedRow cells, int at, Unknowns unknowns, PrimitiveRow out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector h = fromArray(LANES, unknowns.enthalpy, i);
            DoubleVector heatCapacity = fromArray(LANES, unknowns.heatCapacity, i);
            DoubleVector inverse = broadcast(LANES, 1.0).div(h.mul(heatCapacity));
            DoubleVector scale = fromArray(LANES, unknowns.inverseMass, i).mul(inverse.mul(heatCapacity));
            DoubleVector un = fromArray(LANES, cells.normal, at + i).mul(scale);
            DoubleVector ut = fromArray(LANES, cells.tangent, at + i).mul(scale);
            DoubleVector rho = fromArray(LANES, cells.mass, at + i)
                    .div(un.mul(un).add(ut.mul(ut)).add(1.0).sqrt());
            rho.intoArray(out.rho, at + i);
            un.intoArray(out.normal, at + i);
            ut.intoArray(out.tangent, at + i);
            rho.mul(fromArray(LANES, unknowns.theta, i)).intoArray(out.p, at + i);
            rho.mul(h).intoArray(out.enthalpy, at + i);
            inverse.fma(h, broadcast(LANES, 1.0)).intoArray(out.index, at + i);
        }
    }

    @Override
    public void temperature(PrimitiveRow states, double[] theta, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, states.p, i).div(fromArray(LANES, states.rho, i)).intoArray(theta, i);
        }
    }

    @Override
    public void thermodynamics(Unknowns gas, PrimitiveRow states, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, states.p, i)
                    .fma(fromArray(LANES, gas.energyByTheta, i).add(1.0), fromArray(LANES, states.rho, i))
                    .intoArray(states.enthalpy, i);
            broadcast(LANES, 1.0)
                    .div(fromArray(LANES, gas.heatCapacity, i))
                    .add(1.0)
                    .intoArray(states.index, i);
        }
    }

    @Override
    public void densities(PrimitiveRow states, ConservedRow out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector un = fromArray(LANES, states.normal, i);
            DoubleVector ut = fromArray(LANES, states.tangent, i);
            DoubleVector lorentz = un.mul(un).add(ut.mul(ut)).add(1.0).sqrt();
            DoubleVector inertia = fromArray(LANES, states.enthalpy, i).mul(lorentz);
            fromArray(LANES, states.rho, i).mul(lorentz).intoArray(out.mass, i);
            inertia.mul(un).intoArray(out.normal, i);
            inertia.mul(ut).intoArray(out.tangent, i);
            inertia.mul(lorentz).sub(fromArray(LANES, states.p, i)).intoArray(out.energy, i);
        }
    }

    @Override
    public void speeds(PrimitiveRow states, ConservedRow densities, int at, double[] flow, double[] fastest, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector p = fromArray(LANES, states.p, at + i);
            DoubleVector ut = fromArray(LANES, states.tangent, at + i);
            DoubleVector enthalpy = fromArray(LANES, states.enthalpy, at + i);
            DoubleVector gammaP = fromArray(LANES, states.index, at + i).mul(p);
            DoubleVector root =
                    gammaP.mul(ut.mul(ut).fma(enthalpy.sub(gammaP), enthalpy)).sqrt();
            DoubleVector speed = fromArray(LANES, densities.normal, at + i)
                    .abs()
                    .div(fromArray(LANES, densities.energy, at + i).add(p));
            speed.intoArray(flow, i);
            speed.fma(root, gammaP).div(speed.fma(gammaP, root)).intoArray(fastest, i);
        }
    }

    @Override
    public void crossingRate(
            double[] xFlow,
            double[] xFastest,
            double xCells,
            double[] yFlow,
            double[] yFastest,
            double yCells,
            double[] out,
            int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector x = fromArray(LANES, xFastest, i).mul(xCells);
            DoubleVector y = fromArray(LANES, yFastest, i).mul(yCells);
            DoubleVector diagonal = fromArray(LANES, xFlow, i)
                    .mul(xCells)
                    .add(fromArray(LANES, yFlow, i).mul(yCells));
            DoubleVector straight = y.blend(x, x.compare(GT, y));
            DoubleVector acoustic =
                    diagonal.fma(broadcast(LANES, -0.4), x.add(y)).mul(1 / 1.8);
            DoubleVector oblique = acoustic.blend(diagonal, diagonal.compare(GT, acoustic));
            straight.blend(oblique, oblique.compare(GT, straight)).intoArray(out, i);
        }
    }
}
