package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Reads one block of a binary rectilinear grid: big-endian floats, with the faces as coordinates. */
final class AthenaVtk {
    private static final List<Quantity> AXES = List.of(Quantity.X, Quantity.Y, Quantity.Z);

    private final Path file;
    private final DataInputStream in;

    private AthenaVtk(Path file, DataInputStream in) {
        this.file = file;
        this.in = in;
    }

    static void read(Path file, Cells cells) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            new AthenaVtk(file, in).addTo(cells);
        }
    }

    private void addTo(Cells cells) throws IOException {
        line();
        line();
        expect("BINARY");
        expect("DATASET");
        expect("DIMENSIONS");
        List<double[]> centres = new ArrayList<>();
        for (Quantity axis : AXES) {
            float[] faces = floats(Long.parseLong(expect(axis + "_COORDINATES").get(1)));
            centres.add(
                    faces.length == 1
                            ? new double[] {faces[0]}
                            : IntStream.range(1, faces.length)
                                    .mapToDouble(k -> 0.5 * faces[k - 1] + 0.5 * faces[k])
                                    .toArray());
        }
        long count = Long.parseLong(expect("CELL_DATA").get(1));
        cells.requireRoom(count, file);
        if (centres.stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b) != count) {
            throw new InputException(file + " is damaged: its coordinates do not fit its " + count + " cells");
        }
        Map<Quantity, IntToDoubleFunction> values = variables((int) count);
        values.putAll(Cells.coordinates(centres));
        cells.addBinary(file, values, (int) count, true);
    }

    private Map<Quantity, IntToDoubleFunction> variables(int count) throws IOException {
        Map<Quantity, IntToDoubleFunction> values = new EnumMap<>(Quantity.class);
        for (List<String> words = line(); !words.isEmpty(); words = line()) {
            boolean vector = words.get(0).equals("VECTORS");
            if (!vector) {
                expect("LOOKUP_TABLE");
            }
            int width = vector ? 3 : 1;
            float[] data = floats((long) width * count);
            for (int k = 0; k < width; k++) {
                int component = k;
                AthenaFiles.quantity(words.get(1) + (vector ? k + 1 : ""))
                        .ifPresent(quantity -> values.put(quantity, cell -> data[width * cell + component]));
            }
        }
        return values;
    }

    private float[] floats(long count) throws IOException {
        if (count < 1 || count > Files.size(file) / 4) {
            throw new EOFException();
        }
        byte[] bytes = new byte[Math.toIntExact(4 * count)];
        in.readFully(bytes);
        float[] values = new float[(int) count];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
        return values;
    }

    private List<String> expect(String keyword) throws IOException {
        List<String> words = line();
        if (words.isEmpty() || !words.get(0).equals(keyword)) {
            throw new InputException(file + " is truncated or damaged: " + keyword + " is missing");
        }
        return words;
    }

    /** Returns the words of the next line that has any; none at the end of the file. */
    private List<String> line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0 && (c != '\n' || line.isEmpty()) && line.length() < 1000; c = in.read()) {
            if (c != '\n') {
                line.append((char) c);
            }
        }
        return Separator.SPACES.split(line.toString());
    }
}
