package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Labels;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.text.Header;
import dev.synge.verification.formats.internal.text.NumberText;
import dev.synge.verification.formats.internal.text.PrintedNumbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The structure of a VTK file.
 *
 * @param path the file
 * @param title the second line of a legacy file
 * @param type its kind of dataset, as the file spells it
 * @param labels the first value of each field array, by its name in lower case
 * @param pieces its pieces, or only the first
 */
public record VtkFile(Path path, String title, String type, Map<String, String> labels, List<Piece> pieces) {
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
    }

    /**
     * The points of a piece along one axis.
     *
     * @param count how many
     * @param asFaces the cells between them, if there are two or more
     * @param asCentres the cells around them
     */
    record Points(int count, Supplier<Coordinates> asFaces, Supplier<Coordinates> asCentres) {
        static Points of(double[] positions, Rounding rounding) {
            return new Points(
                    positions.length,
                    () -> Coordinates.faces(positions, rounding),
                    () -> Coordinates.centres(positions, rounding));
        }

        /** Origin and spacing may have been printed with few digits, and the spacing's error adds up. */
        static Points spaced(String origin, String spacing, long first, int count) {
            double start = NumberText.parse(origin).orElseThrow();
            double step = NumberText.parse(spacing).orElseThrow();
            double error = Math.min(0.1 * Math.abs(step), 5e-6 * (Math.abs(start) + Math.abs(step * (first + count))));
            return new Points(
                    count,
                    () -> Coordinates.between(
                            start + first * step, start + (first + count - 1) * step, count - 1, error),
                    () -> Coordinates.centres(
                            IntStream.range(0, count)
                                    .mapToDouble(k -> start + (first + k) * step)
                                    .toArray(),
                            new Rounding(Rounding.Kind.DIGITS, 6, -400)));
        }
    }

    /** One block of the mesh. */
    public static final class Piece {
        final List<Data> data = new ArrayList<>();
        Supplier<List<Points>> points = List::of;

        Piece() {}
    }

    /** Returns the head of a file, if it is VTK. */
    public static Optional<VtkFile> open(OutputFile file) throws IOException {
        if (file.start().startsWith("# vtk DataFile")) {
            return Optional.of(new LegacyVtk(file.path()).read());
        }
        return file.start().stripLeading().startsWith("<") && file.start().contains("<VTKFile")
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
                .noneMatch(data -> Quantity.named(data.name()).isPresent());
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
                            + (type.startsWith("P") && !type.startsWith("Poly") && !type.startsWith("POLY")
                                    ? ", which only lists other files; give those, or their folder"
                                    : ", or has no piece; images and rectilinear grids are read"));
        }
        boolean onPoints = onPoints();
        List<Data> arrays = used(pieces.get(0), onPoints);
        if (!file.columns().isEmpty() && arrays.stream().anyMatch(data -> data.digits() == XmlVtk.TEXT_DIGITS)) {
            return Dump.unusable(path, "is a VTK file, which names its own variables; leave out --columns");
        }
        List<String> names = arrays.stream()
                .flatMap(data -> IntStream.range(0, data.components())
                        .mapToObj(k -> data.components() == 1 ? data.name() : component.apply(data.name(), k)))
                .toList();
        Dump dump = new Dump(path, names, () -> {
            List<Piece> all =
                    type.contains("_") ? pieces : new XmlVtk(path).read(false).pieces();
            return new Cells.Blocks(Reading.inParallel(
                    all, piece -> Reading.guarded(path, () -> block(piece, onPoints, better))));
        });
        if (!type.startsWith("Unstructured")) {
            dump.along(Reading.axes(pieces.get(0).points.get().stream()
                    .mapToInt(points -> points.count() - (onPoints ? 0 : 1))
                    .toArray()));
        }
        Stream.of("time", "timevalue", "t")
                .map(labels::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Header.time(List.of(title)))
                .ifPresent(time -> Header.timed(dump, time));
        return Labels.labelled(
                dump.withDigits(arrays.stream().mapToInt(Data::digits).min().orElse(0)), labels);
    }

    private static List<Data> used(Piece piece, boolean onPoints) {
        return piece.data.stream()
                .filter(data -> data.onPoints() == onPoints && data.components() <= 3)
                .toList();
    }

    private Block block(Piece piece, boolean onPoints, UnaryOperator<List<Coordinates>> better) {
        List<Data> arrays = used(piece, onPoints);
        if (!arrays.stream()
                .map(data -> data.name() + data.components())
                .toList()
                .equals(used(pieces.get(0), onPoints).stream()
                        .map(data -> data.name() + data.components())
                        .toList())) {
            throw Reading.damaged(path, "its pieces hold different variables");
        }
        List<Points> points = piece.points.get();
        long tuples = points.stream()
                .mapToLong(axis -> onPoints ? axis.count() : Math.max(1, axis.count() - 1))
                .reduce(1, Math::multiplyExact);
        List<Values> values =
                arrays.stream().flatMap(data -> data.read(tuples).stream()).toList();
        // A lone point at 0 is how VTK writes an axis that the mesh lacks.
        List<Coordinates> axes = points.stream()
                .map(axis -> axis.count() > 1 && !onPoints
                        ? axis.asFaces().get()
                        : axis.asCentres().get())
                .map(axis -> axis.kind() == Coordinates.Kind.CENTRES && axis.count() == 1 && axis.position(0) == 0
                        ? Coordinates.NONE
                        : axis)
                .toList();
        return new Block(better.apply(axes), values::get);
    }
}
