package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.internal.io.NumberType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the structure of an XML file tag by tag. A parser of XML will not do: appended data are raw bytes, and inline data are large. */
final class XmlVtk {
    /** A guess at the digits of numbers in text, which ranks them below floats. */
    static final int TEXT_DIGITS = 6;

    private static final Pattern TAG = Pattern.compile("/?\\w+");
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\w++)\\s*+=\\s*+[\"']([^\"']*+)[\"']");

    private final Path file;
    private final Cursor in;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, VtkFile.Data> fields = new HashMap<>();
    private final List<VtkFile.Piece> pieces = new ArrayList<>();

    /** The attributes of the file, the dataset and the appended data. */
    private final Map<String, String> settings = new HashMap<>();

    private List<VtkFile.Data> geometry = new ArrayList<>();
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
            Matcher name = TAG.matcher(text);
            String tag = name.lookingAt() ? name.group() : "";
            Map<String, String> attributes = ATTRIBUTE
                    .matcher(text)
                    .results()
                    .collect(Collectors.toMap(
                            match -> match.group(1), match -> match.group(2).strip(), (first, later) -> first));
            switch (tag) {
                case "VTKFile", "ImageData" -> settings.putAll(attributes);
                case "FieldData", "CellData", "PointData", "Points", "Cells", "Coordinates" -> section = tag;
                case "Piece" -> beginPiece(attributes);
                case "DataArray", "Array" -> array(attributes);
                case "/Piece" -> ended = firstOnly && !needsAppended;
                case "/VTKFile" -> ended = true;
                case "AppendedData" -> {
                    settings.putAll(attributes);
                    ended = in.pass('_');
                    appended = in.position();
                }
                default -> {}
            }
            if (tag.equals("VTKFile") && !type().matches("ImageData|RectilinearGrid|UnstructuredGrid")) {
                return new VtkFile(file, "", type(), labels, List.of());
            }
        }
        if (!ended) {
            throw new InputException(file + " is truncated");
        }
        fields.forEach((key, data) ->
                labels.put(key, String.valueOf(data.read(1).get(0).get(0))));
        return new VtkFile(file, "", type(), labels, pieces);
    }

    private String type() {
        return settings.getOrDefault("type", "");
    }

    private void beginPiece(Map<String, String> attributes) {
        VtkFile.Piece piece = new VtkFile.Piece();
        List<VtkFile.Data> own = new ArrayList<>();
        pieces.add(piece);
        geometry = own;
        if (type().equals("UnstructuredGrid")) {
            piece.points = () -> BlockOfPoints.of(
                    file,
                    own,
                    Long.parseLong(attributes.getOrDefault("NumberOfPoints", "")),
                    Long.parseLong(attributes.getOrDefault("NumberOfCells", "")));
            return;
        }
        int[] extent = words(attributes.getOrDefault("Extent", "")).stream()
                .mapToInt(Integer::parseInt)
                .toArray();
        if (!words(settings.getOrDefault("Direction", "1 0 0 0 1 0 0 0 1")).stream()
                .map(Double::valueOf)
                .toList()
                .equals(List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0))) {
            throw new InputException(file + " is an image whose Direction turns it; only one along the axes is read");
        }
        piece.points = () -> IntStream.range(0, 3)
                .mapToObj(a -> {
                    int count = Math.subtractExact(extent[2 * a + 1], extent[2 * a]) + 1;
                    if (type().equals("ImageData")) {
                        return VtkFile.Points.spaced(
                                words(settings.getOrDefault("Origin", "0 0 0")).get(a),
                                words(settings.getOrDefault("Spacing", "1 1 1")).get(a),
                                extent[2 * a],
                                count);
                    }
                    Values values = own.get(a).read(count).get(0);
                    return VtkFile.Points.of(values.get(0, count), values.rounding());
                })
                .toList();
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    private void array(Map<String, String> attributes) {
        String name = attributes.getOrDefault("Name", "");
        String key = name.toLowerCase(Locale.ROOT);
        String format = attributes.getOrDefault("format", "ascii");
        Matcher typeName = Pattern.compile("(Float|Int|UInt)(8|16|32|64)").matcher(attributes.getOrDefault("type", ""));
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
            if (section.equals("FieldData")) {
                return;
            }
            throw Reading.damaged(file, "the array " + Reading.shown(name, 40) + " has no known type");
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
            case "CellData", "PointData" -> pieces.get(pieces.size() - 1).data.add(data);
            default -> {
                geometry.add(data);
                needsAppended |= section.equals("Coordinates") && format.equals("appended");
            }
        }
    }
}
