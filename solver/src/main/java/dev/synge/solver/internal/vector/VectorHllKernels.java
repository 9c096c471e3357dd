package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.FluxKernels;
import dev.synge.solver.internal.kernel.HllKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link HllKernels}, operation for operation. */
final class VectorHllKernels extends HllKernels {
    @Override
    public void waveSpeeds(PrimitiveRow states, Side side, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector p = fromArray(LANES, states.p, i);
            DoubleVector ut = fromArray(LANES, states.tangent, i);
            DoubleVector enthalpy = fromArray(LANES, states.enthalpy, i);
            DoubleVector gammaP = fromArray(LANES, states.index, i).mul(p);
            DoubleVector root =
                    gammaP.mul(ut.mul(ut).fma(enthalpy.sub(gammaP), enthalpy)).sqrt();
            DoubleVector vn = fromArray(LANES, side.jump.normal, i)
                    .div(fromArray(LANES, side.jump.energy, i).add(p));
            DoubleVector with = vn.fma(gammaP, root);
            DoubleVector against = vn.neg().fma(gammaP, root);
            DoubleVector inverse = broadcast(LANES, 1.0).div(with.mul(against));
            vn.intoArray(side.vn, i);
            vn.fma(root, gammaP.neg()).mul(with.mul(inverse)).intoArray(side.slowest, i);
            vn.fma(root, gammaP).mul(against.mul(inverse)).intoArray(side.fastest, i);
        }
    }

    @Override
    public void outerSpeeds(Side left, Side right, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector leftSlowest = fromArray(LANES, left.slowest, i);
            DoubleVector rightSlowest = fromArray(LANES, right.slowest, i);
            DoubleVector leftFastest = fromArray(LANES, left.fastest, i);
            DoubleVector rightFastest = fromArray(LANES, right.fastest, i);
            DoubleVector slowest = rightSlowest.blend(leftSlowest, leftSlowest.compare(LT, rightSlowest));
            DoubleVector fastest = rightFastest.blend(leftFastest, leftFastest.compare(GT, rightFastest));
            DoubleVector zero = broadcast(LANES, 0.0);
            zero.blend(slowest.mul(FluxKernels.ROUND_UP), slowest.compare(LT, zero))
                    .intoArray(left.slowest, i);
            zero.blend(fastest.mul(FluxKernels.ROUND_UP), fastest.compare(GT, zero))
                    .intoArray(right.fastest, i);
        }
    }

    @Override
    public void jump(double[] p, double[] lambda, Side side, int n) {
        ConservedRow row = side.jump;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector vn = fromArray(LANES, side.vn, i);
            DoubleVector pressure = fromArray(LANES, p, i);
            DoubleVector relative = fromArray(LANES, lambda, i).sub(vn);
            fromArray(LANES, row.mass, i).mul(relative).intoArray(row.mass, i);
            fromArray(LANES, row.normal, i).mul(relative).sub(pressure).intoArray(row.normal, i);
            fromArray(LANES, row.tangent, i).mul(relative).intoArray(row.tangent, i);
            fromArray(LANES, row.energy, i).mul(relative).sub(pressure.mul(vn)).intoArray(row.energy, i);
        }
    }

    @Override
    public void hllFlux(Side left, Side right, ConservedRow out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector slowest = fromArray(LANES, left.slowest, i);
            DoubleVector fastest = fromArray(LANES, right.fastest, i);
            DoubleVector inverse = broadcast(LANES, 1.0).div(fastest.sub(slowest));
            DoubleVector ofRight = slowest.mul(inverse);
            DoubleVector ofLeft = fastest.mul(inverse);
            ofRight.mul(fromArray(LANES, right.jump.mass, i))
                    .sub(ofLeft.mul(fromArray(LANES, left.jump.mass, i)))
                    .intoArray(out.mass, i);
            ofRight.mul(fromArray(LANES, right.jump.normal, i))
                    .sub(ofLeft.mul(fromArray(LANES, left.jump.normal, i)))
                    .intoArray(out.normal, i);
            ofRight.mul(fromArray(LANES, right.jump.tangent, i))
                    .sub(ofLeft.mul(fromArray(LANES, left.jump.tangent, i)))
                    .intoArray(out.tangent, i);
            ofRight.mul(fromArray(LANES, right.jump.energy, i))
                    .sub(ofLeft.mul(fromArray(LANES, left.jump.energy, i)))
                    .intoArray(out.energy, i);
        }
    }

    @Override
    public void contactSpeed(Side left, Side right, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector slowest = fromArray(LANES, left.slowest, i);
            DoubleVector fastest = fromArray(LANES, right.fastest, i);
            DoubleVector leftEnergy = fromArray(LANES, left.jump.energy, i);
            DoubleVector rightEnergy = fromArray(LANES, right.jump.energy, i);
            DoubleVector leftNormal = fromArray(LANES, left.jump.normal, i);
            DoubleVector rightNormal = fromArray(LANES, right.jump.normal, i);
            DoubleVector energyFlux = slowest.mul(rightEnergy).sub(fastest.mul(leftEnergy));
            DoubleVector half = rightEnergy
                    .sub(leftEnergy)
                    .add(slowest.mul(rightNormal).sub(fastest.mul(leftNormal)))
                    .mul(0.5);
            DoubleVector momentum = rightNormal.sub(leftNormal);
            DoubleVector discriminant = half.mul(half).sub(energyFlux.mul(momentum));
            DoubleVector root = broadcast(LANES, 0.0)
                    .blend(discriminant, discriminant.compare(GT, 0.0))
                    .sqrt();
            momentum.div(half.add(root)).intoArray(out, i);
        }
    }

    @Override
    public void hllcFlux(Side left, Side right, double[] contact, ConservedRow out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector slowest = fromArray(LANES, left.slowest, i);
            DoubleVector fastest = fromArray(LANES, right.fastest, i);
            DoubleVector zero = broadcast(LANES, 0.0);
            VectorMask<Double> subsonic = slowest.mul(fastest).compare(LT, zero);
            DoubleVector s = zero.blend(fromArray(LANES, contact, i), subsonic);
            VectorMask<Double> fromLeft = fastest.blend(s, subsonic).compare(GT, zero);
            DoubleVector lambda = fastest.blend(slowest, fromLeft);
            DoubleVector energy =
                    fromArray(LANES, right.jump.energy, i).blend(fromArray(LANES, left.jump.energy, i), fromLeft);
            DoubleVector normal =
                    fromArray(LANES, right.jump.normal, i).blend(fromArray(LANES, left.jump.normal, i), fromLeft);
            DoubleVector pressure =
                    energy.mul(s).sub(normal).div(broadcast(LANES, 1.0).sub(lambda.mul(s)));
            DoubleVector share = broadcast(LANES, -1.0).blend(s.div(lambda.sub(s)), subsonic);
            DoubleVector energyFlux = lambda.fma(pressure, energy).mul(share);
            fromArray(LANES, right.jump.mass, i)
                    .blend(fromArray(LANES, left.jump.mass, i), fromLeft)
                    .mul(share)
                    .intoArray(out.mass, i);
            energyFlux.fma(s, pressure).intoArray(out.normal, i);
            fromArray(LANES, right.jump.tangent, i)
                    .blend(fromArray(LANES, left.jump.tangent, i), fromLeft)
                    .mul(share)
                    .intoArray(out.tangent, i);
            energyFlux.intoArray(out.energy, i);
        }
    }
}
