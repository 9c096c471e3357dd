package dev.synge.verification.formats.internal.hdf5;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.internal.io.Hdf5Files;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.links.SoftLink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the structure of HDF5 files through jHDF. */
public final class Hdf5 {

    private Hdf5() {}

    /** Looks into an open file. */
    @FunctionalInterface
    public interface Look<T> {
        /** Returns what it found. */
        T at(HdfFile file) throws IOException;
    }

    /** Looks into a file if it is HDF5. */
    public static Optional<Dump> ifHdf5(OutputFile file, Look<Optional<Dump>> look) {
        return Reading.guarded(file.path(), () -> Hdf5Files.isHdf5(file.path()))
                ? read(file.path(), look)
                : Optional.empty();
    }

    /** Opens a file, looks, and closes it. */
    public static <T> T read(Path path, Look<T> look) {
        return Reading.guarded(path, () -> {
            try (HdfFile file = Hdf5Files.open(path)) {
                return look.at(file);
            } catch (HdfException e) {
                Throwable cause = e;
                while (!(cause instanceof UnsupportedHdfException) && cause.getCause() != null) {
                    cause = cause.getCause();
                }
                if (cause instanceof UnsupportedHdfException) {
                    throw new InputException(
                            path + " has a dataset with a feature of HDF5 that is not read ("
                                    + Reading.shown(String.valueOf(cause.getMessage()), 100) + "); in a new file, "
                                    + Datasets.ADVICE,
                            e);
                }
                throw e;
            } catch (OutOfMemoryError e) {
                // jHDF allocates whatever size it reads.
                throw new InputException(
                        path + " is damaged, or has a chunk or a header that is too large for the heap", e);
            }
        });
    }

    /** Returns the node at a path, if there is one. */
    public static Optional<Node> find(Group root, String path) {
        Optional<Node> node = Optional.of(root);
        for (String name : path.split("/", -1)) {
            node = node.map(parent ->
                    parent instanceof Group group ? group.getChildren().get(name) : null);
        }
        return node;
    }

    /** Returns a group's datasets, also those that cannot be read, but no tables. */
    public static List<StoredArray> arrays(Path path, Group group) {
        List<StoredArray> arrays = new ArrayList<>();
        group.getChildren().forEach((name, node) -> {
            Node target = node instanceof SoftLink link && !link.isBrokenLink() ? link.getTarget() : node;
            if (target instanceof Link
                    || (target instanceof Dataset && !target.getHdfFile().equals(group.getHdfFile()))) {
                arrays.add(
                        StoredArray.unreadable(name, "is a link to another file, or to nothing; " + Datasets.ADVICE));
            } else if (target instanceof Dataset dataset && !Datasets.isTable(dataset) && !isBareDimension(dataset)) {
                arrays.addAll(Datasets.arrays(path, name, dataset));
            }
        });
        return arrays;
    }

    /** netCDF makes an empty dataset for a dimension that has no coordinate. */
    private static boolean isBareDimension(Dataset dataset) {
        return texts(dataset, "NAME").stream().anyMatch(text -> text.startsWith("This is a netCDF dimension but not"));
    }

    /** Returns a dataset that must exist and hold real numbers. */
    public static StoredArray array(Path path, Group root, String name) {
        if (!(find(root, name).orElse(null) instanceof Dataset dataset)) {
            throw Reading.damaged(path, "it has no numbers under " + Reading.shown(name, 40));
        }
        StoredArray array = Datasets.arrays(path, dataset.getName(), dataset).get(0);
        array.obstacle().ifPresent(reason -> {
            throw new InputException(path + ": " + Reading.shown(name, 40) + " " + reason);
        });
        return array;
    }

    /** Returns the dump that is made of a group's readable arrays, with the others listed in it. */
    public static Dump dump(Path path, Group group, Function<List<StoredArray>, Dump> maker) {
        List<StoredArray> all = arrays(path, group);
        List<StoredArray> readable =
                all.stream().filter(array -> array.obstacle().isEmpty()).toList();
        Dump dump = readable.isEmpty() ? Dump.unusable(path, "has no variables") : maker.apply(readable);
        all.forEach(array -> array.obstacle().ifPresent(reason -> dump.cannotRead(array.name(), reason)));
        return dump;
    }

    /** Returns the numbers in what jHDF read: one, or arrays of them. */
    public static double[] numbers(@Nullable Object data) {
        return flat(data)
                .filter(Number.class::isInstance)
                .mapToDouble(number -> ((Number) number).doubleValue())
                .toArray();
    }

    /** Returns the texts of an attribute; none if it is absent. A string ends at its first NUL, after which stray bytes may follow. */
    public static List<String> texts(Node node, String attribute) {
        Attribute found = node.getAttribute(attribute);
        return flat(found == null ? null : found.getData())
                .map(value -> String.valueOf(value).replaceFirst("(?s)\0.*", "").strip())
                .toList();
    }

    /** Returns the numbers of an attribute; none if it is absent. */
    public static double[] numbers(Node node, String attribute) {
        Attribute found = node.getAttribute(attribute);
        return numbers(found == null ? null : found.getData());
    }

    /** Returns the attributes that tell of the time, the gas and the writer, by their names in lower case. */
    static Map<String, String> labels(Node node) {
        Map<String, String> labels = new HashMap<>();
        node.getAttributes().keySet().stream()
                .filter(name -> name.matches("(?i)t|time|gas|gamma|synge_version"))
                .forEach(name -> texts(node, name).stream()
                        .findFirst()
                        .ifPresent(text -> labels.put(name.toLowerCase(Locale.ROOT), text)));
        return labels;
    }

    private static Stream<Object> flat(@Nullable Object data) {
        if (data == null || !data.getClass().isArray()) {
            return Stream.ofNullable(data);
        }
        return IntStream.range(0, java.lang.reflect.Array.getLength(data))
                .boxed()
                .flatMap(k -> flat(java.lang.reflect.Array.get(data, k)));
    }
}
