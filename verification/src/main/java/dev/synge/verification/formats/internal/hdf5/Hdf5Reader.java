package dev.synge.verification.formats.internal.hdf5;

import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.ArrayFile;
import dev.synge.verification.formats.internal.data.Labels;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.data.VariableNames;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plain HDF5, with one dataset for each variable, in any group; Synge's own snapshots are such files. */
public final class Hdf5Reader implements OutputReader {
    private static final int DEEPEST = 4;
    private static final int MOST_GROUPS = 100_000;

    /** A group's arrays, with its own labels and those of the groups above it. */
    private record Shelf(String name, List<StoredArray> arrays, Map<String, String> labels) {
        boolean has(Predicate<Quantity> test) {
            return arrays.stream()
                    .anyMatch(array -> array.size() > 1
                            && Quantity.named(array.name()).filter(test).isPresent());
        }
    }

    /** Creates the reader. */
    public Hdf5Reader() {}

    @Override
    public Optional<Dump> open(OutputFile file) {
        return Hdf5.ifHdf5(file, root -> {
            if (root.getAttribute("synge_snapshot_format") != null) {
                return Optional.of(own(file, root));
            }
            List<Shelf> shelves = new ArrayList<>();
            collect(file.path(), root, Map.of(), 0, shelves);
            return plain(file, shelves)
                    .or(
                            () -> Optional.of(
                                    Dump.unusable(
                                            file.path(),
                                            "is an HDF5 file of no known code, and has no dataset with a name such as rho or density")));
        });
    }

    /** Its attributes give the mesh, and its arrays are known to be [y, x]. */
    private static Dump own(OutputFile file, HdfFile root) {
        List<String> names = Stream.of("rho", "vx", "vy", "p").toList();
        List<StoredArray> arrays =
                names.stream().map(name -> Hdf5.array(file.path(), root, name)).toList();
        double[] cells = Hdf5.numbers(root, "cells");
        double[] domain = Hdf5.numbers(root, "domain");
        Block block = new Block(
                IntStream.range(0, cells.length)
                        .mapToObj(a -> Coordinates.between(domain[2 * a], domain[2 * a + 1], (int) cells[a], 0))
                        .toList(),
                k -> arrays.get(k).values());
        if (arrays.stream().anyMatch(array -> array.size() != block.stored())) {
            throw Reading.damaged(file.path(), "its datasets do not fit its cells");
        }
        Dump dump = new Dump(file.path(), names, () -> {
            arrays.forEach(StoredArray::values);
            return new Cells.Blocks(List.of(block));
        });
        return Labels.labelled(dump.at(Hdf5.numbers(root, "time")[0]), Hdf5.labels(root));
    }

    private static void collect(Path path, Group group, Map<String, String> inherited, int depth, List<Shelf> shelves) {
        Map<String, String> labels = new HashMap<>(inherited);
        labels.putAll(Hdf5.labels(group));
        List<StoredArray> arrays = Hdf5.arrays(path, group);
        arrays.stream()
                .filter(array -> array.size() == 1 && array.name().matches("(?i)t|time"))
                .forEach(array ->
                        labels.put("time", String.valueOf(array.values().get(0))));
        group.getChildren().values().stream()
                .filter(node -> node instanceof Dataset
                        && Quantity.named(node.getName()).equals(Optional.of(Quantity.RHO)))
                .forEach(node -> labels.putAll(Hdf5.labels(node)));
        shelves.add(new Shelf(group.getPath(), arrays, labels));
        for (Node child : group.getChildren().values()) {
            if (child instanceof Group inner && depth < DEEPEST && shelves.size() < MOST_GROUPS) {
                collect(path, inner, labels, depth + 1, shelves);
            }
        }
    }

    private static Optional<Dump> plain(OutputFile file, List<Shelf> shelves) {
        List<Shelf> candidates = Stream.<Predicate<Quantity>>of(
                        quantity -> quantity == Quantity.RHO, quantity -> quantity == Quantity.MASS, Quantity::isFlow)
                .map(test -> shelves.stream().filter(shelf -> shelf.has(test)).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(
                        file.columns().isEmpty()
                                        && VariableNames.inFileName(file.name()).isEmpty()
                                ? List.of()
                                : shelves.stream()
                                        .filter(shelf -> !shelf.arrays().isEmpty())
                                        .toList());
        List<Dump> dumps = candidates.stream()
                .flatMap(shelf -> dump(file, shelf, shelves, candidates).stream())
                .toList();
        if (dumps.size() > 1
                && (dumps.stream().anyMatch(dump -> dump.time().isEmpty())
                        || dumps.stream().map(Dump::time).distinct().count() < dumps.size())) {
            return Optional.of(Dump.unusable(
                    file.path(),
                    "has variables in several groups, such as "
                            + candidates.get(0).name() + " and "
                            + candidates.get(1).name() + ", and no attribute 'time' that tells them apart"));
        }
        return dumps.stream()
                .min(Comparator.comparingDouble(
                        dump -> file.distance(dump.time().orElse(0))));
    }

    /** Coordinates and labels that a group lacks may be in one that holds no variables, such as /grid or /header. */
    private static Optional<Dump> dump(OutputFile file, Shelf shelf, List<Shelf> shelves, List<Shelf> candidates) {
        List<StoredArray> arrays = new ArrayList<>(shelf.arrays());
        Map<String, String> labels = new HashMap<>(shelf.labels());
        String parent = shelf.name().replaceFirst("[^/]+/$", "");
        List<Shelf> others = shelves.stream()
                .filter(other -> !other.has(Quantity::isFlow))
                .sorted(Comparator.comparing((Shelf other) -> !other.name().startsWith(shelf.name()))
                        .thenComparing(other -> !other.name().startsWith(parent)))
                .toList();
        if (!shelf.has(Quantity::isCoordinate)) {
            others.stream()
                    .filter(other -> other.has(Quantity::isCoordinate))
                    .findFirst()
                    .ifPresent(other -> other.arrays().stream()
                            .filter(array -> Quantity.named(array.name())
                                    .filter(Quantity::isCoordinate)
                                    .isPresent())
                            .forEach(arrays::add));
        }
        if (candidates.size() == 1) {
            others.forEach(other -> other.labels().forEach(labels::putIfAbsent));
        }
        return ArrayFile.dump(file, arrays, labels);
    }
}
