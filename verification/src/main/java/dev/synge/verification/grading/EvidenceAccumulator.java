package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Picks the cells that are kept. Which ones does not depend on the order in which they come. */
final class EvidenceAccumulator implements Accumulator<EvidenceAccumulator> {
    private static final int MOST_CELLS = 8192;
    private static final int MOST_PIXELS_PER_SIDE = 400;
    private static final int MOST_BLOCKS = 5000;

    private static final Comparator<Cell> BY_POSITION = Comparator.<Cell>comparingDouble(
                    cell -> cell.centre().z())
            .thenComparingDouble(cell -> cell.centre().y())
            .thenComparingDouble(cell -> cell.centre().x());

    /** The states that the sample's cells should have, or else their own. */
    final List<Cell> expected = new ArrayList<>();

    private final Plan plan;
    private final List<Cell> sample = new ArrayList<>();
    private final List<Cell> line = new ArrayList<>();
    private final List<Cell> expectedLine = new ArrayList<>();
    private final Set<Box> blocks = new LinkedHashSet<>();

    /**
     * What all threads share.
     *
     * @param axes the line's, the slice's second and the remaining one
     * @param pixels the slice, in which each cell paints pixels of its own; without rows if there is none
     * @param densities the same for rho itself
     */
    record Plan(
            Mesh mesh, boolean compared, boolean whole, List<Direction> axes, double[][] pixels, double[][] densities) {
        static Plan of(Mesh mesh, boolean compared, boolean whole, Predicate<Direction> varies) {
            List<Direction> axes = Direction.ALL.stream()
                    .sorted(Comparator.<Direction, Boolean>comparing(
                                    axis -> !mesh.shape().axes().contains(axis))
                            .thenComparing(axis -> !varies.test(axis)))
                    .toList();
            // Stretched cells may be far narrower than their mean.
            ToIntFunction<Direction> pixels = axis -> mesh.kind() == Mesh.Kind.STRETCHED
                    ? MOST_PIXELS_PER_SIDE
                    : (int) Math.min(
                            MOST_PIXELS_PER_SIDE,
                            Math.rint(mesh.extent().length(axis)
                                    / mesh.finestWidth().along(axis)));
            boolean sliced = compared && whole && mesh.shape().axes().size() > 1;
            Function<Boolean, double[][]> plane = wanted -> wanted
                    ? new double[pixels.applyAsInt(axes.get(1))][pixels.applyAsInt(axes.get(0))]
                    : new double[0][];
            return new Plan(
                    mesh,
                    compared,
                    whole,
                    axes,
                    plane.apply(sliced),
                    plane.apply(sliced && mesh.geometry().isCurved()));
        }
    }

    EvidenceAccumulator(Plan plan) {
        this.plan = plan;
    }

    @Override
    public void add(Comparison block) {
        double[] x = block.cells.centre(Direction.X);
        double[] y = block.cells.centre(Direction.Y);
        double[] z = block.cells.centre(Direction.Z);
        double share = plan.whole() ? (double) MOST_CELLS / plan.mesh().leafCells() : 1;
        Direction second = plan.axes().get(1);
        Direction third = plan.axes().get(2);
        double secondMiddle = middle(second);
        double thirdMiddle = middle(third);
        boolean inPlane = false;
        for (int k = 0; k < block.size(); k++) {
            if ((share >= 1 || scatter(x[k], y[k], z[k]) < share) && block.isJudged(k)) {
                sample.add(Cell.of(block.cells, block.cells, k));
                expected.add(Cell.of(block.cells, plan.compared() ? block.expected : block.cells, k));
            }
            if (holds(block, k, third, thirdMiddle)) {
                inPlane = true;
                paint(block, k);
                if (holds(block, k, second, secondMiddle) && isOnStride(block, k) && block.isJudged(k)) {
                    line.add(Cell.of(block.cells, block.cells, k));
                    if (plan.compared()) {
                        expectedLine.add(Cell.of(block.cells, block.expected, k));
                    }
                }
            }
        }
        if (inPlane && blocks.size() <= MOST_BLOCKS) {
            block.cells.patch().ifPresent(blocks::add);
        }
    }

