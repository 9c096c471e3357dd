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
    private final VectorArrayKernels arrays = new VectorArrayKernels();

    @Override
    public void thermal(Unknowns gas, int n) {
        arrays.rational(GasFits.ENERGY_FIT, gas.theta, gas.heatCapacity, n);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, gas.theta, i);
            DoubleVector g = fromArray(LANES, gas.heatCapacity, i);
            DoubleVector f = theta.fma(g, broadcast(LANES, 1.5));
            f.intoArray(gas.energyByTheta, i);
            f.fma(broadcast(LANES, 3.0).sub(f), broadcast(LANES, 3.0))
                    .sub(g.add(g))
                    .intoArray(gas.heatCapacity, i);
        }
    }
}
