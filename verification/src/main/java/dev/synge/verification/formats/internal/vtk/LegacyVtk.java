package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.text.PrintedNumbers;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.OpenFiles;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads the structure of a legacy file: keywords in lines of text, each followed by numbers as text or in big-endian binary. */
final class LegacyVtk {
    private static final Map<String, NumberType> TYPES = Map.of(
            "float",
            NumberType.FLOAT32,
            "double",
            NumberType.FLOAT64,
            "int",
            NumberType.INT32,
            "unsigned_int",
            NumberType.UINT32,
            "long",
            NumberType.INT64,
            "vtktypeint64",
            NumberType.INT64,
            "short",
            NumberType.INT16,
            "char",
            NumberType.INT8,
            "unsigned_char",
            NumberType.UINT8);

    private final Path file;
    private final Cursor in;
    private final VtkFile.Piece piece = new VtkFile.Piece();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, List<String>> settings =
            new HashMap<>(Map.of("ORIGIN", List.of("0", "0", "0"), "SPACING", List.of("1", "1", "1")));
    private final Map<Character, VtkFile.Points> coordinates = new TreeMap<>();
    private boolean binary;
    private boolean onPoints;
    private long tuples = -1;

    LegacyVtk(Path file) throws IOException {
        this.file = file;
        in = new Cursor(file, 0, ByteOrder.BIG_ENDIAN);
    }

    VtkFile read() throws IOException {
        in.upTo('\n');
        String title = in.upTo('\n').strip();
        String encoding = String.join(" ", line()).toUpperCase(Locale.ROOT);
        List<String> dataset = line();
        if (!encoding.matches("ASCII|BINARY")
                || dataset.size() != 2
                || !dataset.get(0).equalsIgnoreCase("DATASET")) {
            throw Reading.damaged(file, "DATASET is missing");
        }
        binary = encoding.equals("BINARY");
        String type = dataset.get(1).toUpperCase(Locale.ROOT);
        if (!type.matches("STRUCTURED_POINTS|RECTILINEAR_GRID")) {
            return new VtkFile(file, title, type, labels, List.of());
        }
        for (List<String> words = line(); !words.isEmpty(); words = line()) {
            section(words.get(0).toUpperCase(Locale.ROOT), words);
        }
        int[] counts =
                setting("DIMENSIONS").stream().mapToInt(Integer::parseInt).toArray();
        List<VtkFile.Points> points = type.startsWith("RECT")
                ? List.copyOf(coordinates.values())
                : IntStream.range(0, 3)
                        .mapToObj(a -> VtkFile.Points.spaced(
                                setting("ORIGIN").get(a), setting("SPACING").get(a), 0, counts[a]))
                        .toList();
        if (!Arrays.equals(
                counts, points.stream().mapToInt(VtkFile.Points::count).toArray())) {
            throw Reading.damaged(file, "its coordinates do not fit its DIMENSIONS");
        }
        if (piece.data.isEmpty()) {
            throw Reading.damaged(file, "it has no variables");
        }
        piece.points = () -> points;
        return new VtkFile(file, title, type, labels, List.of(piece));
    }

    private List<String> setting(String keyword) {
        return Optional.ofNullable(settings.get(keyword))
                .filter(words -> words.size() == 3)
                .orElseThrow(() -> Reading.damaged(file, keyword + " is missing"));
    }

    private void section(String keyword, List<String> words) throws IOException {
        switch (keyword) {
            case "DIMENSIONS", "ORIGIN", "SPACING" -> settings.put(keyword, words.subList(1, words.size()));
            case "ASPECT_RATIO" -> settings.put("SPACING", words.subList(1, words.size()));
            case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" -> {
                int count = Integer.parseInt(words.get(1));
                Values values = data("", 1, count, words.get(2)).read(count).get(0);
                coordinates.put(keyword.charAt(0), VtkFile.Points.of(values.get(0, count), values.rounding()));
            }
            case "CELL_DATA", "POINT_DATA" -> {
                onPoints = keyword.startsWith("P");
                tuples = Long.parseLong(words.get(1));
            }
            case "SCALARS" -> {
                long start = in.position();
                if (!String.join(" ", line()).startsWith("LOOKUP_TABLE ")) {
                    if (binary) {
                        throw Reading.damaged(file, "LOOKUP_TABLE is missing");
                    }
                    in.seek(start);
                }
                piece.data.add(data(
                        words.get(1), words.size() > 3 ? Integer.parseInt(words.get(3)) : 1, tuples, words.get(2)));
            }
            case "VECTORS", "NORMALS", "TENSORS" ->
                piece.data.add(data(words.get(1), keyword.equals("TENSORS") ? 9 : 3, tuples, words.get(2)));
            case "FIELD" -> {
                for (int k = Integer.parseInt(words.get(2)); k > 0; k--) {
                    field(line());
                }
            }
            default -> throw Reading.damaged(file, "a keyword is missing before byte " + in.position());
        }
    }

    private void field(List<String> words) throws IOException {
        long count = Long.parseLong(words.get(2));
        VtkFile.Data data = data(words.get(0), Integer.parseInt(words.get(1)), count, words.get(3));
        if (tuples >= 0) {
            piece.data.add(data);
        } else if (count > 0) {
            labels.put(
                    data.name().toLowerCase(Locale.ROOT),
                    String.valueOf(data.read(count).get(0).get(0)));
        }
    }

    /** Notes where an array is, and passes it. */
    private VtkFile.Data data(String name, int components, long count, String typeName) throws IOException {
        NumberType type = Optional.ofNullable(TYPES.get(typeName.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> Reading.damaged(file, "'" + Reading.shown(typeName, 20) + "' is no type of number"));
        long start = in.position();
        if (components < 1 || count < 0) {
            throw Reading.damaged(file, "an array before byte " + start + " has no size");
        }
        OpenFiles.requireLength(file, start + (double) count * components * (binary ? type.bytes() : 1));
        long numbers = count * components;
        if (binary) {
            in.seek(start + numbers * type.bytes());
        }
        for (long k = 0; !binary && k < numbers; k++) {
            in.passSpace();
            if (in.peek() < 0) {
                throw new EOFException();
            }
            while (in.peek() > ' ') {
                in.read();
            }
        }
        return new VtkFile.Data(
                name, components, onPoints, binary ? Reading.rounding(type).digits() : XmlVtk.TEXT_DIGITS, wanted -> {
                    if (wanted != numbers) {
                        throw Reading.damaged(
                                file,
                                "its coordinates do not fit the " + count + " values of " + Reading.shown(name, 40));
                    }
                    return binary
                            ? new PrintedNumbers.Parsed(
                                    new NumberArray(Bytes.of(file), start, type, ByteOrder.BIG_ENDIAN),
                                    Reading.rounding(type))
                            : Reading.guarded(
                                    file,
                                    () -> PrintedNumbers.read(
                                            file, new Cursor(file, start, ByteOrder.BIG_ENDIAN), numbers));
                });
    }

    /** Returns the words of the next line that has any, past any METADATA, which ends with an empty line; none at the end. */
    private List<String> line() {
        in.passSpace();
        String line = in.upTo('\n').strip();
        if (line.equals("METADATA")) {
            while (!line.isEmpty()) {
                line = in.upTo('\n').strip();
            }
            return line();
        }
        return line.isEmpty() ? List.of() : List.of(line.split("\\s+"));
    }
}
