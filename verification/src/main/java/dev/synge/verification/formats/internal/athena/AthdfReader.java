package dev.synge.verification.formats.internal.athena;

import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.hdf5.Hdf5;
import io.jhdf.HdfFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Athena++'s athdf files: all leaf blocks in one, with each dataset shaped (variable, block, z, y, x). */
public final class AthdfReader implements OutputReader {
    private static final Map<String, Geometry> GEOMETRIES = Map.of(
            "cartesian",
            Geometry.CARTESIAN,
            "minkowski",
            Geometry.CARTESIAN,
            "cylindrical",
            Geometry.CYLINDRICAL,
            "spherical_polar",
            Geometry.SPHERICAL);

    /** Creates the reader. */
    public AthdfReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) {
        return Hdf5.ifHdf5(
                file,
                root -> root.getAttribute("VariableNames") == null || root.getAttribute("DatasetNames") == null
                        ? Optional.empty()
                        : Optional.of(Athena.PLUS_PLUS.describe(dump(file.path(), root))));
    }

    private static Dump dump(Path path, HdfFile root) {
        String geometry = Hdf5.texts(root, "Coordinates").get(0);
        double time = Hdf5.numbers(root, "Time")[0];
        if (!GEOMETRIES.containsKey(geometry)) {
            return Dump.unusable(path, "")
                    .refuse("has " + Reading.shown(geometry, 30)
                            + " coordinates; of a general-relativistic run only flat space (minkowski) is graded");
        }
        List<StoredArray> datasets = Hdf5.texts(root, "DatasetNames").stream()
                .filter(name -> root.getDatasetByPath(name).getDataType().getSize() > Short.BYTES)
                .map(name -> Hdf5.array(path, root, name))
                .toList();
        if (datasets.isEmpty() || datasets.get(0).type().isWhole()) {
            return Dump.unusable(
                            path,
                            "has its values scaled to whole numbers or cut short, for pictures; write them as f32 or f64")
                    .at(time);
        }
        if (Hdf5.find(root, "x1v").isEmpty()) {
            return Dump.unusable(path, "has no coordinates; write it with include_mesh_data = true")
                    .at(time);
        }
        List<Long> shape = datasets.get(0).shape();
        List<String> names = Hdf5.texts(root, "VariableNames");
        List<StoredArray> variables = datasets.stream()
                .flatMap(dataset -> LongStream.range(
                                0, Math.min(names.size() + 1, dataset.shape().get(0)))
                        .mapToObj(k -> dataset.slice("", 0, k)))
                .toList();
        if (shape.size() != 5
                || variables.size() != names.size()
                || variables.stream().anyMatch(variable -> !variable.shape().equals(shape.subList(1, 5)))) {
            throw Reading.damaged(path, "its datasets do not fit its VariableNames");
        }
        int[] cells =
                IntStream.of(4, 3, 2).map(k -> Math.toIntExact(shape.get(k))).toArray();
        Dump dump = new Dump(
                        path,
                        names,
                        () -> Hdf5.read(
                                path,
                                again -> blocks(
                                        path,
                                        again,
                                        variables.stream()
                                                .map(StoredArray::values)
                                                .toList(),
                                        Math.toIntExact(shape.get(1)),
                                        cells)))
                .at(time)
                .inGeometry(Objects.requireNonNull(GEOMETRIES.get(geometry)))
                .along(Reading.axes(cells))
                .withDigits(Reading.rounding(datasets.get(0).type()).digits());
        double[] rootCells = Hdf5.numbers(root, "RootGridSize");
        return rootCells.length == 3 && IntStream.range(0, 3).anyMatch(a -> cells[a] == 1 && rootCells[a] > 1)
                ? dump.asSlice()
                : dump;
    }

    private static Cells blocks(Path path, HdfFile root, List<Values> variables, int count, int[] cells) {
        double[] rootCells = Hdf5.numbers(root, "RootGridSize");
        List<IntFunction<Coordinates>> axes = new ArrayList<>();
        for (int a = 0; a < 3; a++) {
            boolean faces = Hdf5.find(root, "x" + (a + 1) + "f").isPresent();
            int length = cells[a] + (faces ? 1 : 0);
            Values positions = perBlock(path, root, "x" + (a + 1) + (faces ? "f" : "v"), (long) count * length);
            boolean absent = rootCells.length == 3 && rootCells[a] == 1;
            Map<List<Double>, Coordinates> shared = new HashMap<>();
            axes.add(b -> {
                double[] own = positions.get((long) b * length, length);
                return absent
                        ? Coordinates.cells(length - (faces ? 1 : 0))
                        : shared.computeIfAbsent(
                                Arrays.stream(own).boxed().toList(),
                                key -> faces
                                        ? Coordinates.faces(own, positions.rounding())
                                        : Coordinates.centres(own, positions.rounding()));
            });
        }
        double[] levels = perBlock(path, root, "Levels", count).get(0, count);
        long size = (long) cells[0] * cells[1] * cells[2];
        return new Cells.Blocks(IntStream.range(0, count)
                .mapToObj(b -> new Block(
                                axes.stream().map(axis -> axis.apply(b)).toList(),
                                k -> variables.get(k).from(b * size))
                        .onLevel((int) levels[b]))
                .toList());
    }

    private static Values perBlock(Path path, HdfFile root, String name, long size) {
        StoredArray array = Hdf5.array(path, root, name);
        if (array.size() != size) {
            throw Reading.damaged(path, name + " does not fit its blocks");
        }
        return array.values();
    }
}
