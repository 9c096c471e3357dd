package dev.synge.verification.grading;

import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.internal.RowField;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives one thread's cells the states of a flow. A flow along one axis is the same in every row, so its states are kept. */
final class FlowSampler {
    private static final int SLOT_BITS = 13;

    private final ExactField flow;
    private final double time;
    private final @Nullable CellAverages means;
    private final Sampling sampling;
    private final boolean mayCut;
    private final @Nullable Direction onlyAxis;
    private final @Nullable Kept[] kept;

    private RowField.@Nullable Filler rows;

    private record Kept(double centre, double width, FlowState state, boolean cut) {}

    /** Samples points, and needs no gas. */
    FlowSampler(ExactField flow, double time, Mesh mesh) {
        this(flow, time, mesh, Sampling.POINTS, null);
    }

    FlowSampler(ExactField flow, double time, Mesh mesh, Sampling sampling, @Nullable Gas gas) {
        this.flow = flow;
        this.time = time;
        this.sampling = sampling;
        means = gas == null ? null : new CellAverages(gas, flow, time, mesh.geometry());
        mayCut = time == 0 && (flow.hasHiddenJumps() || !flow.fronts(0).isEmpty());
        List<Direction> varying =
                Direction.ALL.stream().filter(flow::variesAlong).toList();
        onlyAxis = varying.size() == 1 && mesh.shape().axes().size() > 1 ? varying.get(0) : null;
        kept = new Kept[onlyAxis == null ? 0 : 1 << SLOT_BITS];
    }

    /** It must get the same two blocks every time. At time 0 it also marks the cells that a jump cuts, and gives them their means. */
    void fill(Comparison block, CellBlock out) {
        double[] x = block.cells.centre(Direction.X);
        double[] y = block.cells.centre(Direction.Y);
        double[] z = block.cells.centre(Direction.Z);
        boolean plain = onlyAxis == null && (means == null || (sampling == Sampling.POINTS && !mayCut));
        if (plain && flow instanceof RowField field) {
            if (rows == null) {
                rows = field.filler(
                        new double[][] {x, y, z},
                        Stream.concat(Field.ALL.stream().map(out::values), Stream.<double[]>of(out.lorentz()))
                                .toArray(double[][]::new));
            }
            rows.fill(time, block.size());
            return;
        }
        for (int k = 0; k < block.size(); k++) {
            if (plain) {
                out.set(k, flow.at(x[k], y[k], z[k], time));
            } else {
                Kept state = recalled(block, k);
                out.set(k, state.state());
                if (mayCut) {
                    block.cut[k] = state.cut();
                }
            }
        }
    }

    private Kept recalled(Comparison block, int k) {
        if (onlyAxis == null) {
            return computed(block, k, 0, 0);
        }
        double centre = block.cells.centre(onlyAxis)[k];
        double width = block.cells.width(onlyAxis)[k];
        int slot = (int) ((Double.doubleToRawLongBits(centre) * 0x9E3779B97F4A7C15L) >>> (64 - SLOT_BITS));
        Kept known = kept[slot];
        if (known == null || known.centre() != centre || known.width() != width) {
            known = computed(block, k, centre, width);
            kept[slot] = known;
        }
        return known;
    }

    private Kept computed(Comparison block, int k, double keyCentre, double keyWidth) {
        Vector3 centre = block.centre(k);
        Vector3 width = block.width(k);
        boolean cut = mayCut && means != null && means.isCut(centre, width);
        FlowState state = means != null && (cut || sampling == Sampling.AVERAGES)
                ? means.over(centre, width)
                : flow.at(centre, time);
        return new Kept(keyCentre, keyWidth, state, cut);
    }
}
