package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.mesh.BlockLayout;
import dev.synge.verification.formats.internal.mesh.FieldLayout;
import dev.synge.verification.formats.internal.mesh.Layout;
import dev.synge.verification.formats.internal.mesh.Site;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.Spool;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Joins the layers of a snapshot, and places its cells. A variable's index is its {@link Quantity}'s ordinal. */
final class GridAssembler {
    private static final int BATCH = 2048;
    private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

    /** Where a quantity is stored. */
    private record Source(Layer layer, int variable) {}

    private final Site site;
    private final List<Layer> layers;
    private final Map<Quantity, Source> sources = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Set<Rounding>> roundings = new EnumMap<>(Quantity.class);

    GridAssembler(Site site, List<Layer> layers) {
        this.site = site;
        this.layers = layers;
        for (Layer layer : layers) {
            for (int k = 0; k < layer.quantities().size(); k++) {
                Source source = new Source(layer, k);
                layer.quantities().get(k).ifPresent(quantity -> sources.putIfAbsent(quantity, source));
            }
        }
    }

    /** Returns how some quantities were stored. */
    List<Rounding> roundings(Predicate<Quantity> wanted) {
        return roundings.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    Layout layout() {
        Layer main = layers.get(0);
        for (Layer layer : layers) {
            if (layer.cells().getClass() != main.cells().getClass()) {
                throw otherCells(layer);
            }
        }
        return main.cells() instanceof Cells.Fields fields ? fields(fields) : blocks();
    }

    private Source source(Quantity quantity) {
        return Objects.requireNonNull(sources.get(quantity));
    }

    private InputException otherCells(Layer layer) {
        return new InputException(layer.first().file() + " has other cells than "
                + layers.get(0).first().file() + ", whose variables it should complete");
    }

    private static List<Block> blocksOf(Layer layer) {
        return ((Cells.Blocks) layer.cells()).blocks();
    }

    private Layout blocks() {
        List<Block> main = blocksOf(layers.get(0));
        for (Layer layer : layers.subList(1, layers.size())) {
            if (blocksOf(layer).size() != main.size()
                    || IntStream.range(0, main.size())
                            .anyMatch(b -> !outline(main.get(b))
                                    .equals(outline(blocksOf(layer).get(b))))) {
                throw otherCells(layer);
            }
        }
        List<Block> joined = IntStream.range(0, main.size())
                .mapToObj(b -> {
                    Block block = main.get(b);
                    return new Block(
                            block.axes(),
                            index -> {
                                Source source = source(QUANTITIES.get(index));
                                return blocksOf(source.layer())
                                        .get(b)
                                        .variables()
                                        .apply(source.variable());
                            },
                            block.order(),
                            block.level(),
                            block.place());
                })
                .toList();
        sources.keySet().stream()
                .filter(Quantity::isFlow)
                .forEach(quantity -> roundings.put(
                        quantity,
                        joined.stream()
                                .map(block -> block.variables()
                                        .apply(quantity.ordinal())
                                        .rounding())
                                .collect(Collectors.toSet())));
        return new BlockLayout(site, joined, layers.get(0).first().has(Dump.Trait.PADS_EVERY_BLOCK));
    }

    private static List<Double> outline(Block block) {
        return block.axes().stream()
                .flatMap(axis -> Stream.of((double) axis.stored(), axis.centre(0), axis.centre(axis.count() - 1)))
                .toList();
    }

    private static Cells.Array array(Layer layer, int variable) {
        return ((Cells.Fields) layer.cells()).arrays().get(variable);
    }

    private Layout fields(Cells.Fields main) {
        Source densitySource = source(sources.containsKey(Quantity.RHO) ? Quantity.RHO : Quantity.MASS);
        Cells.Array density = array(densitySource.layer(), densitySource.variable());
        Map<Quantity, Cells.Array> arrays = new EnumMap<>(Quantity.class);
        sources.forEach((quantity, source) -> {
            Cells.Array array = array(source.layer(), source.variable());
            boolean alike = indices(array).equals(indices(density));
            if (!alike && (quantity.isFlow() || indices(array).size() > 1)) {
                throw new InputException(source.layer().first().file() + ": "
                        + source.layer().first().names().get(source.variable()) + " has the shape " + array.shape()
                        + ", but the density has " + density.shape());
            }
            arrays.put(
                    quantity,
                    alike && indices(array).size() > 1 && array.firstIndexFastest() != density.firstIndexFastest()
                            ? transposed(array)
                            : array);
            roundings.put(quantity, Set.of(array.values().rounding()));
        });
        for (Layer layer : layers.subList(1, layers.size())) {
            for (int k = 0; k < layer.quantities().size(); k++) {
                Optional<Source> earlier = layer.quantities()
                        .get(k)
                        .filter(Quantity::isCoordinate)
                        .map(this::source)
                        .filter(source -> !source.layer().equals(layer));
                if (earlier.isPresent()
                        && !areEqual(
                                array(layer, k),
                                array(earlier.get().layer(), earlier.get().variable()))) {
                    throw otherCells(layer);
                }
            }
        }
        List<Values> values = QUANTITIES.stream()
                .map(quantity -> Optional.ofNullable(arrays.get(quantity))
                        .map(Cells.Array::values)
                        .orElse(Values.of()))
                .toList();
        return FieldLayout.of(site, arrays, density, values::get, main.place());
    }

    private static List<Long> indices(Cells.Array array) {
        return array.shape().stream().filter(length -> length != 1).toList();
    }

    private static boolean areEqual(Cells.Array first, Cells.Array second) {
        return first.size() == second.size()
                && LongStream.iterate(0, at -> at < first.size(), at -> at + BATCH)
                        .allMatch(at -> {
                            int count = (int) Math.min(BATCH, first.size() - at);
                            return Arrays.equals(
                                    first.values().get(at, count),
                                    second.values().get(at, count));
                        });
    }

    /** Returns an array in the other order. It is gathered in passes, each of which fills a slab that the heap can hold. */
    private static Cells.Array transposed(Cells.Array array) {
        long[] lengths = indices(array).stream().mapToLong(length -> length).toArray();
        long fastest = lengths[array.firstIndexFastest() ? 0 : lengths.length - 1];
        long slowest = lengths[array.firstIndexFastest() ? lengths.length - 1 : 0];
        long lines = array.size() / fastest;
        long middle = lines / slowest;
        int thickness = (int) Math.max(1, Math.min(fastest, (1 << 21) / lines));
        Spool spool = new Spool();
        double[] piece = new double[thickness];
        for (long from = 0; from < fastest; from += thickness) {
            int count = (int) Math.min(thickness, fastest - from);
            ByteBuffer slab = ByteBuffer.allocate(Math.toIntExact(lines * count * Double.BYTES));
            for (long line = 0; line < lines; line++) {
                array.values().read(line * fastest + from, count, piece, 0);
                for (int k = 0; k < count; k++) {
                    slab.putDouble(
                            (int) (Double.BYTES * (k * lines + line % middle * slowest + line / middle)), piece[k]);
                }
            }
            spool.write(slab.array(), 0, slab.capacity());
        }
        NumberArray numbers = new NumberArray(spool.finish(), 0, NumberType.FLOAT64, ByteOrder.BIG_ENDIAN);
        return new Cells.Array(
                array.shape(),
                !array.firstIndexFastest(),
                Values.rounded(numbers::read, array.values().rounding()));
    }
}
