package dev.synge.verification.formats.internal.pluto;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Lattice;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.hdf5.Hdf5;
import dev.synge.verification.formats.internal.text.Header;
import dev.synge.verification.formats.internal.text.Lines;
import dev.synge.verification.formats.internal.text.NumberText;
import dev.synge.verification.formats.internal.text.TableLayout;
import dev.synge.verification.formats.internal.text.TextTable;
import dev.synge.verification.formats.internal.vtk.CurvedPieces;
import dev.synge.verification.formats.internal.vtk.VtkFile;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.Gzip;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** PLUTO's tab, dbl, flt, vtk, dbl.h5 and flt.h5 files, with all variables in one file or each in its own. */
public final class PlutoReader implements OutputReader {
    private static final Pattern NAME = Pattern.compile("(\\w+)\\.(\\d{4,9})\\.(tab|dbl|flt|vtk|dbl\\.h5|flt\\.h5)");

    /** A line of a log has the number, time, step size, step, single_file or multiple_files, byte order, and then the names. */
    private static final int FIRST_NAME = 6;

    private static final String OWN_NAMES = "[xy]|rho|prs|[vBb]x[123]|\\dD_(Velocity|Magnetic)_Field\\[\\d]";

    /** Creates the reader. */
    public PlutoReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        Matcher name = NAME.matcher(Gzip.name(file.path()));
        if (!name.matches()) {
            return Optional.empty();
        }
        String kind = name.group(3);
        Path log = file.path().resolveSibling(kind + ".out");
        Path gridFile = file.path().resolveSibling("grid.out");
        boolean raw = kind.matches("dbl|flt");
        if (raw && !(Files.exists(log) && Files.exists(gridFile))) {
            throw new InputException(file.path() + " needs PLUTO's " + kind + ".out and grid.out beside it");
        }
        if (!Files.exists(log)
                && (kind.equals("tab") || (kind.equals("vtk") && !file.start().contains("\nPLUTO ")))) {
            return Optional.empty();
        }
        Optional<PlutoGrid> grid = Files.exists(gridFile)
                ? Optional.of(Reading.guarded(gridFile, () -> PlutoGrid.read(gridFile)))
                : Optional.empty();
        List<String> entry = Files.exists(log) ? entry(log, Integer.parseInt(name.group(2))) : List.of();
        Optional<Dump> found;
        if (entry.isEmpty() && (raw || kind.equals("tab"))) {
            found = Optional.of(Dump.unusable(
                    file.path(),
                    "cannot be read, since " + log + " has no line for output " + Integer.parseInt(name.group(2))));
        } else if (raw) {
            found = Optional.of(binary(file.path(), name.group(2) + "." + kind, entry, grid.orElseThrow()));
        } else if (kind.equals("vtk")) {
            found = VtkFile.open(file)
                    .map(vtk -> CurvedPieces.dump(
                            vtk,
                            file,
                            true,
                            own -> grid.map(known -> known.refine(own)).orElse(own)));
        } else {
            found = kind.equals("tab")
                    ? Optional.of(table(file, entry, grid))
                    : Hdf5.ifHdf5(file, root -> hdf5(file.path(), root, grid));
        }
        found.filter(dump -> dump.time().isEmpty() && !entry.isEmpty())
                .ifPresent(dump -> Header.timed(dump, entry.get(1)));
        found.ifPresent(dump -> grid.ifPresent(known -> known.describe(dump)));
        return found.map(dump -> VariableNames.restricted(dump, OWN_NAMES)
                .inRun("pluto", String.valueOf(dump.file().getFileName()))
                .with(Dump.Trait.KNOWN_EXTRAS));
    }

    /** The last line with that number, since a restarted run writes it again. */
    private static List<String> entry(Path log, int number) throws IOException {
        return Lines.words(log).stream()
                .filter(words -> words.size() > FIRST_NAME
                        && words.get(0).equals(Integer.toString(number))
                        && NumberText.parse(words.get(1)).isPresent()
                        && words.get(4).matches("single_file|multiple_files")
                        && words.get(5).matches("little|big"))
                .reduce(List.of(), (earlier, later) -> later);
    }

    /** A tab has x, y and the variables, with y varying fastest. Its coordinates have only six decimals, so grid.out's are better. */
    private static Dump table(OutputFile file, List<String> entry, Optional<PlutoGrid> grid) throws IOException {
        List<String> head = Lines.head(file.path(), 20);
        int first = TableLayout.firstRow(head, 0);
        if (first < 0) {
            throw new InputException(file.path() + " has no rows");
        }
        TableLayout layout = TableLayout.of(
                file.columns().isEmpty()
                        ? Stream.concat(Stream.of("x", "y"), entry.stream().skip(FIRST_NAME))
                                .toList()
                        : file.columns(),
                head,
                first);
        List<Optional<Quantity>> quantities = VariableNames.quantities(layout.titles(), Map.of());
        boolean usual = quantities.indexOf(Optional.of(Quantity.X)) == 0
                && grid.isPresent()
                && quantities.size() > 2
                && (quantities.indexOf(Optional.of(Quantity.Y)) == 1
                        || quantities.get(1).isEmpty());
        return TextTable.described(file, layout, new Dump(file.path(), layout.titles(), () -> {
            Cells.Fields table = TextTable.columns(file, layout, Map.of(), "");
            if (!usual) {
                return table;
            }
            Values x = table.arrays().get(0).values();
            Values y = quantities.get(1).isEmpty()
                    ? (from, count, into, at) -> Arrays.fill(into, at, at + count, 0)
                    : table.arrays().get(1).values();
            Optional<List<Coordinates>> axes = Lattice.of(
                            List.of(y, x), table.arrays().get(0).size())
                    .map(centres -> grid.orElseThrow()
                            .refine(List.of(
                                    Coordinates.centres(centres.get(1), x.rounding()),
                                    Coordinates.centres(centres.get(0), y.rounding()))));
            return axes.isEmpty()
                    ? table
                    : new Cells.Blocks(List.of(new Block(
                            axes.get(),
                            k -> table.arrays().get(k).values(),
                            List.of(Direction.Y, Direction.X, Direction.Z),
                            -1,
                            table.place())));
        }));
    }

    /** With one file for each variable, the first of them stands for all. */
    private static Dump binary(Path file, String ending, List<String> entry, PlutoGrid grid) {
        List<String> names = entry.subList(FIRST_NAME, entry.size());
        NumberType type = ending.endsWith("flt") ? NumberType.FLOAT32 : NumberType.FLOAT64;
        ByteOrder order = entry.get(5).equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        List<Path> files = names.stream()
                .map(variable -> entry.get(4).equals("single_file")
                        ? file
                        : file.resolveSibling(
                                variable + "." + ending + (file.toString().endsWith(".gz") ? ".gz" : "")))
                .toList();
        return new Dump(files.get(0), names, () -> {
                    Map<Path, Long> ends = new LinkedHashMap<>();
                    List<Values> values = new ArrayList<>();
                    for (int k = 0; k < names.size(); k++) {
                        values.add(Reading.values(new NumberArray(
                                Bytes.of(files.get(k)), ends.getOrDefault(files.get(k), 0L), type, order)));
                        // A staggered field, such as Bx1s, has one more value along its own axis.
                        int[] counts = grid.counts();
                        if (names.get(k).matches("[Bb]x[123]s")) {
                            counts[names.get(k).charAt(2) - '1']++;
                        }
                        ends.merge(files.get(k), (long) counts[0] * counts[1] * counts[2] * type.bytes(), Long::sum);
                    }
                    for (Map.Entry<Path, Long> end : ends.entrySet()) {
                        if (Gzip.size(end.getKey()) != end.getValue()) {
                            throw new InputException(end.getKey() + " has " + Gzip.size(end.getKey())
                                    + " bytes, but grid.out and the variables " + names + " call for "
                                    + end.getValue());
                        }
                    }
                    return new Cells.Blocks(List.of(new Block(grid.axes(), values::get)));
                })
                .withDigits(Reading.rounding(type).digits());
    }

    /** Datasets are shaped (z, y, x), with only the axes that the run has, and the coordinates are whole arrays of floats. */
    private static Optional<Dump> hdf5(Path path, HdfFile root, Optional<PlutoGrid> grid) {
        Optional<Node> step = root.getChildren().values().stream()
                .filter(node -> node.getName().startsWith("Timestep_"))
                .findFirst();
        if (!(step.flatMap(node -> Hdf5.find(root, node.getName() + "/vars")).orElse(null) instanceof Group group)) {
            return Optional.empty();
        }
        Dump dump = Hdf5.dump(path, group, arrays -> hdf5(path, root, arrays, grid));
        Arrays.stream(Hdf5.numbers(step.orElseThrow(), "Time")).forEach(dump::at);
        return Optional.of(dump);
    }

    private static Dump hdf5(Path path, HdfFile root, List<StoredArray> arrays, Optional<PlutoGrid> grid) {
        List<Long> shape = arrays.get(0).shape();
        List<StoredArray> nodes = Direction.ALL.stream()
                .limit(shape.size())
                .map(axis -> Hdf5.array(path, root, "node_coords/" + axis))
                .toList();
        if (arrays.stream().anyMatch(array -> !array.shape().equals(shape))
                || nodes.stream()
                        .anyMatch(array -> !array.shape()
                                .equals(shape.stream().map(count -> count + 1).toList()))) {
            throw Reading.damaged(path, "its datasets have different shapes");
        }
        Dump dump = new Dump(path, arrays.stream().map(StoredArray::name).toList(), () -> {
            List<Values> values = arrays.stream().map(StoredArray::values).toList();
            if (grid.filter(known -> known.hasAngles()
                            && IntStream.range(0, 3)
                                    .allMatch(a -> known.counts()[a]
                                            == (a < shape.size() ? shape.get(shape.size() - 1 - a) : 1)))
                    .isPresent()) {
                return new Cells.Blocks(List.of(new Block(grid.orElseThrow().axes(), values::get)));
            }
            List<Coordinates> axes = new ArrayList<>();
            long stride = 1;
            for (StoredArray array : nodes) {
                int count = Math.toIntExact(array.shape().get(shape.size() - 1 - axes.size()));
                Values line = Reading.values(array.numbers().get().every(stride, 0));
                axes.add(Coordinates.faces(line.get(0, count), line.rounding()));
                stride *= count;
            }
            return new Cells.Blocks(
                    List.of(new Block(grid.map(known -> known.refine(axes)).orElse(axes), values::get)));
        });
        return dump.withDigits(Reading.rounding(arrays.get(0).type()).digits());
    }
}
