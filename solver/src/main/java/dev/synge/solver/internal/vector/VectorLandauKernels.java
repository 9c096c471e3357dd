package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.LandauKernels;
import dev.synge.solver.internal.kernel.Moments;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link LandauKernels}, operation for operation. */
final class VectorLandauKernels extends LandauKernels {
    @Override
    public void guess(Moments joined, double[] eps, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector t00 = fromArray(LANES, joined.t00, i);
            DoubleVector t01 = fromArray(LANES, joined.t01, i);
            DoubleVector t02 = fromArray(LANES, joined.t02, i);
            DoubleVector t11 = fromArray(LANES, joined.t11, i);
            DoubleVector t12 = fromArray(LANES, joined.t12, i);
            DoubleVector t22 = fromArray(LANES, joined.t22, i);
            DoubleVector trace = t00.sub(t11.add(t22));
            DoubleVector mixed = t12.mul(t12).sub(t01.fma(t01, t02.mul(t02)));
            DoubleVector square = t00.fma(t00, t11.fma(t11, t22.fma(t22, mixed.add(mixed))));
            trace.add(square.mul(6.0).sub(trace.add(trace).mul(trace)).sqrt())
                    .mul(1.0 / 3)
                    .intoArray(eps, i);
        }
    }

    @Override
    public void newtonStep(Moments joined, double[] eps, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector guess = fromArray(LANES, eps, i);
            DoubleVector t01 = fromArray(LANES, joined.t01, i);
            DoubleVector t02 = fromArray(LANES, joined.t02, i);
            DoubleVector t12 = fromArray(LANES, joined.t12, i);
            DoubleVector a = fromArray(LANES, joined.t11, i).add(guess);
            DoubleVector b = fromArray(LANES, joined.t22, i).add(guess);
            DoubleVector det = a.mul(b).sub(t12.mul(t12));
            DoubleVector normal = b.mul(t01).sub(t12.mul(t02));
            DoubleVector tangent = a.mul(t02).sub(t12.mul(t01));
            DoubleVector residual =
                    fromArray(LANES, joined.t00, i).sub(guess).mul(det).sub(t01.fma(normal, t02.mul(tangent)));
            residual.div(det.mul(det).sub(normal.fma(normal, tangent.mul(tangent))))
                    .fma(det, guess)
                    .intoArray(eps, i);
        }
    }

    @Override
    public void finish(Moments joined, double[] eps, PrimitiveRow out, double[] energy, double[] margin, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector guess = fromArray(LANES, eps, i);
            DoubleVector t00 = fromArray(LANES, joined.t00, i);
            DoubleVector t01 = fromArray(LANES, joined.t01, i);
            DoubleVector t02 = fromArray(LANES, joined.t02, i);
            DoubleVector t12 = fromArray(LANES, joined.t12, i);
            DoubleVector a = fromArray(LANES, joined.t11, i).add(guess);
            DoubleVector b = fromArray(LANES, joined.t22, i).add(guess);
            DoubleVector det = a.mul(b).sub(t12.mul(t12));
            DoubleVector normal = b.mul(t01).sub(t12.mul(t02));
            DoubleVector tangent = a.mul(t02).sub(t12.mul(t01));
            DoubleVector scale = broadcast(LANES, 1.0)
                    .div(det.mul(det)
                            .sub(normal.fma(normal, tangent.mul(tangent)))
                            .sqrt());
            DoubleVector lorentz = det.mul(scale);
            DoubleVector un = normal.mul(scale);
            DoubleVector ut = tangent.mul(scale);
            DoubleVector step = lorentz.mul(t00.sub(guess).mul(lorentz).sub(t01.fma(un, t02.mul(ut))));
            DoubleVector rho = lorentz.mul(fromArray(LANES, joined.n0, i))
                    .sub(un.fma(fromArray(LANES, joined.n1, i), ut.mul(fromArray(LANES, joined.n2, i))));
            DoubleVector heat = guess.sub(rho).add(step);
            rho.intoArray(out.rho, i);
            un.intoArray(out.normal, i);
            ut.intoArray(out.tangent, i);
            heat.div(rho).intoArray(energy, i);
            DoubleVector digits = guess.mul(guess)
                    .mul(heat.fma(broadcast(LANES, ROUNDING_ALLOWED), guess.add(guess)))
                    .sub(t00.mul(t00).mul(t00));
            VectorMask<Double> converged = step.abs()
                    .compare(LT, guess.mul(TOLERANCE))
                    .and(rho.compare(GT, 0.0))
                    .and(heat.compare(GT, 0.0));
            broadcast(LANES, 0.0).blend(digits, converged).intoArray(margin, i);
        }
    }

    @Override
    public void thermodynamics(double[] energy, double[] thetaFit, PrimitiveRow states, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector e = fromArray(LANES, energy, i);
            DoubleVector k = fromArray(LANES, thetaFit, i);
            DoubleVector rho = fromArray(LANES, states.rho, i);
            DoubleVector f = e.fma(k, broadcast(LANES, 1.5));
            DoubleVector heatCapacity = f.fma(broadcast(LANES, 3.0).sub(f).sub(k.add(k)), broadcast(LANES, 3.0));
            DoubleVector inverse = broadcast(LANES, 1.0).div(f.mul(heatCapacity));
            DoubleVector theta = e.mul(heatCapacity).mul(inverse);
            rho.mul(theta).intoArray(states.p, i);
            rho.fma(e.add(theta), rho).intoArray(states.enthalpy, i);
            f.fma(inverse, broadcast(LANES, 1.0)).intoArray(states.index, i);
        }
    }
}
