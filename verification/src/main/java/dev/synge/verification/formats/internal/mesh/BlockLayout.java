package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Values;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A mesh of blocks. */
public final class BlockLayout implements Layout {
    private static final int MOST_LEVELS = 30;

    private final Site site;
    private final List<Direction> active;
    private final Map<Direction, BlockAxis> placed = new EnumMap<>(Direction.class);
    private final List<Block> blocks;
    private final List<Span> whole = new ArrayList<>();
    private final int[] levels;

    /** The number of stored cells up to the end of each block. */
    private final long[] ends;

    private final Mesh mesh;

    /** Places blocks; with {@code paddedAlike}, ghost cells beyond the domain mean as many around every block. */
    public BlockLayout(Site site, List<Block> given, boolean paddedAlike) {
        this.site = site;
        if (given.isEmpty()) {
            throw new InputException(site.source() + " has no cells");
        }
        given.forEach(this::requireRising);
        active = Direction.ALL.stream().filter(axis -> isActive(given, axis)).toList();
        site.requireFlowAlong(active);
        List<Block> inner = Ghosts.trimmed(site, given, active, paddedAlike);
        for (Direction axis : Direction.ALL) {
            place(inner, axis);
        }
        blocks = IntStream.range(0, inner.size())
                .mapToObj(b -> Ghosts.with(
                        inner.get(b),
                        axis -> active.contains(axis)
                                ? along(axis).coordinates(b)
                                : inner.get(b).along(axis)))
                .toList();
        ends = blocks.stream().mapToLong(Block::stored).toArray();
        Arrays.parallelPrefix(ends, Math::addExact);
        requireTiling();
        levels = findLevels();
        mesh = describe();
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int parts() {
        return Math.toIntExact((ends[ends.length - 1] + PART_CELLS - 1) / PART_CELLS);
    }

    @Override
    public void read(int part, CellBlock cells, int[] variables, double[][] into, Runnable filled) {
        long at = (long) part * PART_CELLS;
        long end = Math.min(at + PART_CELLS, ends[ends.length - 1]);
        int found = Arrays.binarySearch(ends, at);
        BlockCursor cursor = new BlockCursor(cells, into);
        for (int b = found < 0 ? -found - 1 : found + 1; at < end; b++) {
            int index = b;
            Block block = blocks.get(b);
            long start = b == 0 ? 0 : ends[b - 1];
            List<Span> spans =
                    Direction.ALL.stream().map(axis -> span(index, axis)).toList();
            List<Values> values =
                    Arrays.stream(variables).mapToObj(block.variables()).toList();
            cells.patch(
                    blocks.size() == 1 || block.stored() == 1
                            ? Optional.empty()
                            : Optional.of(new Box(
                                    Vector3.of(axis -> spans.get(axis.ordinal()).face(0)),
                                    Vector3.of(axis -> spans.get(axis.ordinal())
                                            .face(spans.get(axis.ordinal()).count())))));
            cells.place(cell -> origin(index, cursor.stored(cell)));
            for (long stop = Math.min(end, ends[b]); at < stop; ) {
                int count = (int) Math.min(CellBlock.CAPACITY, stop - at);
                for (int v = 0; v < into.length; v++) {
                    values.get(v).read(at - start, count, into[v], 0);
                }
                cursor.fill(block, spans, at - start, count);
                Arrays.fill(cells.levels(), 0, cells.size(), levels[b]);
                if (cells.size() > 0) {
                    filled.run();
                }
                at += count;
            }
        }
    }

    private String origin(int block, long cell) {
        return blocks.get(block).place().apply(cell);
    }

    private BlockAxis along(Direction axis) {
        return Objects.requireNonNull(placed.get(axis));
    }

    private Span span(int block, Direction axis) {
        if (active.contains(axis)) {
            return along(axis).span(block);
        }
        Span across = whole.get(axis.ordinal());
        return site.varying().contains(axis)
                ? Span.of(across.low(), across.high(), new double[] {across.low(), across.high()}, new double[] {
                    blocks.get(block).along(axis).centre(0)
                })
                : across;
    }

    private void requireRising(Block block) {
        for (Direction axis : Direction.ALL) {
            Coordinates cells = block.along(axis);
            int positions = cells.kind() == Coordinates.Kind.COUNT
                    ? 0
                    : cells.count() + (cells.kind() == Coordinates.Kind.FACES ? 1 : 0);
            for (int k = 0; k < positions; k++) {
                if (!(Math.abs(cells.position(k)) < 1e150) || (k > 0 && cells.position(k) <= cells.position(k - 1))) {
                    throw new InputException(block.place().apply(0) + ": the coordinates along " + axis.label()
                            + " do not increase, at " + cells.position(k));
                }
            }
        }
    }

    /** A line or a slice through a refined mesh has one cell across, of a width that depends on the level. */
    private static boolean isActive(List<Block> blocks, Direction axis) {
        if (blocks.stream().anyMatch(block -> block.along(axis).count() > 1)) {
            return true;
        }
        if (blocks.stream().anyMatch(block -> block.along(axis).kind() != Coordinates.Kind.FACES)) {
            return false;
        }
        Coordinates lowest = blocks.stream()
                .map(block -> block.along(axis))
                .min(Comparator.comparingDouble(cells -> cells.position(1)))
                .orElseThrow();
        return blocks.stream()
                .anyMatch(block -> block.along(axis).centre(0) > lowest.position(1)
                        && block.along(axis).position(0) > lowest.centre(0));
    }

    private void place(List<Block> inner, Direction axis) {
        if (!active.contains(axis)) {
            DoubleSummaryStatistics centres = inner.stream()
                    .mapToDouble(block -> block.along(axis).centre(0))
                    .summaryStatistics();
            whole.add(site.across(axis, centres.getMin(), centres.getMax()));
            return;
        }
        try {
            placed.put(
                    axis,
                    new BlockAxis(
                            site,
                            axis,
                            inner.stream().map(block -> block.along(axis)).toList()));
        } catch (InputException e) {
            Map<Direction, double[]> ranges = new EnumMap<>(Direction.class);
            active.forEach(each -> ranges.put(each, new double[] {
                inner.stream()
                        .mapToDouble(block -> block.along(each).centre(0))
                        .min()
                        .orElseThrow(),
                inner.stream()
                        .mapToDouble(block ->
                                block.along(each).centre(block.along(each).count() - 1))
                        .max()
                        .orElseThrow()
            }));
            throw site.advised(e, ranges);
        }
        whole.add(along(axis).span(0));
    }

    private void requireTiling() {
        Tiling tiling = new Tiling();
        int[] box = {0, 1, 0, 1, 0, 1};
        int[] region = box.clone();
        active.forEach(axis -> region[2 * axis.ordinal() + 1] = along(axis).edges().length - 1);
        for (int b = 0; b < blocks.size(); b++) {
            for (Direction axis : active) {
                Span span = span(b, axis);
                box[2 * axis.ordinal()] = along(axis).edge(span.face(0));
                box[2 * axis.ordinal() + 1] = along(axis).edge(span.face(span.count()));
            }
            tiling.add(box);
        }
        tiling.check(region, active, (axis, corner) -> along(axis).edges()[corner])
                .ifPresent(fault -> {
                    throw fault.complaint(site, block -> origin(block, 0));
                });
    }

    private boolean isStretched() {
        return !active.stream().allMatch(axis -> along(axis).hasEqualCells());
    }

    /**
     * The levels follow from the widths. The stored levels give the level of the coarsest leaves, and replace the
     * widths on a stretched mesh.
     */
    private int[] findLevels() {
        int[] stated = blocks.stream()
                .mapToInt(block -> Math.min(MOST_LEVELS, Math.max(0, block.level())))
                .toArray();
        int least = Arrays.stream(stated).min().orElseThrow();
        Optional<Direction> even = active.stream()
                .filter(axis -> along(axis).hasEqualCells())
                .max(Comparator.comparingLong(axis -> acrosses(axis).length));
        int[] found = Arrays.stream(stated).map(level -> level - least).toArray();
        if (even.isPresent()) {
            long[] sizes = acrosses(even.get());
            boolean halved =
                    Arrays.stream(sizes).allMatch(size -> size % sizes[0] == 0 && Long.bitCount(size / sizes[0]) == 1);
            Arrays.setAll(
                    found,
                    b -> halved
                            ? Long.numberOfTrailingZeros(span(b, even.get()).across() / sizes[0])
                            : Arrays.binarySearch(sizes, span(b, even.get()).across()));
        }
        boolean rooted = Arrays.stream(found).anyMatch(level -> level > 0)
                && active.stream()
                        .allMatch(axis -> !along(axis).hasEqualCells() || acrosses(axis)[0] % (1L << least) == 0);
        return Arrays.stream(found).map(level -> level + (rooted ? least : 0)).toArray();
    }

    private long[] acrosses(Direction axis) {
        return IntStream.range(0, blocks.size())
                .mapToLong(b -> span(b, axis).across())
                .distinct()
                .sorted()
                .toArray();
    }

    private Mesh describe() {
        int finest = Arrays.stream(levels).max().orElseThrow();
        Mesh.Kind kind = finest > 0
                ? Mesh.Kind.REFINED
                : isStretched()
                        ? Mesh.Kind.STRETCHED
                        : active.stream().anyMatch(axis -> along(axis).hasNodes())
                                ? Mesh.Kind.NODES
                                : Mesh.Kind.UNIFORM;
        long leaves = blocks.stream()
                .mapToLong(block ->
                        block.axes().stream().mapToLong(Coordinates::count).reduce(1, Math::multiplyExact))
                .sum();
        return site.mesh(kind, active, whole, this::roots, leaves, axis -> {
            long[] sizes = acrosses(axis);
            return (whole.get(axis.ordinal()).high() - whole.get(axis.ordinal()).low())
                    / (sizes[0] > 0 ? (double) sizes[sizes.length - 1] : Math.scalb((double) roots(axis), finest));
        });
    }

    private int roots(Direction axis) {
        if (along(axis).hasEqualCells()) {
            return (int) (acrosses(axis)[0] >> Arrays.stream(levels).min().orElseThrow());
        }
        double alongEdge = IntStream.range(0, blocks.size())
                .filter(b -> active.stream()
                        .allMatch(other -> other == axis
                                || along(other).edge(span(b, other).face(0)) == 0))
                .mapToDouble(b -> Math.scalb((double) span(b, axis).count(), -levels[b]))
                .sum();
        return (int) Math.max(1, Math.round(alongEdge));
    }
}
