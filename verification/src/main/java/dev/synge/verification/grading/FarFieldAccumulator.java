package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;

/** The errors of the cells near the edges, where the solution is known although it is not in the middle. */
final class FarFieldAccumulator implements Accumulator<FarFieldAccumulator> {
    final ErrorAccumulator errors = new ErrorAccumulator(false);

    private final Reference.FarField known;
    private final double time;
    private final CellBlock expected = new CellBlock();
    private final double[] weights = new double[CellBlock.CAPACITY];

    FarFieldAccumulator(Reference.FarField known, double time) {
        this.known = known;
        this.time = time;
    }

    @Override
    public void add(Comparison block) {
        Box middle = known.middle();
        double[] x = block.cells.centre(Direction.X);
        double[] y = block.cells.centre(Direction.Y);
        for (int k = 0; k < block.size(); k++) {
            boolean inside = x[k] > middle.low().x()
                    && x[k] < middle.high().x()
                    && y[k] > middle.low().y()
                    && y[k] < middle.high().y();
            weights[k] = inside ? 0 : block.volume[k];
            if (!inside) {
                expected.set(k, known.flow().at(x[k], y[k], 0, time));
            }
        }
        errors.add(block, expected, weights);
    }

    @Override
    public void join(FarFieldAccumulator other) {
        errors.join(other.errors);
    }
}
