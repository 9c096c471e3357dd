package dev.synge.verification.grading;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What each way of filling the cells that an initial jump cuts adds to the totals, beside giving them their means. */
final class CutCells {
    /** A point this far from the centre, as a fraction of the width, lies in a corner of the cell. */
    private static final double CORNER = 0.499;

    private static final int MOST_SUBCELLS = 4096;

    private enum Filling {
        MEAN,
        CENTRE,
        LOWER_STATE,
        UPPER_STATE,
        MEAN_THREE_VELOCITY,
        MEAN_FOUR_VELOCITY,
        /** A refined mesh started from the centres of its finest cells, and has merged them since. */
        CENTRES_OF_FINEST_LEVEL
    }

    private final ExactField flow;
    private final Gas gas;
    private final Mesh mesh;
    private final Densities[] offsets = new Densities[Filling.values().length];

    CutCells(ExactField flow, Gas gas, Mesh mesh) {
        this.flow = flow;
        this.gas = gas;
        this.mesh = mesh;
        Arrays.fill(offsets, Densities.ZERO);
    }

    void add(Vector3 centre, Vector3 width, double volume, Densities mean) {
        Vector3 diagonal = Stream.of(
                        width,
                        width.with(Direction.Y, -width.y()),
                        width.with(Direction.Z, -width.z()),
                        new Vector3(width.x(), -width.y(), -width.z()))
                .max(Comparator.comparingDouble(way -> at(centre.plus(CORNER, way))
                        .plus(-1, at(centre.plus(-CORNER, way)))
                        .relativeTo(mean)))
                .orElseThrow();
        FlowState lower = flow.at(centre.plus(-CORNER, diagonal), 0);
        FlowState upper = flow.at(centre.plus(CORNER, diagonal), 0);
        Densities below = Densities.of(gas, lower);
        Densities above = Densities.of(gas, upper);
        double jump = above.plus(-1, below).relativeTo(mean);
        double share = jump > 0 ? Math.min(1, mean.plus(-1, below).relativeTo(mean) / jump) : 0;
        for (Filling filling : Filling.values()) {
            Densities filled = switch (filling) {
                case MEAN -> mean;
                case CENTRE -> at(centre);
                case LOWER_STATE -> below;
                case UPPER_STATE -> above;
                case MEAN_THREE_VELOCITY ->
                    mixed(lower, upper, share, FlowState::velocity, v -> v.times(1 / Math.sqrt(1 - v.dot(v))));
                case MEAN_FOUR_VELOCITY -> mixed(lower, upper, share, FlowState::fourVelocity, u -> u);
                case CENTRES_OF_FINEST_LEVEL ->
                    mesh.kind() == Mesh.Kind.REFINED ? ofSubcells(0, centre, width, MOST_SUBCELLS) : mean;
            };
            offsets[filling.ordinal()] = offsets[filling.ordinal()].plus(volume, filled.plus(-1, mean));
        }
    }

    void join(CutCells other) {
        Arrays.setAll(offsets, k -> offsets[k].plus(1, other.offsets[k]));
    }

    /** Returns what each way adds. Beside a vacuum, which has no velocity, some ways give nothing. */
    Stream<Densities> offsets() {
        return Arrays.stream(offsets).filter(offset -> Double.isFinite(offset.energy()));
    }

    private Densities mixed(
            FlowState lower,
            FlowState upper,
            double share,
            Function<FlowState, Vector3> velocity,
            UnaryOperator<Vector3> toFourVelocity) {
        Vector3 u = toFourVelocity.apply(velocity.apply(lower).times(1 - share).plus(share, velocity.apply(upper)));
        return Densities.of(
                gas,
                new FlowState(
                        (1 - share) * lower.rho() + share * upper.rho(),
                        u.x(),
                        u.y(),
                        u.z(),
                        (1 - share) * lower.p() + share * upper.p()));
    }

    private Densities ofSubcells(int depth, Vector3 centre, Vector3 width, int most) {
        if (depth == Direction.ALL.size()) {
            return at(centre);
        }
        Direction axis = Direction.ALL.get(depth);
        int count = flow.variesAlong(axis)
                ? (int) Math.max(
                        1,
                        Math.min(
                                most,
                                Math.rint(width.along(axis) / mesh.finestWidth().along(axis))))
                : 1;
        Densities sum = Densities.ZERO;
        for (int k = 0; k < count; k++) {
            Vector3 point = centre.plus(((k + 0.5) / count - 0.5) * width.along(axis), axis.unit());
            sum = sum.plus(1.0 / count, ofSubcells(depth + 1, point, width, most / count));
        }
        return sum;
    }

    private Densities at(Vector3 point) {
        return Densities.of(gas, flow.at(point, 0));
    }
}
