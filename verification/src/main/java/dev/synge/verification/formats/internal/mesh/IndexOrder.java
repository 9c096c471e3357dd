package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Cells;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Which axis each index of an array runs along. Where the file leaves that open, a rule settles it and a note says so.
 *
 * @param fastestFirst the axes, from the one that varies fastest in the file
 * @param counts the cells along each
 */
record IndexOrder(List<Direction> fastestFirst, List<Long> counts) {
    private static final int SAMPLES = 16;

    int cells(Direction axis) {
        return fastestFirst.contains(axis) ? Math.toIntExact(counts.get(fastestFirst.indexOf(axis))) : 1;
    }

    /** Settles the order of an array, given the lengths of the coordinates that the file has. */
    static IndexOrder of(Site site, Cells.Array array, Map<Direction, Long> lengths) {
        List<Long> shape = array.shape().stream().filter(length -> length > 1).toList();
        if (shape.size() > 3) {
            throw site.complaint(
                    "the density has the shape " + array.shape() + ", with more indices than space has axes");
        }
        List<Direction> axes = Stream.of(lengths.keySet(), site.varying(), site.stated(), Direction.ALL)
                .flatMap(set -> set.stream().sorted())
                .distinct()
                .limit(Math.max(
                        shape.size(),
                        Math.max(
                                lengths.size(),
                                shape.size() == 1 && lengths.isEmpty()
                                        ? Math.max(1, site.varying().size())
                                        : 0)))
                .sorted()
                .toList();
        if (shape.size() == 1 && axes.size() > 1) {
            return flat(site, array.size(), axes, lengths);
        }
        if (shape.size() != axes.size()) {
            throw site.complaint("the density has the shape " + array.shape() + ", but there are coordinates along "
                    + Site.labels(lengths.keySet()));
        }
        IndexOrder chosen = choose(site, array, axes, lengths, array.firstIndexFastest() ? shape : reversed(shape));
        if (lengths.isEmpty()) {
            chosen.noteNoCoordinates(site);
        }
        axes.stream()
                .filter(axis -> !lengths.isEmpty() && !lengths.containsKey(axis))
                .forEach(axis -> site.notes()
                        .accept(site.source() + " has an index with " + chosen.cells(axis)
                                + " values and no coordinate, which is taken as equal cells along " + axis.label()
                                + ". If it counts times, store them as an array t."));
        return chosen;
    }

    private static IndexOrder choose(
            Site site, Cells.Array array, List<Direction> axes, Map<Direction, Long> lengths, List<Long> counts) {
        IndexOrder lastIsX = new IndexOrder(array.firstIndexFastest() ? reversed(axes) : axes, counts);
        IndexOrder firstIsX = new IndexOrder(reversed(lastIsX.fastestFirst), counts);
        List<IndexOrder> fitting = permutations(axes)
                .map(order -> new IndexOrder(order, counts))
                .filter(order -> order.fits(lengths))
                .toList();
        if (fitting.size() < 2) {
            return fitting.stream().findFirst().orElse(lastIsX);
        }
        if (!fitting.contains(lastIsX) && !fitting.contains(firstIsX)) {
            throw site.complaint(
                    "its arrays fit the coordinates both as " + fitting.get(0).indices(array) + " and as "
                            + fitting.get(1).indices(array) + "; store each coordinate for every cell");
        }
        boolean open = fitting.containsAll(List.of(lastIsX, firstIsX));
        IndexOrder chosen = fitting.contains(lastIsX) ? lastIsX : firstIsX;
        String reason = "as is usual; if they are not, transpose them, or store each coordinate for every cell";
        if (open && site.varying().size() == 1 && lastIsX.change(site, array) != firstIsX.change(site, array)) {
            chosen = lastIsX.change(site, array) > firstIsX.change(site, array) ? lastIsX : firstIsX;
            reason = "since the density then varies along " + Site.labels(site.varying()) + ", as the problem does";
        } else if (open && lastIsX.hasEqualSides(site) != firstIsX.hasEqualSides(site)) {
            chosen = lastIsX.hasEqualSides(site) ? lastIsX : firstIsX;
            reason = "since the cells then have equal sides";
        }
        site.notes()
                .accept(site.source() + " does not say which index runs along which axis; its arrays are read as "
                        + chosen.indices(array) + ", " + reason + ".");
        return chosen;
    }

