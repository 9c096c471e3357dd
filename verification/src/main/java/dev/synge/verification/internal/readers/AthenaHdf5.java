package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.Hdf5Files;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Athena++'s athdf files: all blocks in one, each dataset shaped (variable, block, z, y, x). */
final class AthenaHdf5 {
    private AthenaHdf5() {}

    static Optional<Part> recognise(Path path, String start) {
        if (!Hdf5Files.isHdf5(start.getBytes(StandardCharsets.ISO_8859_1))) {
            return Optional.empty();
        }
        try (HdfFile file = Hdf5Files.open(path)) {
            if (file.getAttribute("VariableNames") == null) {
                return Optional.empty();
            }
            if (!names(file, "Coordinates").get(0).matches("cartesian|minkowski")) {
                throw new InputException(path + " has "
                        + names(file, "Coordinates").get(0) + " coordinates; only Cartesian ones are read");
            }
            double time = ((Number) file.getAttribute("Time").getData()).doubleValue();
            boolean single =
                    file.getDatasetByPath(names(file, "DatasetNames").get(0)).getJavaType() == float.class;
            boolean conserved = !names(file, "VariableNames").contains("rho");
            return Optional.of(AthenaFiles.part(
                    path,
                    OptionalDouble.of(time),
                    single ? Column.SINGLE_DIGITS : Column.DOUBLE_DIGITS,
                    conserved,
                    cells -> read(path, single, cells)));
        }
    }

    private static void read(Path path, boolean single, Cells cells) {
        try (HdfFile file = Hdf5Files.open(path)) {
            if (Arrays.stream((int[]) file.getDatasetByPath("Levels").getData())
                            .distinct()
                            .count()
                    > 1) {
                throw new InputException(
                        path + " has a refined mesh, with blocks on several levels; only uniform meshes are graded");
            }
            Iterator<String> variables = names(file, "VariableNames").iterator();
            List<String> datasets = names(file, "DatasetNames");
            int[] shape = file.getDatasetByPath(datasets.get(0)).getDimensions();
            int nx = shape[4];
            int ny = shape[3];
            int nz = shape[2];
            cells.requireRoom((long) Arrays.stream(shape, 1, 5).asDoubleStream().reduce(1, (a, b) -> a * b), path);
            int count = shape[1] * nz * ny * nx;
            Map<Quantity, IntToDoubleFunction> values = new EnumMap<>(Quantity.class);
            for (String name : datasets) {
                Dataset dataset = file.getDatasetByPath(name);
                IntToDoubleFunction data = flat(dataset, path);
                for (int k = 0; k < dataset.getDimensions()[0]; k++) {
                    int offset = k * count;
                    AthenaFiles.quantity(variables.next())
                            .ifPresent(quantity -> values.put(quantity, cell -> data.applyAsDouble(offset + cell)));
                }
            }
            IntToDoubleFunction x = flat(file.getDatasetByPath("x1v"), path);
            IntToDoubleFunction y = flat(file.getDatasetByPath("x2v"), path);
            IntToDoubleFunction z = flat(file.getDatasetByPath("x3v"), path);
            int block = nz * ny * nx;
            values.put(Quantity.X, cell -> x.applyAsDouble(cell / block * nx + cell % nx));
            values.put(Quantity.Y, cell -> y.applyAsDouble(cell / block * ny + cell / nx % ny));
            values.put(Quantity.Z, cell -> z.applyAsDouble(cell / block * nz + cell / (nx * ny) % nz));
            cells.addBinary(path, values, count, single);
        }
    }

    private static IntToDoubleFunction flat(Dataset dataset, Path path) {
        if (dataset.getSize() > 8L * Cells.MOST
                || dataset.getStorageInBytes() > path.toFile().length()) {
            throw new InputException(path + " is damaged: " + dataset.getName() + " is larger than the file");
        }
        Object data = dataset.getDataFlat();
        return data instanceof float[] floats ? k -> floats[k] : k -> ((double[]) data)[k];
    }

    /** A string ends at its first NUL; stray bytes may follow. */
    private static List<String> names(HdfFile file, String attribute) {
        Object data = file.getAttribute(attribute).getData();
        return Stream.of(data instanceof String one ? new String[] {one} : (String[]) data)
                .map(name -> name.replaceFirst("(?s)\0.*", ""))
                .toList();
    }
}
