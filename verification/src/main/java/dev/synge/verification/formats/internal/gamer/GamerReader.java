package dev.synge.verification.formats.internal.gamer;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Labels;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.hdf5.Hdf5;
import dev.synge.verification.formats.internal.text.Header;
import dev.synge.verification.formats.internal.text.Lines;
import dev.synge.verification.formats.internal.text.TableLayout;
import dev.synge.verification.formats.internal.text.TextTable;
import dev.synge.verification.internal.io.Gzip;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** GAMER's HDF5 snapshots, and its dumps of a line or a slice, whose time is only in Record__Dump. */
public final class GamerReader implements OutputReader {
    private static final Pattern NAME = Pattern.compile("(.*)_(\\d{6})");
    private static final Pattern USUAL = Pattern.compile("Data|(?:Base)?(?:Diag|([XYZ]{1,2})(?:line|slice).*)");
    private static final Pattern HEADER = Pattern.compile("#\\s*i\\s+j\\s+k\\s+x\\s+y\\s+z\\s+Dens\\s");
    private static final String CONSERVED = "Dens|Mom[XYZ]|Engy";
    private static final int IDEAL_GAS = 1;
    private static final int TAUB_MATHEWS_GAS = 6;

    /** Creates the reader. */
    public GamerReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        Optional<Dump> found = HEADER.matcher(file.start()).find()
                ? Optional.of(table(file))
                : Hdf5.ifHdf5(file, root -> Hdf5.find(root, "Info/KeyInfo").map(node -> snapshot(file.path(), root)));
        Matcher name = NAME.matcher(Gzip.name(file.path()));
        if (found.isEmpty() || !name.matches()) {
            return found.map(dump -> dump.with(Dump.Trait.KNOWN_EXTRAS).inGeometry(Geometry.CARTESIAN));
        }
        Dump dump = found.get().with(Dump.Trait.KNOWN_EXTRAS).inGeometry(Geometry.CARTESIAN);
        Path record = file.path().resolveSibling("Record__Dump");
        if (dump.time().isEmpty() && Files.exists(record)) {
            String number = Integer.toString(Integer.parseInt(name.group(2)));
            Lines.words(record).stream()
                    .filter(words -> words.size() > 1 && words.get(0).equals(number))
                    .forEach(words -> Header.timed(dump, words.get(1)));
        }
        Matcher usual = USUAL.matcher(name.group(1));
        if (usual.matches() && !name.group(1).equals("Data")) {
            dump.along((usual.group(1) == null ? "X" : usual.group(1))
                    .chars()
                    .mapToObj(letter -> Direction.valueOf(Character.toString(letter)))
                    .toList());
        }
        return Optional.of(dump.inRun(usual.matches() ? "gamer" : name.group(1), Gzip.name(file.path())));
    }

    private static Dump table(OutputFile file) throws IOException {
        TableLayout layout = TableLayout.find(Lines.head(file.path(), 20), file.columns())
                .orElseThrow(() -> new InputException(file.path() + " has no rows"));
        return VariableNames.restricted(
                TextTable.dump(file, layout, Map.of()), CONSERVED + "|[xyz]|Pressure|Lorentz|Velocity.[XYZ]|Mag[XYZ]");
    }

    private static Dump snapshot(Path path, HdfFile root) {
        if (!(Hdf5.find(root, "GridData").orElse(null) instanceof Group group)) {
            throw Reading.damaged(path, "it has no GridData");
        }
        return Hdf5.dump(path, group, all -> snapshot(path, root, all));
    }

    private static Dump snapshot(Path path, HdfFile root, List<StoredArray> all) {
        Function<String, double[]> key = members(root, "Info/KeyInfo");
        List<Long> shape = Hdf5.array(path, root, "GridData/Dens").shape();
        List<StoredArray> arrays =
                all.stream().filter(array -> array.shape().equals(shape)).toList();
        List<String> names = arrays.stream().map(StoredArray::name).toList();
        Dump dump = new Dump(
                path,
                names,
                () -> Hdf5.read(
                        path,
                        again -> leaves(
                                path,
                                again,
                                key,
                                shape,
                                arrays.stream().map(StoredArray::values).toList())));
        // Derived fields are stored under other names than in the text files, and the conserved ones are always there.
        VariableNames.restricted(dump, CONSERVED)
                .ignoring(all.stream()
                        .map(StoredArray::name)
                        .filter(name -> !names.contains(name))
                        .toList())
                .at(key.apply("Time")[0])
                .withDigits(Reading.rounding(arrays.get(0).type()).digits());
        double[] gas = members(root, "Info/Makefile").apply("EoS");
        double[] gamma = members(root, "Info/InputPara").apply("Gamma");
        if (gas.length == 1 && gas[0] == TAUB_MATHEWS_GAS) {
            dump.withGas(Gas.TAUB_MATHEWS);
        } else if (gas.length == 1 && gas[0] == IDEAL_GAS && gamma.length == 1) {
            Labels.withIndex(dump, gamma[0], true);
        }
        return Arrays.equals(key.apply("SRHydrodynamics"), new double[] {0})
                ? dump.refuse("is of a run that is not relativistic (built without SRHD)")
                : dump;
    }

    private static Function<String, double[]> members(HdfFile root, String name) {
        Object data = Hdf5.find(root, name).orElse(null) instanceof Dataset dataset ? dataset.getData() : Map.of();
        return member -> Hdf5.numbers(data instanceof Map<?, ?> map ? map.get(member) : null);
    }

    /** Patches come level by level, and those that finer ones cover are stored too. */
    private static Cells leaves(
            Path path, HdfFile root, Function<String, double[]> key, List<Long> shape, List<Values> variables) {
        int patches = Math.toIntExact(shape.get(0));
        int side = Math.toIntExact(shape.get(1));
        double[] perLevel = key.apply("NPatch");
        double[] widths = key.apply("CellSize");
        double[] box = key.apply("BoxSize");
        double[] scale = key.apply("BoxScale");
        StoredArray sons = Hdf5.array(path, root, "Tree/Son");
        StoredArray corners = Hdf5.array(path, root, "Tree/Corner");
        if (Arrays.stream(perLevel).sum() != patches
                || Arrays.stream(perLevel).anyMatch(count -> count < 0)
                || sons.size() != patches
                || corners.size() != 3L * patches
                || !shape.subList(1, shape.size()).equals(Collections.nCopies(3, (long) side))) {
            throw Reading.damaged(path, "its tree does not fit its patches");
        }
        double[] son = sons.values().get(0, patches);
        double[] corner = corners.values().get(0, 3 * patches);
        List<Block> blocks = new ArrayList<>();
        int patch = 0;
        for (int level = 0; level < perLevel.length; level++) {
            double length = side * widths[level];
            for (int end = patch + (int) perLevel[level]; patch < end; patch++) {
                int p = patch;
                if (son[p] == -1) {
                    List<Coordinates> axes = IntStream.range(0, 3)
                            .mapToObj(a -> {
                                double low = corner[3 * p + a] / scale[a] * box[a];
                                return Coordinates.between(low, low + length, side, 1e-14 * box[a]);
                            })
                            .toList();
                    blocks.add(new Block(axes, k -> variables.get(k).from((long) p * side * side * side))
                            .onLevel(level));
                }
            }
        }
        return new Cells.Blocks(blocks);
    }
}
