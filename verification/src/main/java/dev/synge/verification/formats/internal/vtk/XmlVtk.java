package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.internal.io.NumberType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the structure of an XML file tag by tag. A parser of XML will not do: appended data are raw bytes, and inline data are large. */
final class XmlVtk {
    /** A guess at the digits of numbers in text, which ranks them below floats. */
    static final int TEXT_DIGITS = 6;

    private static final Pattern TAG = Pattern.compile("/?\\w+");
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\w++)\\s*+=\\s*+([\"'])(.*?)\\2", Pattern.DOTALL);

    private final Path file;
    private final Cursor in;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, VtkFile.Data> fields = new HashMap<>();
    private final Map<String, Long> fieldSizes = new LinkedHashMap<>();
    private final List<VtkFile.Piece> pieces = new ArrayList<>();

    /** The attributes of the file, the dataset and the appended data. */
    private final Map<String, String> settings = new HashMap<>();

    private Map<String, VtkFile.Data> geometry = new LinkedHashMap<>();
    private VtkFile.Piece piece = new VtkFile.Piece();
    private String section = "";
    private long appended = -1;
    private boolean needsAppended;

    XmlVtk(Path file) throws IOException {
        this.file = file;
        in = new Cursor(file, 0, ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads all pieces, or no more than is needed for the first. */
    VtkFile read(boolean firstOnly) {
        boolean ended = false;
        while (!ended && in.pass('<')) {
            String text = in.upTo('>');
            if (text.startsWith("!--")) {
                passComment(text);
            }
            Matcher name = TAG.matcher(text);
            String tag = name.lookingAt() ? name.group() : "";
            Map<String, String> attributes = attributes(utf8(text));
            switch (tag) {
                case "VTKFile", "ImageData" -> settings.putAll(attributes);
                case "FieldData", "CellData", "PointData", "Points", "Cells", "Coordinates" -> section = tag;
                case "Piece" -> beginPiece(attributes);
                case "DataArray", "Array" -> array(attributes);
                // The time may follow the pieces.
                case "/Piece" ->
                    ended = firstOnly
                            && !needsAppended
                            && !head().pieces().isEmpty()
                            && head().time().isPresent();
                case "/VTKFile" -> ended = true;
                case "AppendedData" -> {
                    settings.putAll(attributes);
                    ended = in.pass('_');
                    appended = in.position();
                }
                default -> {}
            }
            if (tag.equals("VTKFile") && !type().matches("ImageData|RectilinearGrid|StructuredGrid|UnstructuredGrid")) {
                return head();
            }
        }
        if (!ended) {
            throw new InputException(file + " is truncated");
        }
        fields.forEach((key, data) ->
                labels.put(key, String.valueOf(data.read(1).get(0).get(0))));
        return head();
    }

    private VtkFile head() {
        Path path = file;
        return new VtkFile(
                path,
                "",
                type(),
                labels,
                fieldSizes,
                pieces.stream().filter(piece -> !piece.data.isEmpty()).toList(),
                () -> Reading.guarded(path, () -> new XmlVtk(path).read(false).pieces()));
    }

    /** Passes the rest of a comment, which may hold tags. */
    private void passComment(String start) {
        String text = start;
        while (!text.endsWith("--") && in.remaining() > 0) {
            text = in.upTo('>');
        }
    }

    /** Decodes a text that was read byte by byte. */
    static String utf8(String bytes) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    /** Returns the attributes in the text of a tag. */
    static Map<String, String> attributes(String tag) {
        return ATTRIBUTE
                .matcher(tag)
                .results()
                .collect(Collectors.toMap(
                        match -> match.group(1),
                        match -> match.group(3)
                                .strip()
                                .replace("&lt;", "<")
                                .replace("&gt;", ">")
                                .replace("&quot;", "\"")
                                .replace("&apos;", "'")
                                .replace("&amp;", "&"),
                        (first, later) -> first));
    }

    private String type() {
        return settings.getOrDefault("type", "");
    }

    private void beginPiece(Map<String, String> attributes) {
        Map<String, VtkFile.Data> own = new LinkedHashMap<>();
        geometry = own;
        piece = new VtkFile.Piece();
        Function<String, VtkFile.Data> array = name -> Optional.ofNullable(own.get(name))
                .orElseThrow(() -> Reading.damaged(file, "a piece lacks its " + name));
        if (type().equals("UnstructuredGrid")) {
            long points = Long.parseLong(attributes.getOrDefault("NumberOfPoints", ""));
            long cells = Long.parseLong(attributes.getOrDefault("NumberOfCells", ""));
            piece.mesh = () -> PieceMesh.unstructured(file, array.apply("Points"), points, cells, () -> {
                long length = (long) array.apply("offsets").read(cells).get(0).get(cells - 1);
                return new PieceMesh.Connectivity(
                        array.apply("connectivity").read(length).get(0), length, false);
            });
            keepUnless(points == 0);
            return;
        }
        int[] extent = words(attributes.getOrDefault("Extent", "")).stream()
                .mapToInt(Integer::parseInt)
                .toArray();
        int[] counts = IntStream.range(0, 3)
                .map(a -> Math.subtractExact(extent[2 * a + 1], extent[2 * a]) + 1)
                .toArray();
        requireAlongAxes(file, words(settings.getOrDefault("Direction", "1 0 0 0 1 0 0 0 1")));
        IntFunction<PieceMesh.Points> axis = a -> {
            if (type().equals("ImageData")) {
                return PieceMesh.Points.spaced(
                        words(settings.getOrDefault("Origin", "0 0 0")).get(a),
                        words(settings.getOrDefault("Spacing", "1 1 1")).get(a),
                        extent[2 * a],
                        counts[a]);
            }
            Values values = array.apply("Coordinates " + a).read(counts[a]).get(0);
            return PieceMesh.Points.of(values.get(0, counts[a]), values.rounding());
        };
        piece.mesh = () -> type().equals("StructuredGrid")
                ? PieceMesh.structured(counts, array.apply("Points"))
                : PieceMesh.ofAxes(IntStream.range(0, 3).mapToObj(axis).toList());
        keepUnless(Arrays.stream(counts).anyMatch(count -> count < 1));
    }

    /** A process of a parallel run may have no cells. */
    private void keepUnless(boolean empty) {
        if (!empty) {
            pieces.add(piece);
        }
    }

    /** Refuses an image whose matrix of directions is not the identity. */
    static void requireAlongAxes(Path file, List<String> matrix) {
        if (!matrix.stream()
                .map(word -> Double.parseDouble(word) + 0.0)
                .toList()
                .equals(List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0))) {
            throw new InputException(file + " is an image whose Direction turns it; only one along the axes is read");
        }
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    private void array(Map<String, String> attributes) {
        String name = attributes.getOrDefault("Name", "");
        String key = name.toLowerCase(Locale.ROOT);
        String format = attributes.getOrDefault("format", "ascii");
        Matcher typeName = Pattern.compile("(Float|Int|UInt)(8|16|32|64)").matcher(attributes.getOrDefault("type", ""));
        if (section.equals("FieldData")) {
            fieldSizes.put(
                    name, typeName.matches() ? Long.parseLong(attributes.getOrDefault("NumberOfTuples", "1")) : 1);
        }
        if (section.equals("FieldData") && format.equals("ascii")) {
            String text = in.upTo('<').strip();
            // VTK spells a string as the numbers of its bytes.
            labels.put(
                    key,
                    typeName.matches()
                            ? words(text).get(0)
                            : words(text).stream()
                                    .takeWhile(code -> code.matches("-?[1-9]\\d{0,2}"))
                                    .map(code -> Character.toString(Integer.parseInt(code) & 0xFF))
                                    .collect(Collectors.joining()));
            return;
        }
        if (!typeName.matches()) {
            if (section.matches("CellData|PointData")) {
                piece.otherTypes.put(name, Reading.shown(attributes.getOrDefault("type", ""), 20));
            }
            return;
        }
        NumberType type = NumberType.of(typeName.group(1).charAt(0), Integer.parseInt(typeName.group(2)) / 8)
                .orElseThrow();
        long start = format.equals("appended") ? Long.parseLong(attributes.getOrDefault("offset", "")) : in.position();
        VtkFile.Data data = new VtkFile.Data(
                name,
                Integer.parseInt(attributes.getOrDefault("NumberOfComponents", "1")),
                section.equals("PointData"),
                format.equals("ascii") ? TEXT_DIGITS : Reading.rounding(type).digits(),
                count -> Reading.guarded(
                        file,
                        () -> new XmlArray(file, settings, type, count)
                                .read(format, format.equals("appended") ? appended + start : start)));
        switch (section) {
            case "FieldData" -> {
                if (key.matches("t|time|timevalue|gamma")
                        && attributes.getOrDefault("NumberOfTuples", "1").equals("1")) {
                    fields.put(key, data);
                    needsAppended |= format.equals("appended");
                }
            }
            case "CellData", "PointData" -> piece.data.add(data);
            default -> {
                geometry.put(
                        section.equals("Cells")
                                ? name
                                : section.equals("Points") ? section : section + " " + geometry.size(),
                        data);
                needsAppended |= section.equals("Coordinates") && format.equals("appended");
            }
        }
    }
}
