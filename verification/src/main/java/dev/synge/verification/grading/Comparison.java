package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import java.util.Optional;

/** One thread's block of cells, beside the states that they should have and those that they started from. */
final class Comparison {
    final CellBlock cells = new CellBlock();
    final CellBlock expected = new CellBlock();

    /** The initial data, with its mean in a cell that a jump cuts. */
    final CellBlock start = new CellBlock();

    final boolean[] cut = new boolean[CellBlock.CAPACITY];
    final double[] volume = new double[CellBlock.CAPACITY];

    /** The volumes with which errors count: 0 where a side has disturbed the flow. Without such a side it is {@link #volume} itself. */
    final double[] judged;

    final double[] scratch = new double[CellBlock.CAPACITY];

    private final Geometry geometry;
    private final Optional<Reference> disturbed;
    private final double time;

    Comparison(Geometry geometry, Optional<Reference> reference, double time) {
        this.geometry = geometry;
        this.time = time;
        disturbed = reference.filter(known -> !known.disturbing().isEmpty());
        judged = disturbed.isEmpty() ? volume : new double[CellBlock.CAPACITY];
    }

    int size() {
        return cells.size();
    }

    Vector3 centre(int k) {
        return new Vector3(cells.centre(Direction.X)[k], cells.centre(Direction.Y)[k], cells.centre(Direction.Z)[k]);
    }

    Vector3 width(int k) {
        return new Vector3(cells.width(Direction.X)[k], cells.width(Direction.Y)[k], cells.width(Direction.Z)[k]);
    }

    void findVolumes() {
        double[] x = cells.width(Direction.X);
        double[] y = cells.width(Direction.Y);
        double[] z = cells.width(Direction.Z);
        for (int k = 0; k < size(); k++) {
            volume[k] = x[k] * y[k] * z[k];
        }
        weigh(Direction.X);
        weigh(Direction.Y);
        for (int k = 0; disturbed.isPresent() && k < size(); k++) {
            judged[k] = disturbed.get().isDisturbed(geometry, centre(k), time) ? 0 : volume[k];
        }
    }

    /** The third coordinate of every geometry has the weight 1. */
    private void weigh(Direction axis) {
        Geometry.Coordinate coordinate = geometry.coordinate(axis);
        double[] centre = cells.centre(axis);
        double[] width = cells.width(axis);
        for (int k = 0; coordinate != Geometry.Coordinate.LENGTH && k < size(); k++) {
            volume[k] *= coordinate.meanWeight(centre[k], width[k]);
        }
    }

    /** Returns whether a cell's error counts. */
    boolean isJudged(int k) {
        return judged[k] == volume[k];
    }

    /** Leaves in the scratch array how far a field is from another block's. In a vacuum there is no velocity to miss. */
    double[] distance(Field field, CellBlock other) {
        double[] values = cells.values(field);
        double[] wanted = other.values(field);
        for (int k = 0; k < size(); k++) {
            scratch[k] = Math.abs(values[k] - wanted[k]);
        }
        double[] density = other.values(Field.RHO);
        for (int k = 0; field.isVelocity() && k < size(); k++) {
            if (density[k] == 0 && Double.isFinite(values[k])) {
                scratch[k] = 0;
            }
        }
        for (int k = 0; disturbed.isPresent() && k < size(); k++) {
            scratch[k] = isJudged(k) ? scratch[k] : 0;
        }
        return scratch;
    }
}
