package dev.synge.verification.grading;

import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The distance of the cells from the initial data. Cells that a jump cuts are left out, since codes start them differently. */
final class MotionAccumulator implements Accumulator<MotionAccumulator> {
    private static final double CHANGE = 1e-4;

    /** Averages are tried on this many cells of the sample. */
    private static final int PROBES = 256;

    private final double[] distances = new double[Field.ALL.size()];
    private double volume;
    private double changed;

    @Override
    public void add(Comparison block) {
        for (Field field : Field.ALL) {
            double[] distance = block.distance(field, block.start);
            double sum = 0;
            for (int k = 0; k < block.size(); k++) {
                sum += block.cut[k] ? 0 : distance[k] * block.judged[k];
            }
            distances[field.ordinal()] += sum;
        }
        double[] rho = block.cells.values(Field.RHO);
        double[] p = block.cells.values(Field.P);
        double[] firstRho = block.start.values(Field.RHO);
        double[] firstP = block.start.values(Field.P);
        for (int k = 0; k < block.size(); k++) {
            volume += block.judged[k];
            boolean moved = Math.abs(rho[k] - firstRho[k]) > CHANGE * firstRho[k]
                    || (p[k] != 0 && Math.abs(p[k] - firstP[k]) > CHANGE * firstP[k]);
            changed += moved ? block.judged[k] : 0;
        }
    }

    @Override
    public void join(MotionAccumulator other) {
        Arrays.setAll(distances, k -> distances[k] + other.distances[k]);
        volume += other.volume;
        changed += other.changed;
    }

    boolean isUnchanged(Field field) {
        return distances[field.ordinal()] == 0;
    }

    Motion motion(Reference reference, CellList sample, NoiseFloor floor) {
        Map<Field, FieldError.Noise> scales = new EnumMap<>(Field.class);
        sample.fields().forEach(field -> scales.put(field, floor.of(field)));
        double distance = largest(scales, field -> distances[field.ordinal()] / volume);
        double noise = largest(
                scales, field -> Objects.requireNonNull(scales.get(field)).floor());
        ExactField flow = reference.flow();
        if (!reference.exact()) {
            boolean frozenMeans = distance > noise
                    && fromStart(Sampling.AVERAGES, reference, sample, scales)
                            < 0.01 * fromStart(Sampling.POINTS, reference, sample, scales);
            return new Motion(
                    frozenMeans ? 0 : distance,
                    noise,
                    changed / volume,
                    Double.NaN,
                    reference.anchors().steady());
        }
        List<Cell> probes = Evidence.thinned(sample.cells(), 4 * PROBES);
        double[] change = gaps(
                sample.mesh(),
                probes,
                cell -> flow.at(cell.centre(), sample.time()),
                cell -> flow.at(cell.centre(), 0));
        double expected = largest(scales, field -> change[field.ordinal()]);
        // A flow that is back at its start after whole periods is not there at this fraction of the time.
        boolean steady = expected < Motion.UNCHANGED
                && distance(
                                scales,
                                sample.mesh(),
                                probes,
                                cell -> flow.at(cell.centre(), 0.381966 * sample.time()),
                                cell -> flow.at(cell.centre(), 0))
                        < Motion.UNCHANGED;
        Sampling other = reference.sampling() == Sampling.POINTS ? Sampling.AVERAGES : Sampling.POINTS;
        boolean frozen = !steady && expected <= noise && fromStart(other, reference, sample, scales) <= noise;
        return new Motion(
                frozen ? 0 : distance,
                noise,
                changed / volume,
                expected,
                steady,
                Field.ALL.stream().collect(Collectors.toMap(field -> field, field -> change[field.ordinal()])));
    }

    /**
     * Cell averages differ from point values by a term that converges. A code that returns its initial data in the
     * other form must not pass by that.
     */
    private static double fromStart(
            Sampling sampling, Reference reference, CellList sample, Map<Field, FieldError.Noise> scales) {
        CellAverages means = new CellAverages(
                reference.gas(), reference.flow(), 0, sample.mesh().geometry());
        return distance(
                scales,
                sample.mesh(),
                Evidence.thinned(sample.cells(), PROBES),
                cell -> new FlowState(cell.rho(), 0, 0, 0, cell.p())
                        .moving(cell.velocity().times(cell.lorentz())),
                cell -> sampling == Sampling.AVERAGES
                        ? means.over(cell.centre(), cell.width())
                        : means.start(cell.centre(), cell.width()));
    }

    private static double distance(
            Map<Field, FieldError.Noise> scales,
            Mesh mesh,
            List<Cell> cells,
            Function<Cell, FlowState> one,
            Function<Cell, FlowState> other) {
        double[] sums = gaps(mesh, cells, one, other);
        return largest(scales, field -> sums[field.ordinal()]);
    }

    /** Returns the mean difference in each field. A vacuum has no velocity that could differ. */
    private static double[] gaps(
            Mesh mesh, List<Cell> cells, Function<Cell, FlowState> one, Function<Cell, FlowState> other) {
        double[] sums = new double[Field.ALL.size()];
        double volume = cells.stream().mapToDouble(mesh::volume).sum();
        for (Cell cell : cells) {
            FlowState a = one.apply(cell);
            FlowState b = other.apply(cell);
            for (Field field : Field.ALL) {
                double gap = Math.abs(field.of(a) - field.of(b));
                sums[field.ordinal()] += Double.isNaN(gap) ? 0 : gap * mesh.volume(cell) / volume;
            }
        }
        return sums;
    }

    private static double largest(Map<Field, FieldError.Noise> scales, ToDoubleFunction<Field> amount) {
        return scales.entrySet().stream()
                .mapToDouble(entry ->
                        amount.applyAsDouble(entry.getKey()) / entry.getValue().size())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
