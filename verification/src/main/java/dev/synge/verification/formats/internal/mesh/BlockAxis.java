package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.grading.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Places all blocks along one axis on which they have more than one cell. */
final class BlockAxis {
    private final Site site;
    private final Direction axis;
    private final List<Coordinates> blocks;
    private List<Span> spans = List.of();
    private boolean nodes;
    private double[] edges = {};
    private double slack;

    BlockAxis(Site site, Direction axis, List<Coordinates> blocks) {
        this.site = site;
        this.axis = axis;
        this.blocks = new ArrayList<>(blocks);
        Coordinates.Kind kind = blocks.get(0).kind();
        if (blocks.stream().anyMatch(block -> block.kind() != kind)) {
            throw site.complaint("some of its blocks have cells along " + axis.label() + ", and others do not");
        }
        if (kind == Coordinates.Kind.COUNT) {
            spans = blocks.stream()
                    .map(block -> Span.equal(site.low(axis), site.high(axis), block.count(), 0, block.count()))
                    .toList();
        } else if (kind == Coordinates.Kind.CENTRES) {
            fromCentres();
        } else {
            fromFaces(blocks);
        }
        mergeEdges();
    }

    /** Returns the cells of a block, without the ghost cells that were found. */
    Coordinates coordinates(int block) {
        return blocks.get(block);
    }

    Span span(int block) {
        return spans.get(block);
    }

    boolean hasNodes() {
        return nodes;
    }

    boolean hasEqualCells() {
        return spans.stream().allMatch(Span::isEqual);
    }

    /** Returns the number of a block's outer face among all such faces. */
    int edge(double face) {
        int found = Arrays.binarySearch(edges, face + slack);
        return Math.max(0, found < 0 ? -found - 2 : found);
    }

    double[] edges() {
        return edges;
    }

