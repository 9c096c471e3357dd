package dev.synge.verification.formats.internal.athena;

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
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.data.VectorNames;
import dev.synge.verification.formats.internal.text.Lines;
import dev.synge.verification.formats.internal.text.TableLayout;
import dev.synge.verification.formats.internal.text.TableReader;
import dev.synge.verification.formats.internal.text.TextTable;
import dev.synge.verification.formats.internal.vtk.VtkFile;
import dev.synge.verification.internal.io.Gzip;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The tab and legacy VTK files of the three codes. AthenaK writes one file for all blocks, and the others one for each. */
public final class AthenaTextReader implements OutputReader {
    private static final int HEAD_LINES = 20;
    private static final Pattern SIGNATURE_OF_FOUR =
            Pattern.compile("(?:PRIMITIVE|CONSERVED) vars at [Tt]ime ?= ?\\S+, level= (\\d+)");
    private static final Pattern TITLE_OF_FOUR = Pattern.compile("\\[\\d+]=(\\S+)");

    /** Creates the reader. */
    public AthenaTextReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        Matcher four = SIGNATURE_OF_FOUR.matcher(file.start());
        if (four.find()) {
            return (four.group(1).equals("0")
                            ? ofFour(file)
                            : Optional.of(
                                    Dump.unusable(
                                            file.path(),
                                            "holds a refined patch; of Athena 4 only the files of level 0, which cover the whole domain, are read")))
                    .map(Athena.FOUR::describe);
        }
        if (!file.start().replace("\0", "").contains(Athena.SIGNATURE)) {
            return Optional.empty();
        }
        Optional<VtkFile> vtk = VtkFile.open(file);
        if (vtk.isPresent()) {
            Athena code = vtk.get().title().contains("nranks=") ? Athena.K : Athena.PLUS_PLUS;
            return Optional.of(
                    code.describe(vtk.get().dump(file, (name, k) -> name + (k + 1), AthenaTextReader::withoutPlaces)));
        }
        List<String> head = Lines.head(file.path(), HEAD_LINES);
        int first = TableLayout.firstRow(head, 1);
        Optional<String> header = head.stream()
                .limit(Math.max(0, first))
                .filter(line -> line.matches(".*\\bx[123]v\\b.*"))
                .findFirst();
        if (first < 0) {
            throw new InputException(file.path() + " has no rows");
        }
        if (header.isEmpty()) {
            return new TableReader().open(file).map(dump -> dump.with(Dump.Trait.ENERGY_OF_EITHER_SIGN));
        }
        int width = TableLayout.cells(head.get(first)).size();
        List<String> titles = new ArrayList<>(TableLayout.titles(header.get(), width));
        Athena code = titles.contains("gid") ? Athena.K : Athena.PLUS_PLUS;
        boolean slice = code == Athena.K && !titles.containsAll(List.of("x1v", "x2v", "x3v"));
        // AthenaK names an axis with one cell, unless it is sliced, but writes no column for it.
        for (List<String> axis : List.of(List.of("k", "x3v"), List.of("j", "x2v"))) {
            if (code == Athena.K && titles.size() >= width + 2) {
                titles.removeAll(axis);
            }
        }
        Dump dump = code.describe(table(file, code, TableLayout.of(titles, head, first)));
        return Optional.of(slice ? dump.asSlice() : dump);
    }

    private static Optional<Dump> ofFour(OutputFile file) throws IOException {
        Optional<VtkFile> vtk = VtkFile.open(file);
        if (vtk.isPresent()) {
            return Optional.of(vtk.get().dump(file, VectorNames::component, AthenaTextReader::withoutPlaces));
        }
        List<String> head = Lines.head(file.path(), HEAD_LINES);
        List<String> titles = TITLE_OF_FOUR
                .matcher(String.join(" ", head))
                .results()
                .map(title -> title.group(1))
                .toList();
        int first = TableLayout.firstRow(head, 0);
        return titles.isEmpty() || first < 0
                ? Optional.empty()
                : Optional.of(table(file, Athena.FOUR, TableLayout.of(titles, head, first)));
    }

    /** Across a slice, the codes write the place of the block's first cell or of the mesh's edge, and not that of the slice. */
    private static List<Coordinates> withoutPlaces(List<Coordinates> axes) {
        return axes.stream()
                .map(axis -> axis.count() == 1 ? Coordinates.NONE : axis)
                .toList();
    }

    private static Dump table(OutputFile file, Athena code, TableLayout own) {
        boolean renamed = !file.columns().isEmpty();
        if (renamed && file.columns().size() != own.titles().size()) {
            return Dump.unusable(
                    file.path(),
                    "has the " + own.titles().size() + " columns " + String.join(", ", own.titles())
                            + ", but --columns names " + file.columns().size());
        }
        List<String> titles = new ArrayList<>(renamed ? file.columns() : own.titles());
        if (code == Athena.K && Quantity.named(titles.get(0)).isEmpty()) {
            titles.set(0, "gid");
        }
        TableLayout layout = own.titled(titles);
        Map<String, Quantity> meanings = renamed ? Map.of() : code.meanings(titles, Gzip.name(file.path()));
        List<Optional<Quantity>> quantities = VariableNames.quantities(titles, meanings);
        Map<Direction, Integer> columns = new LinkedHashMap<>();
        IntStream.range(0, titles.size())
                .forEach(k -> quantities
                        .get(k)
                        .filter(Quantity::isCoordinate)
                        .ifPresent(axis -> columns.put(Direction.valueOf(axis.name()), k)));
        Dump dump = new Dump(
                file.path(),
                titles,
                () -> blocks(TextTable.columns(file, layout, meanings, "gid"), columns, titles.indexOf("gid")));
        TextTable.described(file, layout, dump)
                .withDigits(dump.digits() - (renamed && own.titles().contains("mom1") ? 1 : 0));
        return columns.isEmpty() ? dump : dump.along(columns.keySet());
    }

    /** Returns the blocks of a table, or the table as it is if its rows are not in the code's order. */
    private static Cells blocks(Cells.Fields table, Map<Direction, Integer> columns, int idColumn) {
        long rows = table.arrays().get(0).size();
        double[] ids = idColumn < 0
                ? new double[0]
                : table.arrays().get(idColumn).values().get(0, Math.toIntExact(rows));
        long[] starts = LongStream.concat(
                        LongStream.range(0, Math.max(1, ids.length))
                                .filter(row -> row == 0 || ids[(int) row] != ids[(int) row - 1]),
                        LongStream.of(rows))
                .toArray();
        List<Direction> axes = List.copyOf(columns.keySet());
        List<Block> blocks = new ArrayList<>();
        for (int b = 0; b + 1 < starts.length; b++) {
            long start = starts[b];
            List<Values> coordinates = columns.values().stream()
                    .map(k -> table.arrays().get(k).values().from(start))
                    .toList();
            Optional<List<double[]>> centres = Lattice.of(coordinates, starts[b + 1] - start);
            if (centres.isEmpty() || axes.isEmpty()) {
                return table;
            }
            blocks.add(new Block(
                    Direction.ALL.stream()
                            .map(axes::indexOf)
                            .map(k -> k < 0
                                    ? Coordinates.NONE
                                    : Coordinates.centres(
                                            centres.get().get(k),
                                            coordinates.get(k).rounding()))
                            .toList(),
                    k -> table.arrays().get(k).values().from(start),
                    Stream.concat(axes.stream(), Direction.ALL.stream())
                            .distinct()
                            .toList(),
                    -1,
                    cell -> table.place().apply(start + cell)));
        }
        return new Cells.Blocks(blocks);
    }
}
