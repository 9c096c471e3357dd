package dev.synge.verification.internal.readers;

import dev.synge.solver.Axis;
import dev.synge.verification.internal.io.Hdf5Files;
import dev.synge.verification.internal.runner.snapshot.Snapshot;
import dev.synge.verification.study.Variable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Synge's own HDF5 and VTK snapshots. Its CSV files are tables like any other. */
final class OwnFiles {
    private static final Pattern NAME = Pattern.compile("(snapshot-\\d+|final|interrupted|last-good)\\.\\w+");
    private static final Pattern IMAGE = Pattern.compile(
            "(?s)WholeExtent=\"0 (\\d+) 0 (\\d+) 0 0\" Origin=\"(\\S+) (\\S+) 0\" Spacing=\"(\\S+) (\\S+) 1\".*?Name=\"TimeValue\"[^>]*>([^<]+)<.*?synge_version.*?\"raw\">\n_");
    private static final List<Quantity> VARIABLES = List.of(Quantity.RHO, Quantity.VX, Quantity.VY, Quantity.P);

    private OwnFiles() {}

    static Optional<String> run(Path file) {
        return NAME.matcher(Part.name(file)).matches() ? Part.run(file, "synge") : Optional.empty();
    }

    static Optional<Part> recognise(Path file, String start) {
        if (Hdf5Files.isHdf5(start.getBytes(StandardCharsets.ISO_8859_1))) {
            try (Snapshot snapshot = Snapshot.open(file)) {
                return Optional.of(part(file, snapshot.time(), cells -> readHdf5(file, cells)));
            }
        }
        Matcher image = IMAGE.matcher(start);
        return image.find()
                ? Optional.of(part(file, Double.parseDouble(image.group(7)), cells -> readImage(file, image, cells)))
                : Optional.empty();
    }

    /** Binary files hold the same doubles as the CSV, and are quicker to read. */
    private static Part part(Path file, double time, Part.Reader reader) {
        return new Part(file, run(file), Part.name(file), OptionalDouble.of(time), 20, reader);
    }

    private static void readHdf5(Path file, Cells cells) {
        try (Snapshot snapshot = Snapshot.open(file)) {
            int nx = snapshot.grid().x().cells();
            Map<Quantity, IntToDoubleFunction> values =
                    coordinates(snapshot.grid().x(), snapshot.grid().y());
            for (Variable variable : Variable.values()) {
                values.put(
                        VARIABLES.get(variable.ordinal()),
                        cell -> snapshot.value(variable.field(), cell % nx, cell / nx));
            }
            cells.requireRoom(snapshot.grid().cells(), file);
            cells.addBinary(file, values, (int) snapshot.grid().cells(), false);
        }
    }

    private static void readImage(Path file, Matcher image, Cells cells) throws IOException {
        Axis x = axis(image.group(1), image.group(3), image.group(5));
        Axis y = axis(image.group(2), image.group(4), image.group(6));
        long count = (long) x.cells() * y.cells();
        cells.requireRoom(count, file);
        Map<Quantity, IntToDoubleFunction> values = coordinates(x, y);
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() < image.end() + VARIABLES.size() * (8 + 8 * count)) {
                throw new EOFException();
            }
            for (int k = 0; k < VARIABLES.size(); k++) {
                ByteBuffer data = channel.map(
                                FileChannel.MapMode.READ_ONLY, image.end() + k * (8 + 8 * count) + 8, 8 * count)
                        .order(ByteOrder.LITTLE_ENDIAN);
                values.put(VARIABLES.get(k), cell -> data.getDouble(8 * cell));
            }
        }
        cells.addBinary(file, values, (int) count, false);
    }

    private static Axis axis(String extent, String origin, String spacing) {
        int count = Math.max(1, Integer.parseInt(extent));
        return new Axis(
                Double.parseDouble(origin), Double.parseDouble(origin) + count * Double.parseDouble(spacing), count);
    }

    private static Map<Quantity, IntToDoubleFunction> coordinates(Axis x, Axis y) {
        return new EnumMap<>(
                Map.of(Quantity.X, cell -> x.centre(cell % x.cells()), Quantity.Y, cell -> y.centre(cell / x.cells())));
    }
}
