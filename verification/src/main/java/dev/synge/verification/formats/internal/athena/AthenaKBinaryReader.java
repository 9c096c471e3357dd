package dev.synge.verification.formats.internal.athena;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Labels;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.text.NumberText;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.OpenFiles;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** AthenaK's bin files: lines of text, the run's parameters, and then each leaf block with its indices, its box and its variables. */
public final class AthenaKBinaryReader implements OutputReader {
    private static final int MOST_PARAMETER_BYTES = 1 << 22;
    private static final int MOST_LINES = 20;

    /** Creates the reader. */
    public AthenaKBinaryReader() {}

    /**
     * The text before the blocks.
     *
     * @param settings the first lines by their keys, and the parameters as section/key
     * @param length its bytes
     */
    private record Head(Path file, Map<String, String> settings, long length) {
        String text(String key) {
            return Optional.ofNullable(settings.get(key))
                    .orElseThrow(() -> Reading.damaged(file, "its header lacks " + key));
        }

        int number(String key) {
            return Integer.parseInt(text(key));
        }

        boolean isSet(String key) {
            return settings.getOrDefault(key, "").matches("(?i)true|1");
        }
    }

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        if (!file.start().startsWith("Athena binary output")) {
            return Optional.empty();
        }
        Head head = head(file.path());
        if (head.settings().containsKey("coarsening factor")) {
            return Optional.of(Dump.unusable(file.path(), "is a coarsened output; grade the bin file"));
        }
        List<String> names = List.of(head.text("variables").split("\\s+"));
        int valueBytes = head.number("size of variable");
        if (!head.text("Athena binary output version").equals("1.1")) {
            throw new InputException(file.path() + " is of another version of AthenaK's format than 1.1, or damaged");
        }
        if (names.size() != head.number("number of variables")
                || !(valueBytes + " " + head.number("size of location")).matches("[48] [48]")) {
            throw Reading.damaged(file.path(), "its header contradicts itself");
        }
        Dump dump = new Dump(file.path(), names, () -> blocks(head, names.size(), valueBytes))
                .withDigits(valueBytes == Float.BYTES ? Rounding.FLOATS.digits() : Rounding.DOUBLES.digits());
        dump.at(Double.parseDouble(head.text("time")));
        Cursor in = new Cursor(file.path(), head.length(), ByteOrder.LITTLE_ENDIAN);
        if (in.remaining() > 0) {
            int[] range = in.int32(6);
            dump.along(Reading.axes(range[1] - range[0] + 1, range[3] - range[2] + 1, range[5] - range[4] + 1));
            if (Direction.ALL.stream()
                    .anyMatch(axis -> !dump.axes().contains(axis)
                            && !head.settings()
                                    .getOrDefault("mesh/nx" + (axis.ordinal() + 1), "1")
                                    .equals("1"))) {
                dump.asSlice();
            }
        }
        String fluid = head.settings().containsKey("mhd/gamma") ? "mhd" : "hydro";
        NumberText.parse(head.settings().getOrDefault(fluid + "/gamma", ""))
                .ifPresent(gamma -> Labels.withIndex(
                        dump,
                        gamma,
                        head.settings().getOrDefault(fluid + "/eos", "").equals("ideal")));
        if (head.isSet("coord/general_rel") && !head.isSet("coord/minkowski")) {
            dump.refuse("is of a general-relativistic run that is not in flat space (minkowski = false)");
        } else if (head.settings().containsKey("coord/special_rel")
                && !head.isSet("coord/special_rel")
                && !head.isSet("coord/general_rel")
                && !head.isSet("coord/minkowski")) {
            dump.refuse("is of a run that is not relativistic (special_rel = false)");
        }
        return Optional.of(Athena.K.describe(dump));
    }

    private static Head head(Path file) throws IOException {
        Cursor in = new Cursor(file, 0, ByteOrder.LITTLE_ENDIAN);
        Map<String, String> settings = new HashMap<>();
        for (int line = 0; line < MOST_LINES && !settings.containsKey("header offset"); line++) {
            put(settings, "", in.upTo('\n'));
        }
        int length = new Head(file, settings, 0).number("header offset");
        OpenFiles.requireLength(file, length > MOST_PARAMETER_BYTES ? -1 : (double) in.position() + length);
        String section = "";
        for (String line : in.text(length)
                .lines()
                .map(text -> text.replaceFirst("#.*", "").strip())
                .toList()) {
            section = line.matches("<.*>") ? line.substring(1, line.length() - 1) + "/" : section;
            put(settings, section, line);
        }
        return new Head(file, settings, in.position());
    }

    private static void put(Map<String, String> settings, String section, String line) {
        String[] sides = line.split("[=:]", 2);
        if (sides.length == 2) {
            settings.put(section + sides[0].strip(), sides[1].strip());
        }
    }

    private static Cells blocks(Head head, int variables, int valueBytes) throws IOException {
        Path file = head.file();
        Cursor in = new Cursor(file, head.length(), ByteOrder.LITTLE_ENDIAN);
        NumberType type = NumberType.of('f', valueBytes).orElseThrow();
        int locationBytes = head.number("size of location");
        List<Block> blocks = new ArrayList<>();
        while (in.remaining() > 0) {
            int[] indices = in.int32(10);
            List<Coordinates> axes = new ArrayList<>();
            for (int a = 0; a < 3; a++) {
                double low = in.real(locationBytes);
                double high = in.real(locationBytes);
                axes.add(axis(
                        head,
                        a,
                        indices[2 * a],
                        indices[2 * a + 1],
                        low,
                        high,
                        (locationBytes == Float.BYTES ? Rounding.FLOATS : Rounding.DOUBLES)
                                .of(4 * Math.max(-low, high))));
            }
            long start = in.position();
            long cells = new Block(axes, k -> Values.of()).stored();
            OpenFiles.requireLength(file, start + (double) cells * variables * valueBytes);
            blocks.add(new Block(
                            axes,
                            k -> Reading.values(new NumberArray(
                                    Bytes.of(file), start + k * cells * valueBytes, type, ByteOrder.LITTLE_ENDIAN)))
                    .onLevel(indices[9]));
            in.seek(start + cells * variables * valueBytes);
        }
        return new Cells.Blocks(blocks);
    }

    /** The box is always the whole block's; the indices, which count ghost cells, tell what was written of it. */
    private static Coordinates axis(Head head, int axis, int first, int last, double low, double high, double error) {
        String key = "/nx" + (axis + 1);
        int cells = head.number(head.settings().containsKey("meshblock" + key) ? "meshblock" + key : "mesh" + key);
        int ghosts = cells == 1 ? 0 : Integer.parseInt(head.settings().getOrDefault("mesh/nghost", "2"));
        if (first == last && first >= ghosts && first < ghosts + cells) {
            double width = (high - low) / cells;
            return cells == 1
                    ? Coordinates.NONE
                    : Coordinates.between(low + (first - ghosts) * width, low + (first - ghosts + 1) * width, 1, error);
        }
        if (first < 0 || first > ghosts || last - (ghosts + cells - 1) != ghosts - first) {
            throw Reading.damaged(head.file(), "a block's indices do not fit the mesh");
        }
        return Coordinates.between(low, high, cells, error).padded(ghosts - first, ghosts - first);
    }
}
