package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.synge.solver.internal.gas.RyuChattopadhyayLaw;
import dev.synge.solver.internal.kernel.CellKernels.Unknowns;
import jdk.incubator.vector.DoubleVector;

/** The twin of {@link RyuChattopadhyayLaw}, operation for operation. */
final class VectorRyuChattopadhyayLaw extends RyuChattopadhyayLaw {
    @Override
    public void thermal(Unknowns gas, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector r =
                    broadcast(LANES, 1.0).div(fromArray(LANES, gas.theta, i).fma(3.0, 2.0));
            r.fma(-3.0, 3.0).intoArray(gas.energyByTheta, i);
            r.mul(r).fma(-6.0, 3.0).intoArray(gas.heatCapacity, i);
        }
    }
}
