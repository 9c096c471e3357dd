package dev.synge.verification.formats.internal.amrvac;

import dev.synge.verification.formats.internal.text.NumberText;
import dev.synge.verification.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the par files of a run say about its mesh. A run may have several, in its folder or above it.
 *
 * @param known whether one of them is surely the run's own
 * @param stretching the one that stretches the mesh
 * @param ratios for each axis, from 0, whose widths grow steadily: their ratio, if it is given. It is empty unless the stretching is surely the run's own, and only of that kind
 */
record AmrvacParameters(boolean known, Optional<Path> stretching, Map<Integer, OptionalDouble> ratios) {
    /** The groups are the setting, the axis of its first value, and the values. */
    private static final Pattern SETTING = Pattern.compile(
            "(?i)\\b(stretch_dim|qstretch_baselevel)\\s*(?:\\(([^)]*)\\))?\\s*=((?:[\\s,]*+(?:\\d\\*)?(?:['\"]\\w*['\"]|[-+.\\d][-+.\\dde]*+)){0,3})");

    private static final Pattern STRETCH = Pattern.compile("(?im)^[^!\\n]*stretch_dim[^!\\n]*['\"](uni|symm)");
    private static final Pattern BASE_NAME = Pattern.compile("(?im)^[^!\\n]*base_filename\\s*=\\s*['\"]([^'\"\\n]*)");
    private static final int LONGEST = 1 << 20;
    private static final int FOLDERS_ABOVE = 2;

    /** A par file, with the start of the names of its output; that is empty if it sets none. */
    private record Deck(Path file, String base, boolean stretches, String text) {
        static Deck read(Path file) {
            String text = TextFiles.read(file, LONGEST);
            Matcher base = BASE_NAME.matcher(text);
            return new Deck(
                    file,
                    base.find() ? base.group(1).strip() : "",
                    STRETCH.matcher(text).find(),
                    text);
        }

        String run() {
            return base.substring(base.lastIndexOf('/') + 1);
        }
    }

    /** Looks in the nearest folder that has a par file of the run. */
    static AmrvacParameters find(Path snapshot, String run) throws IOException {
        Path own = Objects.requireNonNull(snapshot.toAbsolutePath().normalize().getParent());
        Path folder = own;
        for (int up = 0; up <= FOLDERS_ABOVE && folder != null && Files.isReadable(folder); up++) {
            List<Deck> all = decks(folder);
            boolean named = all.stream().anyMatch(deck -> deck.run().equals(run));
            boolean beside = up == 0;
            // The code joins the names that several par files give, and a file without one may belong to any run.
            List<Deck> used = all.stream()
                    .filter(deck -> named
                            ? deck.run().isEmpty() || deck.run().equals(run)
                            : run.contains(deck.run()) || (beside && all.size() == 1))
                    .toList();
            if (used.stream().anyMatch(deck -> beside || !deck.base().isEmpty())) {
                boolean known = beside
                        ? named || all.size() == 1
                        : used.stream()
                                .anyMatch(deck -> deck.file()
                                        .resolveSibling(deck.base())
                                        .normalize()
                                        .equals(own.resolve(run)));
                // Of several par files, only the command line told which the run used, and in which order.
                return new AmrvacParameters(
                        known,
                        used.stream().filter(Deck::stretches).map(Deck::file).findFirst(),
                        known && used.size() == 1 ? ratios(used.get(0).text()) : Map.of());
            }
            folder = folder.getParent();
        }
        return new AmrvacParameters(false, Optional.empty(), Map.of());
    }

    private static List<Deck> decks(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(path -> path.toString().endsWith(".par")
                            && Files.isRegularFile(path)
                            && path.toFile().length() < LONGEST)
                    .sorted()
                    .map(Deck::read)
                    .toList();
        }
    }

    private static Map<Integer, OptionalDouble> ratios(String text) {
        Map<Integer, String> kinds = new HashMap<>();
        Map<Integer, String> ratios = new HashMap<>();
        Matcher setting = SETTING.matcher(text.replaceAll("!.*", ""));
        while (setting.find()) {
            String index = Objects.requireNonNullElse(setting.group(2), "1").strip();
            if (!index.matches("[123](:[123])?")) {
                return Map.of();
            }
            int axis = index.charAt(0) - '1';
            for (String value : setting.group(3).strip().split("[\\s,]+", -1)) {
                boolean repeated = value.matches("\\d\\*.*");
                for (int copy = 0; copy < (repeated ? value.charAt(0) - '0' : 1); copy++) {
                    (setting.group(1).equalsIgnoreCase("stretch_dim") ? kinds : ratios)
                            .put(axis++, value.substring(repeated ? 2 : 0).replaceAll("['\"]", ""));
                }
            }
        }
        Map<Integer, OptionalDouble> found = new HashMap<>();
        // The code takes a ratio below 1 for none.
        kinds.forEach((axis, kind) -> {
            if (kind.equals("uni")) {
                found.put(
                        axis,
                        NumberText.parse(ratios.getOrDefault(axis, "")).stream()
                                .filter(ratio -> ratio >= 1)
                                .findFirst());
            }
        });
        return kinds.containsValue("symm") ? Map.of() : found;
    }
}