    private void fromCentres() {
        Ticks ticks = new Ticks();
        blocks.forEach(block -> IntStream.range(0, block.count()).forEach(k -> ticks.add(block.position(k))));
        double error = blocks.stream().mapToDouble(Coordinates::error).max().orElse(0);
        ticks.finish(size -> error);
        if (blocks.size() > 1 && blocks.stream().allMatch(block -> block.count() > 1) && !onOneLevel(ticks)) {
            fromFaces(blocks.stream().map(this::extrapolated).toList());
            return;
        }
        AxisFit.Fit fit = AxisFit.of(site, axis, ticks.points(), error);
        nodes = fit.kind() == Mesh.Kind.NODES;
        List<Span> found = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            Coordinates block = blocks.get(b);
            int first = ticks.index(block.position(0)) - fit.skipped();
            if (ticks.index(block.position(block.count() - 1)) - fit.skipped() - first != block.count() - 1) {
                throw site.complaint("its cells overlap for " + axis.label() + " in "
                        + Site.range(block.position(0), block.position(block.count() - 1)));
            }
            blocks.set(
                    b,
                    block.trimmed(
                            Math.max(0, -first),
                            Math.max(0, first + block.count() - fit.span().count())));
            found.add(fit.span().part(Math.max(0, first), blocks.get(b).count()));
        }
        spans = found;
        if (fit.kind() == Mesh.Kind.REFINED) {
            fromFaces(found.stream()
                    .map(span -> Coordinates.faces(
                            IntStream.rangeClosed(0, span.count())
                                    .mapToDouble(span::face)
                                    .toArray(),
                            Rounding.DOUBLES))
                    .toList());
        }
    }

    /** Blocks of two levels have centres between each other's, or widths that jump where they meet. */
    private boolean onOneLevel(Ticks ticks) {
        double[] points = ticks.points();
        return blocks.stream().allMatch(block -> {
            int first = ticks.index(block.position(0));
            double gap = block.position(1) - block.position(0);
            return ticks.index(block.position(block.count() - 1)) - first == block.count() - 1
                    && (first < 2 || Math.abs(Math.log(gap / (points[first - 1] - points[first - 2]))) < 0.5);
        });
    }

    private Coordinates extrapolated(Coordinates block) {
        int count = block.count();
        double[] centres =
                IntStream.range(0, count).mapToDouble(block::position).toArray();
        Optional<Span> equal = CurvedCells.equal(site.geometry().coordinate(axis), centres, block.error());
        if (equal.isPresent()) {
            return Coordinates.between(equal.get().low(), equal.get().high(), count, 8 * block.error());
        }
        double[] ends = AxisFit.ends(centres, block.error());
        double[] faces = new double[count + 1];
        faces[0] = ends[0];
        for (int k = 0; k < count; k++) {
            // In a geometric series a face divides the gap between centres as the widths beside it do.
            double ratio = Math.pow((ends[1] - centres[count - 1]) / (centres[0] - ends[0]), 1.0 / (count - 1));
            faces[k + 1] = k == count - 1 ? ends[1] : centres[k] + (centres[k + 1] - centres[k]) / (1 + ratio);
        }
        int place = (int) Math.ceil(Math.log10(8 * block.error() + 1e-14 * (ends[1] - ends[0])));
        return Coordinates.faces(faces, new Rounding(Rounding.Kind.DECIMALS, 99, place));
    }

    private void fromFaces(List<Coordinates> faces) {
        double error = faces.stream().mapToDouble(Coordinates::error).max().orElse(0);
        double least =
                faces.stream().mapToDouble(block -> block.position(0)).min().orElseThrow();
        double most = faces.stream()
                .mapToDouble(block -> block.position(block.count()))
                .max()
                .orElseThrow();
        DoubleSummaryStatistics widths =
                faces.stream().mapToDouble(BlockAxis::meanWidth).summaryStatistics();
        if (site.drifts(axis)) {
            site.requireOverlap(axis, least, most);
        }
        boolean stated = site.stated().contains(axis) && !site.drifts(axis);
        double near = Math.min(error, 1e-3 * widths.getMin());
        double low = stated ? site.low(axis) : Site.plainest(least, near);
        double high = stated ? site.high(axis) : Site.plainest(most, near);
        if (Math.max(Math.abs(least - low), Math.abs(most - high))
                > AxisFit.tolerance(widths.getMax(), error, low, high)) {
            throw site.otherRange(axis, least, most, widths.getMax());
        }
        // One block's rounded faces may miscount the cells of a large mesh; the mean of all on its level does not.
        double widest = faces.stream()
                .mapToDouble(BlockAxis::meanWidth)
                .filter(width -> width > 0.9 * widths.getMax())
                .average()
                .orElseThrow();
        long coarsest = Math.round((high - low) / widest);
        List<Span> equal = faces.stream()
                .flatMap(block -> LongStream.of(
                                coarsest * Math.round(widths.getMax() / meanWidth(block)),
                                Math.round((high - low) / meanWidth(block)))
                        .mapToObj(across -> snapped(block, low, high, across, error))
                        .flatMap(Optional::stream)
                        .limit(1))
                .toList();
        if (equal.size() == faces.size()) {
            spans = equal;
            return;
        }
        slack = AxisFit.tolerance(narrowest(faces), 2 * error, low, high);
        spans = faces.stream()
                .map(block -> Span.of(
                        low,
                        high,
                        IntStream.rangeClosed(0, block.count())
                                .mapToDouble(block::position)
                                .toArray()))
                .toList();
        mergeEdges();
        edges[0] = low;
        edges[edges.length - 1] = high;
        spans = spans.stream()
                .map(span -> Span.of(
                        low,
                        high,
                        IntStream.rangeClosed(0, span.count())
                                .mapToDouble(k -> k % span.count() == 0 ? edges[edge(span.face(k))] : span.face(k))
                                .toArray()))
                .toList();
    }

    private static double narrowest(List<Coordinates> faces) {
        return faces.stream()
                .flatMapToDouble(block ->
                        IntStream.range(0, block.count()).mapToDouble(k -> block.position(k + 1) - block.position(k)))
                .min()
                .orElseThrow();
    }

    private static double meanWidth(Coordinates block) {
        return (block.position(block.count()) - block.position(0)) / block.count();
    }

    private static Optional<Span> snapped(Coordinates block, double low, double high, long across, double error) {
        double width = (high - low) / across;
        long first = Math.round((block.position(0) - low) / width);
        if (across < 1 || across > Integer.MAX_VALUE || first < 0 || first + block.count() > across) {
            return Optional.empty();
        }
        Span span = Span.equal(low, high, across, first, block.count());
        double tolerance = AxisFit.tolerance(width, error, low, high);
        return IntStream.rangeClosed(0, block.count())
                        .allMatch(k -> Math.abs(span.face(k) - block.position(k)) <= tolerance)
                ? Optional.of(span)
                : Optional.empty();
    }

    private void mergeEdges() {
        slack = Math.max(slack, 1e-12 * (spans.get(0).high() - spans.get(0).low()));
        double[] all = spans.stream()
                .flatMapToDouble(span -> DoubleStream.of(span.face(0), span.face(span.count())))
                .sorted()
                .toArray();
        edges = IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] - all[k - 1] > slack)
                .mapToDouble(k -> all[k])
                .toArray();
    }
}
