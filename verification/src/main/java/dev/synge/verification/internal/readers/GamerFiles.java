package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GAMER's dumps of a line or a slice. Dens is rho gamma, Engy is E - D, and only Record__Dump has the time. */
final class GamerFiles {
    private static final Pattern NAME = Pattern.compile("(.*)_(\\d{6})");
    private static final Pattern HEADER = Pattern.compile("#\\s*i\\s+j\\s+k\\s+x\\s+y\\s+z\\s+Dens\\s");

    private GamerFiles() {}

    static Optional<Part> recognise(Path file, String start) throws IOException {
        if (!HEADER.matcher(start).find()) {
            return Optional.empty();
        }
        List<String> head = Lines.head(file, 20);
        TableLayout layout =
                TableLayout.find(head, List.of()).orElseThrow(() -> new InputException(file + " has no rows"));
        Matcher name = NAME.matcher(Part.name(file));
        Path record = file.resolveSibling("Record__Dump");
        OptionalDouble time = OptionalDouble.empty();
        if (name.matches() && Files.exists(record)) {
            String number = Integer.toString(Integer.parseInt(name.group(2)));
            time = Lines.head(record, Integer.MAX_VALUE).stream()
                    .map(Separator.SPACES::split)
                    .filter(words -> words.size() > 1 && words.get(0).equals(number))
                    .flatMapToDouble(words -> NumberText.parse(words.get(1)).stream())
                    .reduce((earlier, later) -> later);
        }
        Optional<String> run = name.matches() ? Part.run(file, name.group(1)) : Optional.empty();
        return Optional.of(TextTable.part(file, run, time, head, layout));
    }
}
