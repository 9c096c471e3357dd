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
import dev.synge.verification.formats.internal.data.VectorNames;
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
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plain HDF5, with one dataset for each variable, in any group; Synge's own snapshots are such files. */
public final class Hdf5Reader implements OutputReader {
    private static final int DEEPEST = 4;
    private static final int MOST_GROUPS = 100_000;

    /** The arrays of a group or a table, with its own labels and those of the groups above it. Its name ends with a slash. */
    private record Shelf(String name, List<StoredArray> arrays, Map<String, String> labels, List<Quantity> quantities) {
        Shelf(String name, List<StoredArray> arrays, Map<String, String> labels) {
            this(
                    name,
                    arrays,
                    labels,
                    arrays.stream()
                            .filter(array -> array.size() != 1)
                            .flatMap(array -> VariableNames.meaning(array.name()).stream())
                            .toList());
        }

        boolean has(Predicate<Quantity> test) {
            return quantities.stream().anyMatch(test);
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
            if (Hdf5.find(root, "VTKHDF").isPresent()) {
                return Optional.of(Dump.unusable(
                        file.path(), "is in the VTKHDF format, which is not read; save it as vti or vtu"));
            }
            List<Shelf> shelves = new ArrayList<>();
            collect(file.path(), root, Map.of(), 0, shelves);
            return plain(file, shelves)
                    .or(
                            () -> Optional.of(
                                    Dump.unusable(
                                            file.path(),
                                            "is an HDF5 file of no known code, and has no dataset or field with a name such as rho or density; rename them, or name the columns of its largest array with --columns")));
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
        // The datasets x and y in a group such as /velocity are its components.
        boolean vector = VectorNames.vector(group.getName()).isPresent();
        List<StoredArray> arrays = Hdf5.arrays(path, group).stream()
                .map(array -> vector && array.name().matches("(?i)[xyz0-3]")
                        ? array.named(group.getName() + "_" + array.name())
                        : array)
                .toList();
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
            } else if (child instanceof Dataset table && Datasets.isTable(table)) {
                Map<String, String> own = new HashMap<>(labels);
                own.putAll(Hdf5.labels(table));
                shelves.add(new Shelf(table.getPath() + "/", Datasets.arrays(path, "", table), own));
            }
        }
    }

    private static Optional<Dump> plain(OutputFile file, List<Shelf> shelves) {
        boolean named = !file.columns().isEmpty()
                || VariableNames.inFileName(file.name()).isPresent();
        List<Shelf> candidates = Stream.<Predicate<Shelf>>of(
                        shelf -> shelf.has(Quantity.RHO::equals)
                                && shelf.arrays().stream()
                                        .anyMatch(array -> array.name().equals("rho")),
                        shelf -> shelf.has(Quantity.RHO::equals),
                        shelf -> shelf.has(Quantity.MASS::equals),
                        shelf -> shelf.has(Quantity::isFlow),
                        shelf -> named && !shelf.arrays().isEmpty())
                .map(test -> shelves.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        Set<String> names = candidates.stream().map(Shelf::name).collect(Collectors.toSet());
        List<Shelf> rest =
                shelves.stream().filter(shelf -> !names.contains(shelf.name())).toList();
        List<Dump> dumps = candidates.stream()
                .flatMap(shelf -> dump(file, shelf, rest, snapshot(shelf.name(), candidates)).stream())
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

    /** What a group lacks may be in others: coordinates and labels in /grid or /header, and variables in groups of the same snapshot. */
    private static Optional<Dump> dump(OutputFile file, Shelf shelf, List<Shelf> rest, String snapshot) {
        List<StoredArray> arrays = new ArrayList<>(shelf.arrays());
        Map<String, String> labels = new HashMap<>(shelf.labels());
        String parent = parent(shelf.name());

        List<String> ignored = new ArrayList<>();
        List<Shelf> others = rest.stream()
                .filter(other -> other.name().startsWith(snapshot) || other.has(Quantity::isCoordinate))
                .sorted(Comparator.comparing((Shelf other) -> !other.name().startsWith(shelf.name()))
                        .thenComparing(other -> !other.name().startsWith(parent)))
                .toList();
        Optional<Shelf> grid = others.stream()
                .filter(other -> !shelf.has(Quantity::isCoordinate) && other.has(Quantity::isCoordinate))
                .min(Comparator.comparing(other -> other.has(Quantity::isFlow)));
        for (Shelf other : others) {
            boolean own = other.name().startsWith(snapshot);
            boolean sameTime = Stream.of("time", "t")
                    .allMatch(key -> !other.labels().containsKey(key)
                            || !labels.containsKey(key)
                            || other.labels().get(key).equals(labels.get(key)));
            for (StoredArray array : other.arrays()) {
                boolean lacking = own
                        && sameTime
                        && array.size() != 1
                        && ArrayFile.means(array, quantity -> quantity.isFlow() && !shelf.has(quantity::equals));
                boolean times = own
                        && array.size() > 1
                        && array.name().matches("(?i)t|times?")
                        && !shelf.has(Quantity.TIME::equals);
                if (lacking
                        || times
                        || (grid.equals(Optional.of(other)) && ArrayFile.means(array, Quantity::isCoordinate))) {
                    arrays.add(array);
                } else if (own && !array.name().matches("(?i)t|time")) {
                    ignored.add(other.name() + array.name());
                }
            }
            if (own && !other.has(Quantity::isFlow)) {
                other.labels().forEach(labels::putIfAbsent);
            }
        }
        Optional<Dump> dump = ArrayFile.dump(file, arrays, labels).map(found -> found.ignoring(ignored));
        for (Shelf other : others) {
            String name = other.name().substring(parent(other.name()).length()).replace("/", "");
            if (other.name().startsWith(snapshot)
                    && !other.has(Quantity::isFlow)
                    && VariableNames.meaning(name).filter(Quantity::isFlow).isPresent()) {
                dump.ifPresent(found -> found.cannotRead(name, "is a group, and not a dataset; " + Datasets.ADVICE));
            }
        }
        return dump;
    }

    /** Returns the highest group above one that holds no other snapshot. */
    private static String snapshot(String group, List<Shelf> candidates) {
        String parent = parent(group);
        return group.equals("/")
                        || candidates.stream()
                                        .filter(shelf -> shelf.name().startsWith(parent))
                                        .limit(2)
                                        .count()
                                > 1
                ? group
                : snapshot(parent, candidates);
    }

    private static String parent(String group) {
        return group.replaceFirst("[^/]+/$", "");
    }
}
