package dev.synge.verification.formats.internal.cactus;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.text.Header;
import dev.synge.verification.formats.internal.text.Lines;
import dev.synge.verification.formats.internal.text.TableLayout;
import dev.synge.verification.formats.internal.text.TextTable;
import dev.synge.verification.internal.io.Gzip;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cactus's text files: those of CarpetIOASCII, of CarpetX, and IOASCII's lines and planes. Each has one time after another. */
public final class CarpetReader implements OutputReader {
    private static final List<String> FIXED =
            List.of("it", "tl", "rl", "c", "ml", "ix", "iy", "iz", "time", "x", "y", "z");

    /** HydroBase's and GRHydro's names. Their dens is D, and Carpet counts components from 0. */
    private static final Map<String, Quantity> MEANINGS = Stream.of(
                    "x:X y:Y z:Z time:TIME rho:RHO press:P dens:MASS tau:KINETIC w_lorentz:LORENTZ",
                    "vel[0]:VX vel[1]:VY vel[2]:VZ velx:VX vely:VY velz:VZ",
                    "scon[0]:MX scon[1]:MY scon[2]:MZ sx:MX sy:MY sz:MZ momx:MX momy:MY momz:MZ",
                    "Bvec[0]:BX Bvec[1]:BY Bvec[2]:BZ Bvecx:BX Bvecy:BY Bvecz:BZ bvecx:BX bvecy:BY bvecz:BZ")
            .flatMap(row -> Stream.of(row.split(" ")))
            .map(pair -> pair.split(":", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> Quantity.valueOf(pair[1])));

    /** The groups are the variable, and the axes in the present and in the old form of names. */
    private static final Pattern CUT = Pattern.compile(
            "(.+?)(?:_([xyz]{1,2}(?=_\\[)|[12]D|\\dD_diagonal)(?:_(?:\\[\\d+]){1,2})?\\.(?:xg|asc)|\\.([xyzd])l)");

    private static final Map<String, String> AXES = Map.of("1D", "x", "2D", "xy");

    private static final Pattern CARPET = Pattern.compile("([^.]+)\\.([xyz]{1,3}|d)\\.asc");

    /** Creates the reader. */
    public CarpetReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        boolean carpet = file.start().contains("CarpetIOASCII");
        boolean carpetX = file.start().startsWith("# 1:iteration\t2:time");
        Matcher cut = CUT.matcher(Gzip.name(file.path()));
        if (!file.columns().isEmpty() || !(carpet || carpetX || cut.matches())) {
            return Optional.empty();
        }
        List<String> head = Lines.head(file.path(), TableLayout.MOST_LINES_ABOVE);
        int first = TableLayout.firstRow(head, 0);
        if (carpet) {
            return Optional.of(carpet(file, head, first));
        }
        if (carpetX) {
            return first < 0
                    ? Optional.empty()
                    : Optional.of(table(file, numbered(head.get(0).substring(1)), head, first));
        }
        return cut(file, cut, head);
    }

    /** Twelve columns of indices, time and place come before the variables. */
    private static Dump carpet(OutputFile file, List<String> head, int first) {
        List<String> variables = head.stream()
                .filter(line -> line.startsWith("# data columns:"))
                .findFirst()
                .map(line -> numbered(line.substring(line.indexOf(':') + 1)))
                .orElseGet(() ->
                        List.of(Gzip.name(file.path()).replaceFirst("\\..*", "").replaceFirst(".*(-|::)", "")));
        List<String> row = first < 0 ? List.of() : TableLayout.cells(head.get(first));
        if (row.size() != FIXED.size() + variables.size()) {
            return Dump.unusable(file.path(), "does not have Carpet's usual columns; name them with --columns");
        }
        Dump dump =
                table(file, Stream.concat(FIXED.stream(), variables.stream()).toList(), head, first);
        Matcher name = CARPET.matcher(Gzip.name(file.path()));
        return name.matches() ? inRun(file, dump, name.group(1), name.group(2)) : dump;
    }

    /** The rows follow a line with the time; a date above it would look like one. Each has perhaps the time, a place and the value. */
    private static Optional<Dump> cut(OutputFile file, Matcher name, List<String> head) {
        int first = TableLayout.firstRow(head, (int) head.stream()
                .takeWhile(line -> Header.time(List.of(line)).isEmpty())
                .count());
        if (first < 0) {
            return Optional.empty();
        }
        String given = Objects.requireNonNullElse(name.group(2), name.group(3));
        String axes = AXES.getOrDefault(given, given);
        if (axes.contains("d")) {
            return Optional.of(inRun(
                    file,
                    Dump.unusable(
                            file.path(),
                            "runs along the diagonal, and has no coordinates; give the files of a line along an axis"),
                    name.group(1),
                    ""));
        }
        List<String> titles = Stream.of(
                        Stream.of("time"), axes.chars().mapToObj(Character::toString), Stream.of(name.group(1)))
                .flatMap(part -> part)
                .toList();
        int unused = titles.size() - TableLayout.cells(head.get(first)).size();
        return unused < 0 || unused > 1
                ? Optional.empty()
                : Optional.of(inRun(
                        file, table(file, titles.subList(unused, titles.size()), head, first), name.group(1), axes));
    }

    private static List<String> numbered(String titles) {
        return TableLayout.cells(titles).stream()
                .map(title -> title.replaceFirst("^\\d+:", ""))
                .toList();
    }

    private static Dump table(OutputFile file, List<String> titles, List<String> head, int first) {
        return TextTable.dump(file, TableLayout.of(titles, head, first), MEANINGS)
                .ignoring(titles.stream()
                        .filter(title -> !MEANINGS.containsKey(title))
                        .toList())
                .with(Dump.Trait.KNOWN_EXTRAS);
    }

    /**
     * The rows state the times, of which the nearest is chosen when they are read. Until then the dump has the time
     * that was asked for.
     */
    private static Dump inRun(OutputFile file, Dump dump, String variable, String axes) {
        // A long number in a name, as in n100, was added by the user to tell runs apart.
        String run = "cactus" + (variable.matches(".*\\d\\d.*") ? variable.replaceAll("\\D", "") : "");
        return dump.at(file.time())
                .inRun(run, Gzip.name(file.path()))
                .along(Direction.ALL.stream()
                        .filter(axis -> axes.contains(axis.label()))
                        .toList());
    }
}
