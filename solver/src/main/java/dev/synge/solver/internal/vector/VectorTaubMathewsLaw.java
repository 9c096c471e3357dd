package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.synge.solver.internal.gas.TaubMathewsLaw;
import dev.synge.solver.internal.kernel.CellKernels.Unknowns;
import jdk.incubator.vector.DoubleVector;

/** The twin of {@link TaubMathewsLaw}, operation for operation. */
final class VectorTaubMathewsLaw extends TaubMathewsLaw {
    @Override
    public void thermal(Unknowns gas, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector theta = fromArray(LANES, gas.theta, i);
            DoubleVector scaled = theta.mul(2.25);
            DoubleVector root = scaled.fma(theta, broadcast(LANES, 1.0)).sqrt();
            scaled.div(root.add(1.0)).add(1.5).intoArray(gas.energyByTheta, i);
            scaled.div(root).add(1.5).intoArray(gas.heatCapacity, i);
        }
    }
}
