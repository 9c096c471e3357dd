package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.HalfSpace;
import dev.synge.solver.internal.kernel.MomentKernels;
import dev.synge.solver.internal.kernel.Moments;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link MomentKernels}, operation for operation. */
final class VectorMomentKernels extends MomentKernels {
    @Override
    public void kinematics(PrimitiveRow states, HalfSpace out, double[] margin, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector rho = fromArray(LANES, states.rho, i);
            DoubleVector p = fromArray(LANES, states.p, i);
            DoubleVector un = fromArray(LANES, states.normal, i);
            DoubleVector w = un.fma(un, broadcast(LANES, 1.0)).sqrt();
            DoubleVector thermal = broadcast(LANES, 1.0).div(rho.mul(p));
            DoubleVector kinetic = broadcast(LANES, 1.0).div(w.fma(w, w));
            DoubleVector zeta = rho.mul(thermal).mul(rho);
            DoubleVector inverseW = w.fma(kinetic, kinetic);
            DoubleVector threshold = un.mul(un).mul(w.mul(kinetic));
            DoubleVector exponent = threshold.mul(zeta);
            p.mul(thermal).mul(p).intoArray(out.theta, i);
            zeta.intoArray(out.zeta, i);
            threshold.intoArray(out.threshold, i);
            inverseW.intoArray(out.inverseW, i);
            exponent.intoArray(out.exponent, i);
            un.abs().mul(inverseW).intoArray(out.speed, i);
            broadcast(LANES, 0.0)
                    .blend(broadcast(LANES, CORE_EXPONENT).sub(exponent), threshold.compare(LT, SERIES_THRESHOLD))
                    .intoArray(margin, i);
        }
    }

    @Override
    public void thermodynamics(double[] decay, HalfSpace half, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, half.theta, i);
            theta.mul(theta.fma(fromArray(LANES, half.energy, i), broadcast(LANES, 1.5)))
                    .intoArray(half.energy, i);
            theta.mul(fromArray(LANES, half.crossing, i))
                    .sqrt()
                    .mul(fromArray(LANES, decay, i))
                    .intoArray(half.crossing, i);
        }
    }

    @Override
    public void lastTerm(double[] z, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector x = fromArray(LANES, z, i);
            DoubleVector square = x.mul(x);
            DoubleVector cube = square.mul(x);
            DoubleVector fourth = square.mul(square);
            DoubleVector sum = broadcast(LANES, 0.0);
            for (int k = LAST_TERMS - 4; k >= 0; k -= 4) {
                DoubleVector linear = x.fma(broadcast(LANES, LAST_TERM[k + 1]), broadcast(LANES, LAST_TERM[k]));
                sum = sum.fma(
                        fourth,
                        cube.fma(
                                broadcast(LANES, LAST_TERM[k + 3]),
                                square.fma(broadcast(LANES, LAST_TERM[k + 2]), linear)));
            }
            sum.intoArray(out, i);
        }
    }

    @Override
    public void coreBySeries(double[] lastTerm, HalfSpace half, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector z = fromArray(LANES, half.exponent, i);
            DoubleVector threshold = fromArray(LANES, half.threshold, i);
            DoubleVector term = fromArray(LANES, lastTerm, i);
            DoubleVector slope = term.mul(broadcast(LANES, WEIGHTS[FIT_TERMS - 1]));
            term = z.fma(term, broadcast(LANES, RECURRENCE[FIT_TERMS - 2]));
            DoubleVector count = slope.fma(threshold, term.mul(broadcast(LANES, WEIGHTS[FIT_TERMS - 2])));
            for (int k = FIT_TERMS - 3; k >= 0; k--) {
                term = z.fma(term, broadcast(LANES, RECURRENCE[k]));
                slope = slope.fma(threshold, count);
                count = count.fma(threshold, term.mul(broadcast(LANES, WEIGHTS[k])));
            }
            DoubleVector root = threshold.sqrt();
            DoubleVector w = threshold.add(1.0);
            z.add(z).mul(root).mul(count).intoArray(half.coreCount, i);
            threshold
                    .mul(root.mul(threshold.add(threshold).fma(slope, count.mul(3.0)))
                            .sub(fromArray(LANES, half.speed, i).mul(w).mul(w)))
                    .intoArray(half.coreEnergy, i);
        }
    }

    @Override
    public void coreNode(
            HalfSpace half, double node, double weight, double[] kinetic, double[] factor, double[] exponent, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector threshold = fromArray(LANES, half.threshold, i);
            DoubleVector zeta = fromArray(LANES, half.zeta, i);
            DoubleVector endSquared = threshold.fma(0.5, 1.0).sqrt().mul(0.5).sub(0.5);
            DoubleVector squared = endSquared.mul(node * node);
            DoubleVector energy = squared.fma(squared, squared).mul(8.0);
            DoubleVector measure = endSquared.div(squared.add(1.0)).sqrt().mul(4.0 * weight);
            energy.intoArray(kinetic, i);
            zeta.mul(measure)
                    .mul(energy)
                    .mul(energy.add(2.0))
                    .mul(energy.add(1.0))
                    .intoArray(factor, i);
            zeta.mul(energy.sub(threshold)).intoArray(exponent, i);
        }
    }

    @Override
    public void addCoreNode(double[] kinetic, double[] factor, double[] decay, HalfSpace half, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector count = fromArray(LANES, factor, i).mul(fromArray(LANES, decay, i));
            fromArray(LANES, half.coreCount, i).add(count).intoArray(half.coreCount, i);
            count.fma(fromArray(LANES, kinetic, i), fromArray(LANES, half.coreEnergy, i))
                    .intoArray(half.coreEnergy, i);
        }
    }

    @Override
    public void minorFromCore(HalfSpace half, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, half.theta, i);
            DoubleVector threshold = fromArray(LANES, half.threshold, i);
            DoubleVector speed = fromArray(LANES, half.speed, i);
            DoubleVector w = threshold.add(1.0);
            DoubleVector scale = fromArray(LANES, half.crossing, i).mul(fromArray(LANES, half.zeta, i));
            DoubleVector drift = theta.add(theta).fma(w.add(theta), w.mul(w));
            DoubleVector hot = theta.fma(threshold.add(theta).fma(6.0, 4.0), w.mul(threshold.fma(3.0, 1.0)));
            DoubleVector driftEnergy = theta.fma(hot, w.mul(w).mul(threshold));
            broadcast(LANES, 0.5)
                    .sub(scale.mul(speed.fma(drift, fromArray(LANES, half.coreCount, i))))
                    .intoArray(half.minorCount, i);
            fromArray(LANES, half.energy, i)
                    .mul(0.5)
                    .sub(scale.mul(speed.fma(driftEnergy, fromArray(LANES, half.coreEnergy, i))))
                    .intoArray(half.minorEnergy, i);
        }
    }

    @Override
    public void addTailNode(HalfSpace half, double node, double weight, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector threshold = fromArray(LANES, half.threshold, i);
            DoubleVector inverseW = fromArray(LANES, half.inverseW, i);
            DoubleVector kinetic = fromArray(LANES, half.theta, i).fma(broadcast(LANES, node), threshold);
            DoubleVector energy = kinetic.add(1.0);
            DoubleVector below = fromArray(LANES, half.speed, i)
                    .fma(energy, kinetic.mul(kinetic.add(2.0)).sqrt());
            DoubleVector above = energy.mul(inverseW).mul(energy.fma(inverseW, broadcast(LANES, 1.0)));
            DoubleVector count =
                    fromArray(LANES, half.crossing, i).mul(weight).mul(above).div(below);
            fromArray(LANES, half.minorCount, i).add(count).intoArray(half.minorCount, i);
            count.fma(kinetic, fromArray(LANES, half.minorEnergy, i)).intoArray(half.minorEnergy, i);
        }
    }

    @Override
    public void addHalf(PrimitiveRow states, double sign, HalfSpace half, Moments base, Moments out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector rho = fromArray(LANES, states.rho, i);
            DoubleVector un = fromArray(LANES, states.normal, i);
            DoubleVector w = fromArray(LANES, half.threshold, i).add(1.0);
            DoubleVector inverseW = fromArray(LANES, half.inverseW, i);
            DoubleVector sinh = fromArray(LANES, states.tangent, i).mul(inverseW);
            DoubleVector cosh = sinh.fma(sinh, broadcast(LANES, 1.0)).sqrt();
            DoubleVector minorCount = fromArray(LANES, half.minorCount, i);
            DoubleVector minorEnergy = fromArray(LANES, half.minorEnergy, i);
            VectorMask<Double> major = un.mul(sign).compare(GT, 0.0);
            DoubleVector count = minorCount.blend(broadcast(LANES, 1.0).sub(minorCount), major);
            DoubleVector mass = rho.mul(count);
            DoubleVector energy =
                    rho.fma(minorEnergy.blend(fromArray(LANES, half.energy, i).sub(minorEnergy), major), mass);
            DoubleVector pressure = fromArray(LANES, states.p, i).mul(count);
            DoubleVector crossing = rho.mul(sign).mul(fromArray(LANES, half.crossing, i));
            DoubleVector vn = un.mul(inverseW);
            DoubleVector ratio = fromArray(LANES, half.theta, i).mul(inverseW);
            DoubleVector particles = crossing.fma(ratio, crossing);
            DoubleVector spread = particles.mul(ratio);
            DoubleVector density = mass.fma(w, particles.mul(vn));
            fromArray(LANES, base.n0, i).add(cosh.mul(density)).intoArray(out.n0, i);
            fromArray(LANES, base.n1, i).add(mass.fma(un, particles)).intoArray(out.n1, i);
            fromArray(LANES, base.n2, i).add(sinh.mul(density)).intoArray(out.n2, i);
            DoubleVector momentum = energy.add(pressure).fma(un, w.mul(spread.fma(broadcast(LANES, 4.0), crossing)));
            DoubleVector flow = w.mul(momentum).sub(spread);
            DoubleVector t22 = spread.fma(vn, pressure);
            DoubleVector t00 = un.fma(momentum, vn.fma(crossing.add(spread.add(spread)), energy));
            DoubleVector across = sinh.mul(t00.add(t22));
            fromArray(LANES, base.t00, i).add(sinh.fma(across, t00)).intoArray(out.t00, i);
            fromArray(LANES, base.t01, i).add(cosh.mul(flow)).intoArray(out.t01, i);
            fromArray(LANES, base.t02, i).add(cosh.mul(across)).intoArray(out.t02, i);
            fromArray(LANES, base.t11, i).add(un.fma(momentum, pressure)).intoArray(out.t11, i);
            fromArray(LANES, base.t12, i).add(sinh.mul(flow)).intoArray(out.t12, i);
            fromArray(LANES, base.t22, i).add(sinh.fma(across, t22)).intoArray(out.t22, i);
        }
    }
}
