package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.synge.solver.internal.gas.SyngeLaw;
import dev.synge.solver.internal.kernel.CellKernels.Unknowns;
import dev.synge.solver.internal.kernel.GasFits;
import jdk.incubator.vector.DoubleVector;

/** The twin of {@link SyngeLaw}, operation for operation. */
final class VectorSyngeLaw extends SyngeLaw {
    @Override
    public void thermal(Unknowns gas, int n) {
        double[] top = GasFits.ENERGY_FIT.numerator;
        double[] bottom = GasFits.ENERGY_FIT.denominator;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, gas.theta, i);
            DoubleVector square = theta.mul(theta);
            DoubleVector evenAbove = broadcast(LANES, top[GasFits.DEGREE - 1]);
            DoubleVector oddAbove = broadcast(LANES, top[GasFits.DEGREE - 2]);
            DoubleVector evenBelow = broadcast(LANES, bottom[GasFits.DEGREE - 1]);
            DoubleVector oddBelow = broadcast(LANES, bottom[GasFits.DEGREE]);
            for (int k = GasFits.DEGREE - 3; k > 0; k -= 2) {
                evenAbove = evenAbove.fma(square, broadcast(LANES, top[k]));
                oddAbove = oddAbove.fma(square, broadcast(LANES, top[k - 1]));
                evenBelow = evenBelow.fma(square, broadcast(LANES, bottom[k]));
                oddBelow = oddBelow.fma(square, broadcast(LANES, bottom[k + 1]));
            }
            DoubleVector above = evenAbove.fma(square, oddAbove.fma(theta, broadcast(LANES, top[0])));
            DoubleVector below = oddBelow.fma(square, broadcast(LANES, bottom[1]))
                    .fma(theta, evenBelow.fma(square, broadcast(LANES, bottom[0])));
            DoubleVector g = above.div(below);
            DoubleVector f = theta.fma(g, broadcast(LANES, 1.5));
            f.intoArray(gas.energyByTheta, i);
            f.fma(broadcast(LANES, 3.0).sub(f), broadcast(LANES, 3.0))
                    .sub(g.add(g))
                    .intoArray(gas.heatCapacity, i);
        }
    }
}
