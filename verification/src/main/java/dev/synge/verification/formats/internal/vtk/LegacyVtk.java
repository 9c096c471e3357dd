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
import java.net.URLDecoder;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the structure of a legacy file: keywords in lines of text, each followed by numbers as text or in big-endian binary. */
final class LegacyVtk {
    private static final Map<String, NumberType> TYPES = Map.ofEntries(
            Map.entry("float", NumberType.FLOAT32),
            Map.entry("double", NumberType.FLOAT64),
            Map.entry("char", NumberType.INT8),
            Map.entry("signed_char", NumberType.INT8),
            Map.entry("short", NumberType.INT16),
            Map.entry("int", NumberType.INT32),
            Map.entry("vtkidtype", NumberType.INT32),
            Map.entry("long", NumberType.INT64),
            Map.entry("unsigned_char", NumberType.UINT8),
            Map.entry("unsigned_short", NumberType.UINT16),
            Map.entry("unsigned_int", NumberType.UINT32),
            Map.entry("unsigned_long", NumberType.UINT64));
    private static final Pattern SIZED_TYPE = Pattern.compile("vtktype([iuf])\\D*(\\d\\d?)");

    /** The components of the arrays whose keyword is followed by just a name and a type. */
    private static final Map<String, Integer> COMPONENTS = Map.of(
            "VECTORS",
            3,
            "NORMALS",
            3,
            "TENSORS",
            9,
            "TENSORS6",
            6,
            "GLOBAL_IDS",
            1,
            "PEDIGREE_IDS",
            1,
            "EDGE_FLAGS",
            1);

    private final Path file;
    private final Cursor in;
    private final VtkFile.Piece piece = new VtkFile.Piece();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Long> fields = new LinkedHashMap<>();
    private final Map<String, List<String>> settings =
            new HashMap<>(Map.of("ORIGIN", List.of("0", "0", "0"), "SPACING", List.of("1", "1", "1")));
    private final Map<String, VtkFile.Data> geometry = new HashMap<>();
    private final Map<Character, PieceMesh.Points> coordinates = new TreeMap<>();
    private boolean binary;
    private boolean onPoints;
    private long tuples = -1;
    private int lastComponents;

    LegacyVtk(Path file) throws IOException {
        this.file = file;
        in = new Cursor(file, 0, ByteOrder.BIG_ENDIAN);
    }

    VtkFile read() throws IOException {
        boolean offsets = in.upTo('\n').strip().matches(".* [5-9]\\.\\d+");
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
        if (!type.matches("STRUCTURED_POINTS|(RECTILINEAR|STRUCTURED|UNSTRUCTURED)_GRID")) {
            return new VtkFile(file, title, type, labels, fields, List.of());
        }
        for (List<String> words = line(); !words.isEmpty(); words = line()) {
            String keyword = words.get(0).toUpperCase(Locale.ROOT);
            if (!readGeometry(keyword, words, offsets)) {
                readArrays(keyword, words);
            }
        }
        piece.mesh = type.startsWith("UN") ? unstructured(offsets) : structured(type);
        if (piece.data.isEmpty()) {
            throw Reading.damaged(file, "it has no variables");
        }
        return new VtkFile(file, title, type, labels, fields, List.of(piece));
    }

    private Supplier<PieceMesh> structured(String type) {
        boolean extent = settings.containsKey("EXTENT");
        int[] first = IntStream.range(0, 3)
                .map(a -> extent ? Math.toIntExact(number("EXTENT", 2 * a)) : 0)
                .toArray();
        int[] counts = IntStream.range(0, 3)
                .map(a ->
                        Math.toIntExact(extent ? number("EXTENT", 2 * a + 1) - first[a] + 1 : number("DIMENSIONS", a)))
                .toArray();
        if (type.equals("STRUCTURED_GRID")) {
            return () -> PieceMesh.structured(counts, array("POINTS"));
        }
        List<PieceMesh.Points> points = type.startsWith("RECT")
                ? List.copyOf(coordinates.values())
                : IntStream.range(0, 3)
                        .mapToObj(a ->
                                PieceMesh.Points.spaced(word("ORIGIN", a), word("SPACING", a), first[a], counts[a]))
                        .toList();
        if (!Arrays.equals(
                counts, points.stream().mapToInt(PieceMesh.Points::count).toArray())) {
            throw Reading.damaged(file, "its coordinates do not fit its DIMENSIONS");
        }
        return () -> PieceMesh.ofAxes(points);
    }

