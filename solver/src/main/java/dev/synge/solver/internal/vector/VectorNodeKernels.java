package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.Distribution;
import dev.synge.solver.internal.kernel.FluxKernels;
import dev.synge.solver.internal.kernel.Moments;
import dev.synge.solver.internal.kernel.Node;
import dev.synge.solver.internal.kernel.NodeKernels;
import jdk.incubator.vector.DoubleVector;

/** The twin of {@link NodeKernels}, operation for operation. */
final class VectorNodeKernels extends NodeKernels {
    @Override
    public void frame(PrimitiveRow states, double[] energyFit, double[] crossing, Distribution out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, out.theta, i);
            DoubleVector zeta = broadcast(LANES, 1.0).div(theta);
            DoubleVector un = fromArray(LANES, states.normal, i);
            DoubleVector w = un.fma(un, broadcast(LANES, 1.0)).sqrt();
            DoubleVector sinh = fromArray(LANES, states.tangent, i).div(w);
            zeta.intoArray(out.zeta, i);
            un.intoArray(out.un, i);
            w.intoArray(out.w, i);
            sinh.intoArray(out.sinh, i);
            sinh.fma(sinh, broadcast(LANES, 1.0)).sqrt().intoArray(out.cosh, i);
            theta.mul(theta.fma(fromArray(LANES, energyFit, i), broadcast(LANES, 1.5)))
                    .intoArray(out.energy, i);
            fromArray(LANES, states.rho, i)
                    .mul(zeta.mul(fromArray(LANES, crossing, i)).sqrt())
                    .intoArray(out.norm, i);
        }
    }

    @Override
    public void seenEnergy(Distribution equilibrium, Distribution gas, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sinh = fromArray(LANES, gas.sinh, i);
            DoubleVector cosh = fromArray(LANES, gas.cosh, i);
            DoubleVector w = fromArray(LANES, equilibrium.w, i);
            DoubleVector un = fromArray(LANES, equilibrium.un, i);
            DoubleVector boosted = w.mul(fromArray(LANES, equilibrium.cosh, i)
                    .mul(cosh)
                    .sub(fromArray(LANES, equilibrium.sinh, i).mul(sinh)));
            DoubleVector lorentz = boosted.mul(fromArray(LANES, gas.w, i)).sub(un.mul(fromArray(LANES, gas.un, i)));
            lorentz.intoArray(gas.seenEnergy.constant, i);
            lorentz.intoArray(gas.seenEnergy.kinetic, i);
            boosted.mul(fromArray(LANES, gas.un, i))
                    .sub(un.mul(fromArray(LANES, gas.w, i)))
                    .intoArray(gas.seenEnergy.normal, i);
            w.mul(fromArray(LANES, equilibrium.cosh, i)
                            .mul(sinh)
                            .sub(fromArray(LANES, equilibrium.sinh, i).mul(cosh)))
                    .intoArray(gas.seenEnergy.tangent, i);
        }
    }

    @Override
    public void logDerivative(
            PrimitiveRow states,
            ConservedRow densities,
            FluxKernels.Linearised at,
            Distribution gas,
            ConservedRow change,
            double sign,
            Distribution.LinearForm out,
            int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector vn = fromArray(LANES, at.vn, i);
            DoubleVector vt = fromArray(LANES, at.vt, i);
            DoubleVector mass = fromArray(LANES, change.mass, i);
            DoubleVector energy = fromArray(LANES, change.energy, i);
            DoubleVector work = fromArray(LANES, at.byMomentum, i)
                    .mul(vn.fma(fromArray(LANES, change.normal, i), vt.mul(fromArray(LANES, change.tangent, i))));
            DoubleVector dp = fromArray(LANES, at.byMass, i)
                    .fma(mass, fromArray(LANES, at.byEnergy, i).mul(energy))
                    .sub(work);
            DoubleVector dvn = fromArray(LANES, change.normal, i)
                    .sub(vn.mul(energy.add(dp)))
                    .mul(fromArray(LANES, at.inverseEPlusP, i));
            DoubleVector dvt = fromArray(LANES, change.tangent, i)
                    .sub(vt.mul(energy.add(dp)))
                    .mul(fromArray(LANES, at.inverseEPlusP, i));
            DoubleVector cosh = fromArray(LANES, gas.cosh, i);
            DoubleVector lorentz = fromArray(LANES, gas.w, i).mul(cosh);
            DoubleVector dLogLorentz = lorentz.mul(lorentz).mul(vn.fma(dvn, vt.mul(dvt)));
            DoubleVector dLogRho = mass.div(fromArray(LANES, densities.mass, i)).sub(dLogLorentz);
            DoubleVector zeta = fromArray(LANES, gas.zeta, i).mul(sign);
            DoubleVector zetaDLogTheta =
                    zeta.mul(dp.div(fromArray(LANES, states.p, i)).sub(dLogRho));
            dLogRho.mul(sign)
                    .sub(zetaDLogTheta.mul(fromArray(LANES, gas.energy, i)))
                    .intoArray(out.constant, i);
            zetaDLogTheta.intoArray(out.kinetic, i);
            zeta.mul(cosh).mul(vn.fma(dLogLorentz, dvn)).intoArray(out.normal, i);
            zeta.mul(cosh).mul(lorentz).mul(dvt).intoArray(out.tangent, i);
        }
    }

    @Override
    public void halfSpace(Distribution gas, double sign, double cut, Node node, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector reach = fromArray(LANES, gas.theta, i).mul(cut);
            DoubleVector upper = reach.div(reach.add(2.0)).sqrt();
            DoubleVector edge = fromArray(LANES, gas.un, i)
                    .mul(-sign)
                    .div(fromArray(LANES, gas.w, i).add(1.0));
            DoubleVector within = upper.blend(edge, edge.compare(LT, upper));
            DoubleVector lower = upper.neg().blend(within, within.compare(GT, upper.neg()));
            upper.add(lower).mul(0.5 * sign).intoArray(node.middle, i);
            upper.sub(lower).mul(0.5).intoArray(node.halfWidth, i);
        }
    }

    @Override
    public void rapidity(Distribution gas, double position, double weight, Node node, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector halfWidth = fromArray(LANES, node.halfWidth, i);
            DoubleVector t = halfWidth.fma(broadcast(LANES, position), fromArray(LANES, node.middle, i));
            DoubleVector squared = t.mul(t);
            DoubleVector twice = broadcast(LANES, 2.0)
                    .div(broadcast(LANES, 1.0).sub(t).mul(t.add(1.0)).mul(squared.add(1.0)));
            DoubleVector stretch = twice.fma(squared, twice);
            DoubleVector inverseCosh = twice.mul(0.5)
                    .mul(broadcast(LANES, 1.0).sub(squared))
                    .mul(broadcast(LANES, 1.0).sub(squared));
            stretch.mul(squared).intoArray(node.coshMinusOne, i);
            stretch.mul(t).intoArray(node.sinh, i);
            fromArray(LANES, gas.theta, i).mul(inverseCosh).intoArray(node.massScale, i);
            halfWidth
                    .mul(weight)
                    .mul(fromArray(LANES, gas.norm, i))
                    .mul(stretch)
                    .mul(inverseCosh)
                    .intoArray(node.rapidityWeight, i);
            stretch.mul(squared).mul(fromArray(LANES, gas.zeta, i)).intoArray(node.rapidityDecay, i);
        }
    }

    @Override
    public void mass(Distribution gas, double position, double weight, Node node, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector massMinusOne = fromArray(LANES, node.massScale, i).mul(position);
            DoubleVector mass = massMinusOne.add(1.0);
            DoubleVector kinetic = fromArray(LANES, gas.theta, i)
                    .fma(broadcast(LANES, position), fromArray(LANES, node.coshMinusOne, i));
            DoubleVector normal = mass.mul(fromArray(LANES, node.sinh, i));
            DoubleVector energy = kinetic.add(1.0);
            kinetic.intoArray(node.kinetic, i);
            normal.intoArray(node.normal, i);
            massMinusOne.fma(mass, massMinusOne).sqrt().intoArray(node.transverse, i);
            fromArray(LANES, gas.w, i)
                    .fma(energy, fromArray(LANES, gas.un, i).mul(normal))
                    .intoArray(node.q0, i);
            fromArray(LANES, gas.un, i)
                    .fma(energy, fromArray(LANES, gas.w, i).mul(normal))
                    .intoArray(node.p1, i);
            mass.mul(weight)
                    .mul(fromArray(LANES, node.rapidityWeight, i))
                    .mul(fromArray(LANES, node.rapidityDecay, i))
                    .intoArray(node.weight, i);
        }
    }

    @Override
    public void evaluate(Distribution.LinearForm form, Node node, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, form.kinetic, i)
                    .fma(
                            fromArray(LANES, node.kinetic, i),
                            fromArray(LANES, form.normal, i)
                                    .fma(fromArray(LANES, node.normal, i), fromArray(LANES, form.constant, i)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void collisions(Distribution gas, double cosPhi, double[] ratio, Node node, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector qt = fromArray(LANES, node.transverse, i).mul(cosPhi);
            DoubleVector p0 = fromArray(LANES, gas.cosh, i)
                    .fma(
                            fromArray(LANES, node.q0, i),
                            fromArray(LANES, gas.sinh, i).mul(qt));
            DoubleVector seen =
                    fromArray(LANES, gas.seenEnergy.tangent, i).fma(qt, fromArray(LANES, node.seenEnergy, i));
            DoubleVector mean = fromArray(LANES, ratio, i).mul(p0);
            DoubleVector inverse = broadcast(LANES, 1.0).div(mean.mul(seen));
            seen.mul(inverse).mul(seen).intoArray(node.collisions, i);
            mean.mul(inverse).mul(mean).intoArray(node.inverseCollisions, i);
            fromArray(LANES, ratio, i).mul(seen).mul(inverse).intoArray(node.inverseP0, i);
        }
    }

    @Override
    public void addRemainder(
            Distribution gas,
            double cosPhi,
            double[] ratio,
            double[] reference,
            double dt,
            double side,
            Node node,
            ConservedRow sum,
            int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector qt = fromArray(LANES, node.transverse, i).mul(cosPhi);
            DoubleVector q0 = fromArray(LANES, node.q0, i);
            DoubleVector p1 = fromArray(LANES, node.p1, i);
            DoubleVector p0 = fromArray(LANES, gas.cosh, i)
                    .fma(q0, fromArray(LANES, gas.sinh, i).mul(qt));
            DoubleVector p2 = fromArray(LANES, gas.sinh, i)
                    .fma(q0, fromArray(LANES, gas.cosh, i).mul(qt));
            DoubleVector across = fromArray(LANES, gas.across.tangent, i).fma(qt, fromArray(LANES, node.across, i));
            DoubleVector drift = across.fma(
                    p1,
                    fromArray(LANES, gas.along.tangent, i)
                            .fma(qt, fromArray(LANES, node.along, i))
                            .mul(p2));
            DoubleVector change = fromArray(LANES, gas.inTime.tangent, i)
                    .fma(qt, fromArray(LANES, node.inTime, i))
                    .fma(p0, drift);
            DoubleVector decay = fromArray(LANES, node.decay, i);
            DoubleVector inverse = fromArray(LANES, node.inverseCollisions, i);
            DoubleVector omega = broadcast(LANES, 1.0).sub(decay).mul(inverse);
            DoubleVector delay = omega.sub(decay).mul(inverse).mul(dt);
            DoubleVector free = omega.sub(fromArray(LANES, reference, i))
                    .sub(drift.mul(fromArray(LANES, node.inverseP0, i)).mul(delay));
            DoubleVector viscous = omega.fma(side, 0.5 - 0.5 * side)
                    .mul(fromArray(LANES, ratio, i))
                    .mul(dt)
                    .mul(change)
                    .div(fromArray(LANES, node.kinetic, i).add(1.0));
            DoubleVector flow = free.mul(side)
                    .sub(viscous)
                    .mul(fromArray(LANES, node.weight, i))
                    .mul(p1);
            fromArray(LANES, sum.mass, i).add(flow).intoArray(sum.mass, i);
            flow.fma(p1, fromArray(LANES, sum.normal, i)).intoArray(sum.normal, i);
            flow.fma(p2, fromArray(LANES, sum.tangent, i)).intoArray(sum.tangent, i);
            flow.fma(p0, fromArray(LANES, sum.energy, i)).intoArray(sum.energy, i);
        }
    }

    @Override
    public void addMoments(double cosPhi, Node node, Moments sum, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector weight = fromArray(LANES, node.weight, i);
            DoubleVector energy = fromArray(LANES, node.kinetic, i).add(1.0);
            DoubleVector normal = fromArray(LANES, node.normal, i);
            DoubleVector qt = fromArray(LANES, node.transverse, i).mul(cosPhi);
            weight.fma(energy, fromArray(LANES, sum.n0, i)).intoArray(sum.n0, i);
            weight.fma(normal, fromArray(LANES, sum.n1, i)).intoArray(sum.n1, i);
            weight.mul(energy).fma(energy, fromArray(LANES, sum.t00, i)).intoArray(sum.t00, i);
            weight.mul(energy).fma(normal, fromArray(LANES, sum.t01, i)).intoArray(sum.t01, i);
            weight.mul(normal).fma(normal, fromArray(LANES, sum.t11, i)).intoArray(sum.t11, i);
            weight.mul(qt).fma(qt, fromArray(LANES, sum.t22, i)).intoArray(sum.t22, i);
        }
    }

    @Override
    public void dilate(PrimitiveRow states, ConservedRow densities, double[] ratio, double[] inverse, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector stretched = fromArray(LANES, ratio, i)
                    .mul(fromArray(LANES, densities.mass, i))
                    .div(fromArray(LANES, states.rho, i));
            stretched.intoArray(ratio, i);
            broadcast(LANES, 1.0).div(stretched).intoArray(inverse, i);
        }
    }
}