    private List<String> indices(Cells.Array array) {
        return (array.firstIndexFastest() ? fastestFirst : reversed(fastestFirst))
                .stream().map(Direction::label).toList();
    }

    private static Stream<List<Direction>> permutations(List<Direction> axes) {
        return axes.size() < 2
                ? Stream.of(axes)
                : axes.stream()
                        .flatMap(first -> permutations(axes.stream()
                                        .filter(axis -> axis != first)
                                        .toList())
                                .map(rest -> Stream.concat(Stream.of(first), rest.stream())
                                        .toList()));
    }

    private static IndexOrder flat(Site site, long size, List<Direction> axes, Map<Direction, Long> lengths) {
        double volume = axes.stream().mapToDouble(site.domain()::length).reduce(1, (a, b) -> a * b);
        double side = Math.pow(volume / size, 1.0 / axes.size());
        Stream<ToLongFunction<Direction>> guesses = lengths.isEmpty()
                ? Stream.of(
                        axis -> Math.round(site.domain().length(axis) / side),
                        axis -> Math.round(Math.pow((double) size, 1.0 / axes.size())))
                : Stream.of(axis -> lengths.getOrDefault(axis, 1L), axis -> lengths.getOrDefault(axis, 2L) - 1);
        IndexOrder order = guesses.map(guess -> new IndexOrder(
                        axes, axes.stream().map(guess::applyAsLong).toList()))
                .filter(guess ->
                        guess.counts.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b) == size)
                .findFirst()
                .orElseThrow(() -> site.complaint("its " + size + " values do not determine the number of cells along "
                        + Site.labels(axes) + "; write each cell's coordinates"));
        site.notes()
                .accept(site.source() + " has its values in one list, which is read with "
                        + axes.get(0).label() + " varying fastest.");
        if (lengths.isEmpty()) {
            order.noteNoCoordinates(site);
        }
        return order;
    }

    private void noteNoCoordinates(Site site) {
        site.notes()
                .accept(site.source() + " has no coordinates, and is taken as "
                        + fastestFirst.stream()
                                .sorted()
                                .map(axis -> String.valueOf(cells(axis)))
                                .collect(Collectors.joining("x"))
                        + " equal cells that fill the domain.");
    }

    private boolean fits(Map<Direction, Long> lengths) {
        return lengths.entrySet().stream().allMatch(entry -> entry.getValue() == cells(entry.getKey()))
                || lengths.entrySet().stream().allMatch(entry -> entry.getValue() == cells(entry.getKey()) + 1L);
    }

    private boolean hasEqualSides(Site site) {
        DoubleSummaryStatistics sides = fastestFirst.stream()
                .mapToDouble(axis -> site.domain().length(axis) / cells(axis))
                .summaryStatistics();
        return site.stated().containsAll(fastestFirst) && sides.getMax() < 1.001 * sides.getMin();
    }

    /** Returns how much the density changes on a line along the problem's axis. */
    private double change(Site site, Cells.Array array) {
        Direction axis = site.varying().iterator().next();
        long stride = fastestFirst.stream()
                .takeWhile(faster -> faster != axis)
                .mapToLong(this::cells)
                .reduce(1, (a, b) -> a * b);
        DoubleSummaryStatistics line = LongStream.rangeClosed(0, SAMPLES)
                .mapToDouble(k -> array.values().get(stride * (k * (cells(axis) - 1) / SAMPLES)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return line.getMax() - line.getMin();
    }

    private static <T> List<T> reversed(List<T> list) {
        return IntStream.range(0, list.size())
                .mapToObj(k -> list.get(list.size() - 1 - k))
                .toList();
    }
}
