package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Athena++'s tab and legacy VTK files: one for each block, with four-velocities or conserved densities. */
final class AthenaFiles {
    private static final String SIGNATURE = "# Athena++ data at time=";
    private static final Pattern NAME = Pattern.compile("(.*?)(?:\\.block\\d+)?(\\.out\\d+\\.\\w+\\.\\w+)");

    private AthenaFiles() {}

    static Optional<Part> recognise(Path file, String start) throws IOException {
        if (start.startsWith("# vtk DataFile")) {
            List<String> head = start.lines().limit(2).toList();
            if (head.size() < 2 || !head.get(1).startsWith(SIGNATURE)) {
                throw new InputException(file + " is a legacy VTK file, but only Athena++'s are read");
            }
            return Optional.of(part(
                    file,
                    TableLayout.time(head),
                    Column.SINGLE_DIGITS,
                    head.get(1).contains("=cons"),
                    cells -> AthenaVtk.read(file, cells)));
        }
        if (!start.replace("\0", "").contains(SIGNATURE)) {
            return Optional.empty();
        }
        List<String> head = Lines.head(file, 20);
        TableLayout layout = TableLayout.find(head, List.of())
                .orElseThrow(() -> new InputException(file + " has no rows with x1v and a density"));
        boolean conserved = layout.titles().contains("dens");
        if (conserved && !layout.titles().contains("mom1")) {
            throw new InputException(
                    file + " has dens, which is rho gamma, but no momentum to divide gamma out; write prim or cons");
        }
        return Optional.of(part(
                file,
                layout.time(),
                TextTable.digits(head, layout),
                conserved,
                cells -> TextTable.read(file, layout, cells)));
    }

    static Part part(Path file, OptionalDouble time, int digits, boolean conserved, Part.Reader reader) {
        Matcher name = NAME.matcher(Part.name(file));
        boolean usual = name.matches();
        return new Part(
                file,
                usual ? Part.run(file, name.group(1)) : Optional.empty(),
                usual ? name.group(2) : "",
                time,
                digits - (conserved ? 0.5 : 0),
                reader);
    }

    /** In Athena++'s binary files "dens" is always rho gamma. */
    static Optional<Quantity> quantity(String variable) {
        return variable.equals("dens") ? Optional.of(Quantity.MASS) : Quantity.named(variable);
    }
}