    /** Just past the middle, which is a face of an even mesh. NaN along an axis that the mesh lacks. */
    private double middle(Direction axis) {
        Mesh mesh = plan.mesh();
        return mesh.shape().axes().contains(axis)
                ? mesh.extent().centre().along(axis) + 0.01 * mesh.finestWidth().along(axis)
                : Double.NaN;
    }

    private static boolean holds(Comparison block, int k, Direction axis, double position) {
        return !(Math.abs(block.cells.centre(axis)[k] - position) > block.cells.width(axis)[k] / 2);
    }

    private boolean isOnStride(Comparison block, int k) {
        Direction axis = plan.axes().get(0);
        Box extent = plan.mesh().extent();
        double width = block.cells.width(axis)[k];
        long stride = (long) Math.ceil(Math.rint(extent.length(axis) / width) / MOST_CELLS);
        return stride <= 1
                || (long) ((block.cells.centre(axis)[k] - extent.low().along(axis)) / width) % stride == 0;
    }

    /** A number in [0, 1) that looks random, and is the same for centres that differ by rounding. */
    private static double scatter(double x, double y, double z) {
        long bits = ((Float.floatToRawIntBits((float) x) * 0x9E3779B97F4A7C15L + Float.floatToRawIntBits((float) y))
                                * 0xBF58476D1CE4E5B9L
                        + Float.floatToRawIntBits((float) z))
                * 0x94D049BB133111EBL;
        return (((bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L) >>> 11) * 0x1p-53;
    }

    private void paint(Comparison block, int k) {
        double[][] pixels = plan.pixels();
        if (pixels.length > 0) {
            int from = pixel(block, k, plan.axes().get(0), -0.5, pixels[0].length);
            int to = pixel(block, k, plan.axes().get(0), 0.5, pixels[0].length);
            int top = pixel(block, k, plan.axes().get(1), 0.5, pixels.length);
            for (int row = pixel(block, k, plan.axes().get(1), -0.5, pixels.length); row < top && from < to; row++) {
                double rho = block.cells.values(Field.RHO)[k];
                Arrays.fill(
                        pixels[row],
                        from,
                        to,
                        block.isJudged(k) ? rho - block.expected.values(Field.RHO)[k] : Double.NaN);
                if (row < plan.densities().length) {
                    Arrays.fill(plan.densities()[row], from, to, rho);
                }
            }
        }
    }

    /** The first pixel whose centre lies beyond a face of the cell; the offset keeps a centre off the faces. */
    private int pixel(Comparison block, int k, Direction axis, double side, int pixels) {
        Box extent = plan.mesh().extent();
        double face = block.cells.centre(axis)[k] + side * block.cells.width(axis)[k];
        return (int) Math.max(
                0,
                Math.min(
                        pixels,
                        Math.floor((face - extent.low().along(axis)) / extent.length(axis) * pixels + 0.50137)));
    }

    @Override
    public void join(EvidenceAccumulator other) {
        sample.addAll(other.sample);
        expected.addAll(other.expected);
        line.addAll(other.line);
        expectedLine.addAll(other.expectedLine);
        blocks.addAll(other.blocks);
    }

    Evidence evidence(CellSource source, List<Evidence.Level> levels) {
        Direction axis = plan.axes().get(0);
        sample.sort(BY_POSITION);
        expected.sort(BY_POSITION);
        Comparator<Cell> alongLine =
                Comparator.comparingDouble(cell -> cell.centre().along(axis));
        line.sort(alongLine);
        expectedLine.sort(alongLine);
        List<Box> outlines = blocks.size() > MOST_BLOCKS ? List.of() : List.copyOf(blocks);
        return new Evidence(
                new CellList(plan.mesh(), source.time(), source.fields(), source.precision(), List.copyOf(sample)),
                axis,
                List.copyOf(line),
                List.copyOf(expectedLine),
                plan.pixels().length == 0
                        ? Optional.empty()
                        : Optional.of(new Evidence.Slice(
                                axis, plan.axes().get(1), plan.pixels(), outlines, plan.densities())),
                levels);
    }
}
