package dev.synge.verification.formats.internal.amrvac;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.text.Header;
import dev.synge.verification.formats.internal.text.Lines;
import dev.synge.verification.formats.internal.text.TableLayout;
import dev.synge.verification.formats.internal.text.TextTable;
import dev.synge.verification.formats.internal.vtk.CurvedPieces;
import dev.synge.verification.formats.internal.vtk.VtkFile;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.Gzip;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** MPI-AMRVAC's snapshots, and what its converter makes of them: vtu, vti and blk. */
public final class AmrvacReader implements OutputReader {
    /** Slices and collapsed views add their axis to the run's name, and parallel output the rank to the number. */
    private static final Pattern NAME = Pattern.compile("(.*?)(_d\\d_.*)?(\\d{4})(?:p\\d{4,6})?(\\.\\w+)");

    /** The group is the names of the coordinates. */
    private static final Pattern BLK_HEADER =
            Pattern.compile("#?\\s*(X(?: +Y(?: +Z)?)?|r(?: +Theta(?: +Phi)?)?|R(?: +(?:Phi|Z)){0,2}) +\\w+.*");

    /** A lone R may be of either cylindrical geometry. */
    private static final Map<String, Geometry> BLK_GEOMETRIES = Map.of(
            "X.*",
            Geometry.CARTESIAN,
            "r.*",
            Geometry.SPHERICAL,
            "R +Phi.*",
            Geometry.CYLINDRICAL,
            "R +Z.*",
            Geometry.AXISYMMETRIC);

    private static final Pattern SLICE = Pattern.compile("_d([123])_x.*");
    private static final String OWN_NAMES = "[XYZxyz]|rho|[vumb][123]|[ped]|tau";

