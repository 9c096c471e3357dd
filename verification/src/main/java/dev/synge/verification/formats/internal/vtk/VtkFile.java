package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Labels;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.text.Header;
import dev.synge.verification.formats.internal.text.NumberText;
import dev.synge.verification.formats.internal.text.PrintedNumbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The structure of a VTK file.
 *
 * @param path the file
 * @param title the second line of a legacy file
 * @param type its kind of dataset, as the file spells it
 * @param labels the first value of each field array, by its name in lower case
 * @param fields the number of values of each field array
 * @param pieces its pieces that have arrays, or only the first of them
 * @param all reads all such pieces
 */
public record VtkFile(
        Path path,
        String title,
        String type,
        Map<String, String> labels,
        Map<String, Long> fields,
        List<Piece> pieces,
        Supplier<List<Piece>> all) {
    private static final List<String> TIMES = List.of("time", "timevalue", "t");

    /**
     * An array of a piece.
     *
     * @param name its name
     * @param components the numbers for each cell or point
     * @param onPoints whether it belongs to the points, and not to the cells
     * @param digits about how many digits its numbers have
     * @param reader reads it, and refuses it unless it has this many numbers
     */
    public record Data(
            String name, int components, boolean onPoints, int digits, LongFunction<PrintedNumbers.Parsed> reader) {
        /** Returns each component's values. */
        List<Values> read(long tuples) {
            PrintedNumbers.Parsed all = reader.apply(Math.multiplyExact(tuples, components));
            return IntStream.range(0, components)
                    .mapToObj(
                            k -> new PrintedNumbers.Parsed(all.numbers().every(components, k), all.rounding()).values())
                    .toList();
        }

        /** Returns whether it marks the cells or points that another piece owns, or that finer ones cover. */
        boolean marksGhosts() {
            return name.matches("vtkGhostType|vtkGhostLevels|avtGhostZones");
        }
    }

    /** One part of the mesh. */
    public static final class Piece {
        final List<Data> data = new ArrayList<>();

        /** The arrays that hold no real numbers, each with its type. */
        final Map<String, String> otherTypes = new LinkedHashMap<>();

        Supplier<PieceMesh> mesh = () -> PieceMesh.ofAxes(List.of());

        Piece() {}
    }

    /** Creates one whose pieces are all known. */
    VtkFile(
            Path path,
            String title,
            String type,
            Map<String, String> labels,
            Map<String, Long> fields,
            List<Piece> pieces) {
        this(path, title, type, labels, fields, pieces, () -> pieces);
    }

    /** Returns the head of a file, if it is VTK. */
    public static Optional<VtkFile> open(OutputFile file) throws IOException {
        if (file.start().startsWith("# vtk DataFile")) {
            return Optional.of(new LegacyVtk(file.path()).read());
        }
        return file.start().matches("(?s)(\u00ef\u00bb\u00bf)?\\s*<.*")
                        && file.start().contains("<VTKFile")
                ? Optional.of(new XmlVtk(file.path()).read(true))
                : Optional.empty();
    }

    /** Returns the names of the first piece's arrays. */
    public List<String> arrayNames() {
        return pieces.stream()
                .limit(1)
                .flatMap(piece -> piece.data.stream())
                .map(Data::name)
                .toList();
    }

    /** Returns whether its variables belong to the points. */
    public boolean onPoints() {
        return pieces.stream()
                .flatMap(piece -> piece.data.stream())
                .filter(data -> !data.onPoints())
                .noneMatch(data -> VariableNames.meaning(data.name())
                        .filter(Quantity::isFlow)
                        .isPresent());
    }

    /** Returns its dump, in which {@code component} names the components of vectors. */
    public Dump dump(OutputFile file, BiFunction<String, Integer, String> component) {
        return dump(file, component, UnaryOperator.identity());
    }

    /** Returns its dump, whose blocks' coordinates {@code better} may replace. */
    public Dump dump(
            OutputFile file, BiFunction<String, Integer, String> component, UnaryOperator<List<Coordinates>> better) {
        if (pieces.isEmpty()) {
            return Dump.unusable(
                    path,
                    "is a VTK file of the type " + Reading.shown(type, 30)
                            + ", or has no arrays; images and rectilinear, structured and unstructured grids are read");
        }
        Dump dump = new VtkCells(this, component, better).dump(!file.columns().isEmpty());
        fields.forEach((name, count) -> {
            if (count > 1 && !TIMES.contains(name.toLowerCase(Locale.ROOT))) {
                dump.cannotRead(
                        name + " (field data)",
                        "belongs neither to the cells nor to the points; store it as cell data");
            } else if (!TIMES.contains(name.toLowerCase(Locale.ROOT))) {
                dump.ignoring(List.of(name + " (field data)"));
            }
        });
        time().ifPresent(time -> Header.timed(dump, time));
        return Labels.labelled(dump, labels);
    }

    /** Returns the time, as text. */
    Optional<String> time() {
        return TIMES.stream()
                .map(labels::get)
                .filter(text -> text != null && NumberText.parse(text).isPresent())
                .findFirst()
                .or(() -> Header.time(List.of(title)));
    }

    /** Returns whether its points are listed one by one. */
    boolean listsPoints() {
        return type.matches("(?i)(un)?structured_?grid");
    }
}
