package dev.synge.verification.formats.internal.cactus;

import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.internal.text.Lines;
import dev.synge.verification.formats.internal.text.TableLayout;
import dev.synge.verification.formats.internal.text.TextTable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** CarpetIOASCII's files: twelve columns of indices, time and place, then the variables, with one time after another. */
public final class CarpetReader implements OutputReader {
    private static final List<String> FIXED =
            List.of("it", "tl", "rl", "c", "ml", "ix", "iy", "iz", "time", "x", "y", "z");

    /** Creates the reader. */
    public CarpetReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        if (!file.start().contains("ASCII output created by CarpetIOASCII")
                || !file.columns().isEmpty()) {
            return Optional.empty();
        }
        List<String> head = Lines.head(file.path(), TableLayout.MOST_LINES_ABOVE);
        int first = TableLayout.firstRow(head, 0);
        List<String> variables = head.stream()
                .filter(line -> line.startsWith("# data columns:"))
                .findFirst()
                .map(line -> TableLayout.cells(line.substring(line.indexOf(':') + 1)).stream()
                        .map(title -> title.replaceFirst("^\\d+:", ""))
                        .toList())
                .orElseGet(() -> List.of(file.name().replaceFirst("\\..*", "")));
        if (first < 0 || TableLayout.cells(head.get(first)).size() != FIXED.size() + variables.size()) {
            return Optional.of(Dump.unusable(file.path(), "has not Carpet's usual columns; name them with --columns"));
        }
        TableLayout layout =
                TableLayout.of(Stream.concat(FIXED.stream(), variables.stream()).toList(), head, first);
        return Optional.of(TextTable.dump(file, layout, Map.of()).with(Dump.Trait.KNOWN_EXTRAS));
    }
}