    /** Creates the reader. */
    public AmrvacReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        Optional<Dump> found = Optional.empty();
        if (AmrvacSnapshot.begins(file.start())) {
            found = Optional.of(snapshot(file));
        } else if (Gzip.name(file.path()).endsWith(".blk")) {
            found = file.start().contains("\0\0") ? binaryBlock(file) : textBlock(file);
        } else if (file.start().contains("Name=\"TIME\" NumberOfTuples=\"1\" format=\"ascii\"")) {
            found = VtkFile.open(file)
                    .filter(vtk -> vtk.arrayNames().stream().anyMatch(name -> name.matches("lfac|[vm]1"))
                            || file.start().contains("NumberOfPoints=\" "))
                    .map(vtk -> converted(file, vtk));
        }
        return found.map(dump -> describe(
                file,
                Gzip.name(file.path()).matches(".*_d\\d_l\\d+_n\\d{4}\\.\\w+")
                        ? Dump.unusable(file.path(), "holds integrals along an axis; grade the dat file or a slice")
                        : dump));
    }

    /** Only the run's parameters tell whether its mesh is stretched. */
    private static Dump snapshot(OutputFile file) throws IOException {
        Matcher name = NAME.matcher(Gzip.name(file.path()));
        Matcher slice = SLICE.matcher(name.matches() ? Objects.requireNonNullElse(name.group(2), "") : "");
        AmrvacParameters parameters =
                AmrvacParameters.find(file.path(), name.matches() ? name.group(1) : Gzip.name(file.path()));
        // A slice stores the axes that remain. Only its name tells the fixed one, and its place there to two digits.
        AmrvacSnapshot snapshot = new AmrvacSnapshot(
                file.path(), slice.matches() ? Integer.parseInt(slice.group(1)) - 1 : -1, parameters.ratios());
        Dump dump = snapshot.dump();
        if (dump.refusal().isEmpty() && parameters.stretching().isPresent() && !snapshot.knowsItsStretching()) {
            Dump unusable = Dump.unusable(
                    file.path(),
                    "does not hold its cells' widths, and the par file "
                            + parameters.stretching().get()
                            + " stretches them; convert it with vtuBCC, or move that par file away if this run did not use it");
            return dump.geometry().map(unusable::inGeometry).orElse(unusable);
        }
        if (parameters.stretching().isPresent()) {
            return dump.noting(
                    "MPI-AMRVAC's dat files do not hold their cells' widths, so the stretching is taken from the par file.");
        }
        return parameters.known()
                ? dump
                : dump.noting(
                        "MPI-AMRVAC's dat files do not say whether the mesh is stretched, and no par file of the run lies beside or above them, so it is taken as unstretched. If it is stretched, the errors are wrong; convert with vtuBCC, and name the vtu file.");
    }

    private static Dump converted(OutputFile file, VtkFile vtk) {
        if (vtk.onPoints()) {
            return Dump.unusable(
                    file.path(),
                    "has values that were averaged to the cells' corners; grade the dat file, or convert with vtuBCC");
        }
        return CurvedPieces.dump(
                vtk, file, !Gzip.name(file.path()).matches(".*\\d{4}p\\d{4,6}\\.\\w+"), UnaryOperator.identity());
    }

    private static Dump describe(OutputFile file, Dump dump) {
        if (!dump.has(Dump.Trait.COLUMNS_OBEYED)) {
            VariableNames.restricted(dump, OWN_NAMES).meaning(VariableNames.ofAmrvac(dump.names()));
        }
        Matcher name = NAME.matcher(Gzip.name(file.path()));
        if (name.matches()) {
            dump.inRun(name.group(1), Objects.requireNonNullElse(name.group(2), "") + name.group(3) + name.group(4));
            if (name.group(2) != null) {
                dump.along(List.of()).asSlice();
            }
        }
        return dump.with(Dump.Trait.KNOWN_EXTRAS);
    }

    /** A line of names, a line of cell counts, a line with the time (not from onegrid), and then the rows. */
    private static Optional<Dump> textBlock(OutputFile file) throws IOException {
        List<String> head = Lines.head(file.path(), 20);
        if (head.size() < 4 || !BLK_HEADER.matcher(head.get(0)).matches()) {
            return Optional.empty();
        }
        boolean timed = TableLayout.cells(head.get(2)).size() == 1;
        TableLayout layout = TableLayout.of(
                file.columns().isEmpty() ? withAxes(head.get(0), TableLayout.titles(head.get(0), 0)) : file.columns(),
                head,
                timed ? 3 : 2);
        Dump dump = inGeometry(head.get(0), TextTable.dump(file, layout, Map.of()));
        return Optional.of(timed ? Header.timed(dump, head.get(2).strip()) : dump);
    }

    /** The same as Fortran's records, each between two copies of its length; the rows are floats. */
    private static Optional<Dump> binaryBlock(OutputFile file) throws IOException {
        Cursor in = new Cursor(file.path(), 0, ByteOrder.LITTLE_ENDIAN);
        int length = in.int32();
        if (length < 0 || length > file.start().length()) {
            return Optional.empty();
        }
        String header = in.text(length);
        if (!BLK_HEADER.matcher(header).matches()) {
            return Optional.empty();
        }
        List<String> names = withAxes(header, TableLayout.cells(header));
        long rows = Arrays.stream(in.int32(Math.min(3, in.int32(2)[1] / Integer.BYTES)))
                .asLongStream()
                .reduce(1, Math::multiplyExact);
        in.int32(2);
        double time = in.real(Float.BYTES);
        int rowBytes = in.int32(2)[1];
        long start = in.position();
        if (rowBytes != Float.BYTES * names.size() || (rowBytes + 8.0) * rows != in.remaining() + 4) {
            throw Reading.damaged(file.path(), "its rows do not fit its header");
        }
        return Optional.of(inGeometry(
                header,
                new Dump(
                                file.path(),
                                names,
                                () -> new Cells.Fields(IntStream.range(0, names.size())
                                        .mapToObj(k -> new Cells.Array(
                                                rows,
                                                Reading.values(new NumberArray(
                                                        Bytes.of(file.path()),
                                                        start + (long) Float.BYTES * k,
                                                        rowBytes + 8L,
                                                        NumberType.FLOAT32,
                                                        ByteOrder.LITTLE_ENDIAN))))
                                        .toList()))
                        .at(time)
                        .withDigits(Rounding.FLOATS.digits())));
    }

    /** Returns a blk file's names, with those of its coordinates replaced by X, Y and Z. */
    private static List<String> withAxes(String header, List<String> names) {
        int axes = coordinates(header).split(" +", -1).length;
        return IntStream.range(0, names.size())
                .mapToObj(k -> k < axes ? Direction.ALL.get(k).name() : names.get(k))
                .toList();
    }

    private static Dump inGeometry(String header, Dump dump) {
        BLK_GEOMETRIES.forEach((names, geometry) -> {
            if (coordinates(header).matches(names)) {
                dump.inGeometry(geometry);
            }
        });
        return dump;
    }

    private static String coordinates(String header) {
        return BLK_HEADER.matcher(header).replaceFirst("$1");
    }
}
