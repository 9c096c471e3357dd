package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.SlopeKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link SlopeKernels}, operation for operation. */
final class VectorSlopeKernels extends SlopeKernels {
    @Override
    public void basis(PrimitiveRow cells, int at, Basis out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector un = fromArray(LANES, cells.normal, at + i);
            DoubleVector ut = fromArray(LANES, cells.tangent, at + i);
            DoubleVector enthalpy = fromArray(LANES, cells.enthalpy, at + i);
            DoubleVector gammaP = fromArray(LANES, cells.index, at + i).mul(fromArray(LANES, cells.p, at + i));
            DoubleVector across = ut.fma(ut, broadcast(LANES, 1.0));
            DoubleVector inverse =
                    broadcast(LANES, 1.0).div(enthalpy.mul(gammaP).mul(across));
            DoubleVector root = gammaP.mul(ut.mul(ut).fma(enthalpy.sub(gammaP), enthalpy))
                    .mul(un.fma(un, across))
                    .sqrt();
            DoubleVector admittance = root.mul(inverse);
            admittance.intoArray(out.admittance, i);
            broadcast(LANES, 0.5).div(admittance).intoArray(out.halfImpedance, i);
            un.mul(ut).mul(inverse.mul(enthalpy).mul(gammaP)).intoArray(out.shear, i);
            fromArray(LANES, cells.rho, at + i)
                    .mul(inverse.mul(across).mul(enthalpy))
                    .intoArray(out.compression, i);
            ut.mul(inverse.mul(across).mul(gammaP)).intoArray(out.utByRhoH, i);
        }
    }

    @Override
    public void split(PrimitiveRow a, int atA, PrimitiveRow b, int atB, Basis basis, Waves out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector dp = fromArray(LANES, b.p, atB + i).sub(fromArray(LANES, a.p, atA + i));
            DoubleVector dut = fromArray(LANES, b.tangent, atB + i).sub(fromArray(LANES, a.tangent, atA + i));
            DoubleVector push = fromArray(LANES, b.normal, atB + i)
                    .sub(fromArray(LANES, a.normal, atA + i))
                    .sub(fromArray(LANES, basis.shear, i).mul(dut));
            DoubleVector squeeze = fromArray(LANES, basis.admittance, i).mul(dp);
            squeeze.add(push).intoArray(out.plus, i);
            squeeze.sub(push).intoArray(out.minus, i);
            fromArray(LANES, b.rho, atB + i)
                    .sub(fromArray(LANES, a.rho, atA + i))
                    .sub(fromArray(LANES, basis.compression, i).mul(dp))
                    .intoArray(out.entropy, i);
            fromArray(LANES, basis.utByRhoH, i).fma(dp, dut).intoArray(out.shear, i);
        }
    }

    @Override
    public void vanLeer(
            PrimitiveRow before,
            PrimitiveRow cells,
            PrimitiveRow after,
            int at,
            int shift,
            Basis basis,
            Waves out,
            int n) {
        int atBefore = at - shift;
        int atAfter = at + shift;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector p = fromArray(LANES, cells.p, at + i);
            DoubleVector dpA = p.sub(fromArray(LANES, before.p, atBefore + i));
            DoubleVector dpB = fromArray(LANES, after.p, atAfter + i).sub(p);
            DoubleVector ut = fromArray(LANES, cells.tangent, at + i);
            DoubleVector dutA = ut.sub(fromArray(LANES, before.tangent, atBefore + i));
            DoubleVector dutB = fromArray(LANES, after.tangent, atAfter + i).sub(ut);
            DoubleVector un = fromArray(LANES, cells.normal, at + i);
            DoubleVector shear = fromArray(LANES, basis.shear, i);
            DoubleVector pushA =
                    un.sub(fromArray(LANES, before.normal, atBefore + i)).sub(shear.mul(dutA));
            DoubleVector pushB =
                    fromArray(LANES, after.normal, atAfter + i).sub(un).sub(shear.mul(dutB));
            DoubleVector admittance = fromArray(LANES, basis.admittance, i);
            DoubleVector squeezeA = admittance.mul(dpA);
            DoubleVector squeezeB = admittance.mul(dpB);
            DoubleVector a = squeezeA.add(pushA);
            DoubleVector b = squeezeB.add(pushB);
            broadcast(LANES, 0.0)
                    .blend(a.mul(b).div(a.add(b)), a.mul(b).compare(GT, 0.0))
                    .intoArray(out.plus, i);
            a = squeezeA.sub(pushA);
            b = squeezeB.sub(pushB);
            broadcast(LANES, 0.0)
                    .blend(a.mul(b).div(a.add(b)), a.mul(b).compare(GT, 0.0))
                    .intoArray(out.minus, i);
            DoubleVector rho = fromArray(LANES, cells.rho, at + i);
            DoubleVector compression = fromArray(LANES, basis.compression, i);
            a = rho.sub(fromArray(LANES, before.rho, atBefore + i)).sub(compression.mul(dpA));
            b = fromArray(LANES, after.rho, atAfter + i).sub(rho).sub(compression.mul(dpB));
            broadcast(LANES, 0.0)
                    .blend(a.mul(b).div(a.add(b)), a.mul(b).compare(GT, 0.0))
                    .intoArray(out.entropy, i);
            DoubleVector utByRhoH = fromArray(LANES, basis.utByRhoH, i);
            a = utByRhoH.fma(dpA, dutA);
            b = utByRhoH.fma(dpB, dutB);
            broadcast(LANES, 0.0)
                    .blend(a.mul(b).div(a.add(b)), a.mul(b).compare(GT, 0.0))
                    .intoArray(out.shear, i);
        }
    }

    @Override
    public void minmod(double[] behind, double[] ahead, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector a = fromArray(LANES, behind, i);
            DoubleVector b = fromArray(LANES, ahead, i);
            DoubleVector smaller = b.blend(a, a.abs().compare(LT, b.abs()));
            broadcast(LANES, 0.0)
                    .blend(smaller.mul(0.5), a.mul(b).compare(GT, 0.0))
                    .intoArray(out, i);
        }
    }

    @Override
    public void monotonisedCentral(double[] behind, double[] ahead, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector a = fromArray(LANES, behind, i);
            DoubleVector b = fromArray(LANES, ahead, i);
            DoubleVector smaller = b.blend(a, a.abs().compare(LT, b.abs()));
            DoubleVector central = a.add(b).mul(0.25);
            DoubleVector limited = smaller.blend(central, central.abs().compare(LT, smaller.abs()));
            broadcast(LANES, 0.0).blend(limited, a.mul(b).compare(GT, 0.0)).intoArray(out, i);
        }
    }

    @Override
    public void central(double[] behind, double[] ahead, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, behind, i)
                    .add(fromArray(LANES, ahead, i))
                    .mul(0.25)
                    .intoArray(out, i);
        }
    }

    @Override
    public void steadyCurvature(
            double[] farBehind, double[] behind, double[] ahead, double[] farAhead, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector before = fromArray(LANES, behind, i).sub(fromArray(LANES, farBehind, i));
            DoubleVector here = fromArray(LANES, ahead, i).sub(fromArray(LANES, behind, i));
            DoubleVector after = fromArray(LANES, farAhead, i).sub(fromArray(LANES, ahead, i));
            DoubleVector outer = before.add(after);
            DoubleVector unsteady = before.sub(here).abs().add(after.sub(here).abs());
            DoubleVector steady = outer.abs()
                    .mul(0.25)
                    .add(fromArray(LANES, behind, i)
                            .add(fromArray(LANES, ahead, i))
                            .abs()
                            .mul(0.0625))
                    .sub(unsteady);
            broadcast(LANES, 0.0).blend(steady, steady.compare(GT, 0.0)).intoArray(out, i);
        }
    }

    @Override
    public void thirdOrder(double[] far, double[] near, double[] slack, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector a = fromArray(LANES, far, i);
            DoubleVector b = fromArray(LANES, near, i);
            DoubleVector room = fromArray(LANES, slack, i);
            DoubleVector free = b.fma(broadcast(LANES, 2.0), a).mul(1.0 / 6);
            DoubleVector product = a.mul(b);
            DoubleVector monotone = broadcast(LANES, 0.0).blend(product.div(a.add(b)), product.compare(GT, 0.0));
            DoubleVector notAbove = monotone.add(room).blend(free, free.compare(LT, monotone.add(room)));
            monotone.sub(room)
                    .blend(notAbove, notAbove.compare(GT, monotone.sub(room)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void faceStates(
            PrimitiveRow cells,
            int at,
            Basis basis,
            Waves half,
            PrimitiveRow lower,
            PrimitiveRow upper,
            double[] margin,
            int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector plus = fromArray(LANES, half.plus, i);
            DoubleVector minus = fromArray(LANES, half.minus, i);
            DoubleVector dp = plus.add(minus).mul(fromArray(LANES, basis.halfImpedance, i));
            DoubleVector drho = fromArray(LANES, basis.compression, i).fma(dp, fromArray(LANES, half.entropy, i));
            DoubleVector dut = fromArray(LANES, half.shear, i)
                    .sub(fromArray(LANES, basis.utByRhoH, i).mul(dp));
            DoubleVector dun =
                    fromArray(LANES, basis.shear, i).fma(dut, plus.sub(minus).mul(0.5));
            DoubleVector rho = fromArray(LANES, cells.rho, at + i);
            DoubleVector un = fromArray(LANES, cells.normal, at + i);
            DoubleVector ut = fromArray(LANES, cells.tangent, at + i);
            DoubleVector p = fromArray(LANES, cells.p, at + i);
            rho.sub(drho).intoArray(lower.rho, i);
            rho.add(drho).intoArray(upper.rho, i);
            un.sub(dun).intoArray(lower.normal, i);
            un.add(dun).intoArray(upper.normal, i);
            ut.sub(dut).intoArray(lower.tangent, i);
            ut.add(dut).intoArray(upper.tangent, i);
            p.sub(dp).intoArray(lower.p, i);
            p.add(dp).intoArray(upper.p, i);
            broadcast(LANES, 0.0)
                    .blend(p.sub(dp.abs()), drho.abs().compare(LT, rho))
                    .intoArray(margin, i);
        }
    }

    @Override
    public void markShocks(PrimitiveRow a, int atA, PrimitiveRow b, int atB, double[] margin, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector unA = fromArray(LANES, a.normal, atA + i);
            DoubleVector unB = fromArray(LANES, b.normal, atB + i);
            DoubleVector drop = unA.sub(unB);
            DoubleVector scale = unA.mul(unB)
                    .add(fromArray(LANES, a.tangent, atA + i)
                            .mul(fromArray(LANES, b.tangent, atB + i))
                            .abs())
                    .add(1.0);
            DoubleVector pA = fromArray(LANES, a.p, atA + i);
            DoubleVector pB = fromArray(LANES, b.p, atB + i);
            VectorMask<Double> compressed =
                    drop.compare(GT, 0.0).and(drop.mul(drop).compare(GT, scale.mul(STRONG_COMPRESSION)));
            VectorMask<Double> steep =
                    pA.compare(GT, pB.mul(STRONG_PRESSURE_RATIO)).or(pB.compare(GT, pA.mul(STRONG_PRESSURE_RATIO)));
            fromArray(LANES, margin, i).blend(0.0, compressed.and(steep)).intoArray(margin, i);
        }
    }

    @Override
    public void difference(
            ConservedRow a, int atA, ConservedRow b, int atB, double scale, ConservedRow out, int outAt, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, b.mass, atB + i)
                    .sub(fromArray(LANES, a.mass, atA + i))
                    .mul(scale)
                    .intoArray(out.mass, outAt + i);
            fromArray(LANES, b.normal, atB + i)
                    .sub(fromArray(LANES, a.normal, atA + i))
                    .mul(scale)
                    .intoArray(out.normal, outAt + i);
            fromArray(LANES, b.tangent, atB + i)
                    .sub(fromArray(LANES, a.tangent, atA + i))
                    .mul(scale)
                    .intoArray(out.tangent, outAt + i);
            fromArray(LANES, b.energy, atB + i)
                    .sub(fromArray(LANES, a.energy, atA + i))
                    .mul(scale)
                    .intoArray(out.energy, outAt + i);
        }
    }
}
