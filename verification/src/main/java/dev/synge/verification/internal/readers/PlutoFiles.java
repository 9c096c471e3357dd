package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** PLUTO's tab, dbl and flt files. They have no header: tab.out, dbl.out, flt.out and grid.out describe them. */
final class PlutoFiles {
    private static final Pattern NAME = Pattern.compile("(\\w+)\\.(\\d{4,9})\\.(tab|dbl|flt)");
    private static final int FIRST_NAME = 6;

    private PlutoFiles() {}

    static Optional<Part> recognise(Path file, String start) throws IOException {
        Matcher name = NAME.matcher(Part.name(file));
        if (!name.matches()) {
            return Optional.empty();
        }
        String kind = name.group(3);
        Path index = file.resolveSibling(kind + ".out");
        if (!Files.exists(index)) {
            if (kind.equals("tab")) {
                return Optional.empty();
            }
            throw new InputException(file + " needs PLUTO's " + kind + ".out and grid.out beside it");
        }
        List<String> entry = entry(index, Integer.parseInt(name.group(2)));
        List<String> variables = entry.subList(FIRST_NAME, entry.size());
        OptionalDouble time = NumberText.parse(entry.get(1));
        if (kind.equals("tab")) {
            TableLayout layout = new TableLayout(
                    Stream.concat(Stream.of("x", "y"), variables.stream()).toList(), 1, Separator.SPACES, time);
            return Optional.of(TextTable.part(file, Part.run(file, "pluto"), time, Lines.head(file, 20), layout));
        }
        boolean single = kind.equals("flt");
        ByteOrder order = entry.get(5).equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        List<Path> files = entry.get(4).equals("single_file")
                ? List.of(file)
                : variables.stream()
                        .map(variable -> file.resolveSibling(variable + "." + name.group(2) + "." + kind))
                        .toList();
        // With one file for each variable, the first of them stands for all.
        return Optional.of(new Part(
                files.get(0),
                Part.run(file, "pluto"),
                name.group(2) + kind,
                time,
                single ? Column.SINGLE_DIGITS : Column.DOUBLE_DIGITS,
                cells -> readBinary(files, variables, single, order, cells)));
    }

    /** The last line with that number, since a restarted run writes it again. */
    private static List<String> entry(Path index, int number) throws IOException {
        return Lines.head(index, Integer.MAX_VALUE).stream()
                .map(Separator.SPACES::split)
                .filter(words -> words.size() > FIRST_NAME
                        && words.get(0).equals(Integer.toString(number))
                        && NumberText.parse(words.get(1)).isPresent())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(index + " has no line for output " + number));
    }

    private static void readBinary(
            List<Path> files, List<String> variables, boolean single, ByteOrder order, Cells cells) throws IOException {
        List<double[]> centres = centres(files.get(0).resolveSibling("grid.out"));
        int nx = centres.get(0).length;
        int ny = centres.get(1).length;
        cells.requireRoom((long) nx * ny * centres.get(2).length, files.get(0));
        int count = nx * ny * centres.get(2).length;
        long bytes = (single ? 4L : 8L) * count;
        Map<Quantity, IntToDoubleFunction> values = new EnumMap<>(Quantity.class);
        for (int k = 0; k < variables.size(); k++) {
            Path file = files.get(k % files.size());
            try (FileChannel channel = FileChannel.open(file)) {
                long expected = bytes * variables.size() / files.size();
                if (channel.size() != expected) {
                    throw new InputException(file + " has " + channel.size() + " bytes, but grid.out and the variables "
                            + variables + " call for " + expected);
                }
                ByteBuffer data = channel.map(FileChannel.MapMode.READ_ONLY, k / files.size() * bytes, bytes)
                        .order(order);
                Quantity.named(variables.get(k))
                        .ifPresent(quantity -> values.put(
                                quantity, cell -> single ? data.getFloat(4 * cell) : data.getDouble(8 * cell)));
            }
        }
        values.putAll(Cells.coordinates(centres));
        cells.addBinary(files.get(0), values, count, single);
    }

    private static List<double[]> centres(Path grid) throws IOException {
        List<DoubleStream.Builder> axes = new ArrayList<>();
        try (Lines lines = new Lines(grid)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.matches("#\\s*GEOMETRY:\\s*+(?!CARTESIAN).*")) {
                    throw lines.complaint("only Cartesian grids are read");
                }
                double[] numbers = Separator.SPACES.split(line.replaceFirst("#.*", "")).stream()
                        .mapToDouble(
                                word -> NumberText.parse(word).orElseThrow(() -> lines.complaint("expected numbers")))
                        .toArray();
                if (numbers.length == 1) {
                    axes.add(DoubleStream.builder());
                } else if (numbers.length == 3 && !axes.isEmpty()) {
                    axes.get(axes.size() - 1).add((numbers[1] + numbers[2]) / 2);
                } else if (numbers.length > 0) {
                    throw lines.complaint("expected a count, or an index and two faces");
                }
            }
        }
        if (axes.size() != 3) {
            throw new InputException(grid + " describes " + axes.size() + " axes, not 3");
        }
        return axes.stream().map(axis -> axis.build().toArray()).toList();
    }
}