    /** Since version 5, CELLS counts the offsets, which are one more than the cells. Before, each cell began with its length. */
    private Supplier<PieceMesh> unstructured(boolean offsets) {
        return () -> PieceMesh.unstructured(
                file,
                array("POINTS"),
                number("POINTS", 0),
                settings.containsKey("CELLS") ? number("CELLS", 0) - (offsets ? 1 : 0) : 0,
                () -> new PieceMesh.Connectivity(
                        array("CONNECTIVITY").read(number("CELLS", 1)).get(0), number("CELLS", 1), !offsets));
    }

    private String word(String keyword, int index) {
        return Optional.ofNullable(settings.get(keyword))
                .filter(words -> words.size() > index)
                .orElseThrow(() -> Reading.damaged(file, keyword + " is missing"))
                .get(index);
    }

    private long number(String keyword, int index) {
        return Long.parseLong(word(keyword, index));
    }

    private VtkFile.Data array(String keyword) {
        return Optional.ofNullable(geometry.get(keyword))
                .orElseThrow(() -> Reading.damaged(file, keyword + " is missing"));
    }

    /** Returns false if the keyword is not one of the geometry. */
    private boolean readGeometry(String keyword, List<String> words, boolean offsets) throws IOException {
        settings.put(keyword.replace("ASPECT_RATIO", "SPACING"), words.subList(1, words.size()));
        switch (keyword) {
            case "DIMENSIONS", "EXTENT", "ORIGIN", "SPACING", "ASPECT_RATIO" -> {}
            case "DIRECTION" -> XmlVtk.requireAlongAxes(file, words.subList(1, words.size()));
            case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" -> {
                int count = Integer.parseInt(words.get(1));
                Values values =
                        numbers(keyword, 1, count, words.get(2)).read(count).get(0);
                coordinates.put(keyword.charAt(0), PieceMesh.Points.of(values.get(0, count), values.rounding()));
            }
            case "POINTS" -> geometry.put(keyword, numbers(keyword, 3, number(keyword, 0), words.get(2)));
            case "CELLS" -> {
                if (!offsets) {
                    geometry.put("CONNECTIVITY", numbers(keyword, 1, number(keyword, 1), "int"));
                }
            }
            case "OFFSETS", "CONNECTIVITY" ->
                geometry.put(
                        keyword, numbers(keyword, 1, number("CELLS", keyword.equals("OFFSETS") ? 0 : 1), words.get(1)));
            case "CELL_TYPES" -> numbers(keyword, 1, number(keyword, 0), "int");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readArrays(String keyword, List<String> words) throws IOException {
        String colours = binary ? "unsigned_char" : "float";
        switch (keyword) {
            case "CELL_DATA", "POINT_DATA" -> {
                onPoints = keyword.startsWith("P");
                tuples = number(keyword, 0);
            }
            case "SCALARS" -> {
                long start = in.position();
                if (!String.join(" ", line()).toUpperCase(Locale.ROOT).startsWith("LOOKUP_TABLE ")) {
                    if (binary) {
                        throw Reading.damaged(file, "LOOKUP_TABLE is missing");
                    }
                    in.seek(start);
                }
                add(words.get(1), words.size() > 3 ? Integer.parseInt(words.get(3)) : 1, tuples, words.get(2));
            }
            case "TEXTURE_COORDINATES" -> add(words.get(1), Integer.parseInt(words.get(2)), tuples, words.get(3));
            case "LOOKUP_TABLE" -> numbers(keyword, 4, number(keyword, 1), colours);
            case "COLOR_SCALARS" ->
                piece.otherTypes.put(
                        numbers(words.get(1), Integer.parseInt(words.get(2)), tuples, colours)
                                .name(),
                        keyword);
            case "FIELD" -> {
                for (int k = Integer.parseInt(words.get(2)); k > 0; k--) {
                    List<String> field = line();
                    if (!field.equals(List.of("NULL_ARRAY"))) {
                        add(field.get(0), Integer.parseInt(field.get(1)), Long.parseLong(field.get(2)), field.get(3));
                    }
                }
            }
            default -> {
                if (!COMPONENTS.containsKey(keyword)) {
                    throw Reading.damaged(file, "a keyword is missing before byte " + in.position());
                }
                add(words.get(1), COMPONENTS.getOrDefault(keyword, 1), tuples, words.get(2));
            }
        }
    }

    /** Adds an array of the cells, of the points or, if it has another length, of the whole file. */
    private void add(String encoded, int components, long count, String type) throws IOException {
        String name = encoded.matches("([^%]|%\\p{XDigit}{2})*+")
                ? URLDecoder.decode(encoded.replace("+", "%2B"), StandardCharsets.UTF_8)
                : encoded;
        boolean own = count == tuples;
        if (type.matches("(?i)(utf8_)?string|variant|bit")) {
            passOthers(type.toLowerCase(Locale.ROOT), count * components);
            lastComponents = components;
            if (own) {
                piece.otherTypes.put(name, type);
            } else {
                fields.put(name, 1L);
            }
            return;
        }
        VtkFile.Data data = numbers(name, components, count, type);
        if (own) {
            piece.data.add(data);
        } else if (count > 0) {
            fields.put(name, count);
            labels.put(
                    name.toLowerCase(Locale.ROOT),
                    String.valueOf(data.read(count).get(0).get(0)));
        }
    }

    /** A string is a line of text. In binary it follows its length, whose first two bits tell whether that has 8, 4, 2 or 1 bytes. */
    private void passOthers(String type, long count) throws IOException {
        if (type.equals("bit")) {
            numbers(type, 1, binary ? (count + 7) / 8 : count, "char");
            return;
        }
        for (long k = 0; k < count; k++) {
            if (binary && !type.equals("variant")) {
                int first = in.read();
                long length = first & 0x3F;
                for (int more = 8 >> (first >> 6); more > 1; more--) {
                    length = length << 8 | in.read();
                }
                in.seek(first < 0 || length < 0 ? -1 : in.position() + length);
            } else if (!in.pass('\n')) {
                throw new EOFException();
            }
        }
    }

    /** Notes where an array of numbers is, and passes it. */
    private VtkFile.Data numbers(String name, int components, long count, String typeName) throws IOException {
        Matcher sized = SIZED_TYPE.matcher(typeName.toLowerCase(Locale.ROOT));
        NumberType type = (sized.matches()
                        ? NumberType.of(sized.group(1).charAt(0), Integer.parseInt(sized.group(2)) / 8)
                        : Optional.ofNullable(TYPES.get(typeName.toLowerCase(Locale.ROOT))))
                .orElseThrow(
                        () -> Reading.damaged(file, "'" + Reading.shown(typeName, 20) + "' is not a type of number"));
        lastComponents = components;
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
                // A component without a name has an empty line too.
                for (int k = 0; line.equals("COMPONENT_NAMES") && k < lastComponents; k++) {
                    in.pass('\n');
                }
                line = in.upTo('\n').strip();
            }
            return line();
        }
        return line.isEmpty() ? List.of() : List.of(XmlVtk.utf8(line).split("\\s+"));
    }
}
