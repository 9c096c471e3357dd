package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.internal.io.TextFiles;
import dev.synge.verification.internal.toml.Section;
import dev.synge.verification.problem.Side;
import dev.synge.verification.problem.internal.GasSection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;

/**
 * The TOML file that describes a program, as defined in docs/code-files.md.
 *
 * @param file where it lies, as an absolute path
 * @param output the file or folder to grade, within a run's folder
 * @param columns the names of the output's columns, in place of any header
 * @param timeout the seconds that one run may take
 * @param gasTable the gas as a case file states it
 * @param names what the program calls each boundary and each geometry, by its label
 * @param ways its other commands
 * @param options the values of each option, of which the first is in use
 */
record CodeFile(
        Path file,
        String name,
        List<String> command,
        List<Template> templates,
        Optional<String> output,
        List<String> columns,
        Claims claims,
        double timeout,
        OptionalDouble gamma,
        String gasTable,
        Map<String, String> names,
        List<Way> ways,
        Map<String, List<String>> options) {
    static final String INITIAL = "initial.csv";
    static final String CASE = "case.toml";

    private static final double USUAL_TOLERANCE = 1e-12;
    private static final int LONGEST = 1 << 20;
    private static final List<String> KEYS = List.of(
            "name",
            "command",
            "templates",
            "output",
            "columns",
            "order",
            "dimensions",
            "velocities",
            "boundaries",
            "starts",
            "values",
            "conservative",
            "timeout",
            "gas",
            "range",
            "boundary_names",
            "symmetric",
            "mesh",
            "overshoots",
            "geometries",
            "geometry_names",
            "options",
            "restart",
            "same");

    /** A file that is copied into each run's folder under its own name, with the placeholders filled. */
    record Template(Path source, String text) {
        String name() {
            return String.valueOf(source.getFileName());
        }
    }

    static CodeFile read(Path given) {
        Section root =
                Section.root(given.toString(), TextFiles.read(given, LONGEST)).allowing(KEYS);
        requireAboveTables(root);
        Path file = given.toAbsolutePath().normalize();
        Section gas = root.section("gas")
                .orElseThrow(() -> new InputException(
                        given + ": [gas] is missing; it needs an eos, and for the ideal gas a gamma"));
        Claims claims = ClaimsReader.read(root, GasSection.read(gas));
        Map<String, List<String>> options = options(root);
        OptionalDouble gamma = gas.number("gamma").map(OptionalDouble::of).orElse(OptionalDouble.empty());
        Consumer<String> known =
                text -> Placeholders.requireKnown(text, claims.tubesOnly(), gamma.isPresent(), options.keySet());
        Consumer<String> knownOnResuming = text -> known.accept(text.replace("{previous}", ""));
        List<String> command = command(root, known);
        List<Way> ways = new ArrayList<>();
        root.section("restart")
                .ifPresent(
                        table -> ways.add(way(table.allowing(List.of("command", "tolerance")), knownOnResuming, true)));
        (root.has("same") ? root.sections("same") : List.<Section>of())
                .forEach(table -> ways.add(way(table.allowing(List.of("name", "command", "tolerance")), known, false)));
        CodeFile code = new CodeFile(
                file,
                root.text("name", CodeFile::name)
                        .orElse(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.toml$", "")),
                command,
                templates(root, file, known),
                root.value("output", value -> output(argument(value, known))),
                root.list("columns", CodeFile::word).orElse(List.of()).stream()
                        .flatMap(Pattern.compile(",")::splitAsStream)
                        .map(String::strip)
                        .toList(),
                claims,
                root.value("timeout", CodeFile::seconds).orElse(600.0),
                gamma,
                "\n[gas]\n"
                        + (gamma.isPresent()
                                ? "eos = \"ideal\"\ngamma = " + gamma.getAsDouble()
                                : "eos = \"" + gas.text("eos", String::strip).orElse("synge") + "\"")
                        + "\n",
                names(root),
                List.copyOf(ways),
                options);
        root.section("options")
                .ifPresent(table -> options.keySet().stream()
                        .filter(option -> !code.uses(option))
                        .forEach(option -> table.at(option, () -> {
                            throw new InputException("no command and no template has {" + option
                                    + "}, so all values of this option would give the same run");
                        })));
        return code;
    }

    Target target() {
        return new Target(
                claims,
                gasTable,
                ways,
                Direction.ALL.stream()
                        .filter(axis -> uses("boundary_" + axis.label()) && !uses("boundary_" + axis.label() + "min"))
                        .collect(Collectors.toSet()));
    }

    /** Returns the same code with one value of an option in use. */
    CodeFile with(String option, String value) {
        String key = Choices.named("option", option, List.copyOf(options.keySet()), word -> word);
        List<String> values = Objects.requireNonNull(options.get(key));
        if (!values.contains(value)) {
            throw new InputException(
                    "the option " + key + " has the values " + String.join(", ", values) + ", and not " + value);
        }
        Map<String, List<String>> chosen = new LinkedHashMap<>(options);
        chosen.put(key, List.of(value));
        return new CodeFile(
                file, name, command, templates, output, columns, claims, timeout, gamma, gasTable, names, ways, chosen);
    }

    private boolean uses(String placeholder) {
        return Stream.of(
                        command.stream(),
                        templates.stream().map(Template::text),
                        ways.stream().flatMap(way -> way.command().stream()))
                .flatMap(texts -> texts)
                .anyMatch(text -> text.contains("{" + placeholder + "}"));
    }

    private static List<String> command(Section table, Consumer<String> known) {
        if (table.hasText("command")) {
            table.at("command", () -> {
                throw new InputException(
                        "it is not run by a shell, so give it as a list of words, such as [\"python3\", \"{here}/code.py\"]");
            });
        }
        return table.list("command", entry -> argument(entry, known)).orElseThrow(() -> table.missing("command"));
    }

    private static Way way(Section table, Consumer<String> known, boolean isRestart) {
        double tolerance = table.value("tolerance", value -> {
                    double number = Section.toNumber(value);
                    if (!(number >= 0 && number < 1)) {
                        throw new InputException(
                                "expected a relative difference that is at least 0 and below 1, but found " + value);
                    }
                    return number;
                })
                .orElse(USUAL_TOLERANCE);
        String name =
                isRestart ? "restart" : table.text("name", CodeFile::name).orElseThrow(() -> table.missing("name"));
        return new Way(name, command(table, known), tolerance, isRestart);
    }

    private static Map<String, List<String>> options(Section root) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        root.section("options")
                .ifPresent(table -> table.keys().forEach(key -> {
                    table.at(key, () -> Placeholders.requireFree(key));
                    options.put(
                            key,
                            table
                                    .list(
                                            key,
                                            entry -> argument(
                                                    entry instanceof Boolean ? entry.toString() : entry, text -> {}))
                                    .orElseThrow()
                                    .stream()
                                    .distinct()
                                    .toList());
                }));
        return options;
    }

    /** The folder of the code file. */
    Path here() {
        return Objects.requireNonNull(file.getParent());
    }

    /** In TOML, a key that is added at the end of the file belongs to the last table. */
    private static void requireAboveTables(Section root) {
        for (String name : List.of("gas", "range", "boundary_names", "geometry_names")) {
            root.section(name)
                    .ifPresent(table -> KEYS.stream()
                            .filter(table::has)
                            .forEach(key -> table.at(key, () -> {
                                throw new InputException(
                                        "move " + key + " above the first table, out of [" + name + "]");
                            })));
        }
    }

    /** Only a run's own folder is emptied before it, so a file elsewhere could be an earlier run's. */
    private static String output(String text) {
        String name = text.replaceFirst("^\\{out}/", "");
        if (Path.of(name).isAbsolute()
                || Path.of(name).normalize().startsWith("..")
                || Stream.of("{here}", "{out}", "{initial}", "{case}", INITIAL).anyMatch(name::startsWith)) {
            throw new InputException(
                    "expected a new file in the run's folder, such as \"final.dat\", but found " + text);
        }
        return name;
    }

    private static Map<String, String> names(Section root) {
        Map<String, String> names = new TreeMap<>();
        Map.of(
                        "boundary_names",
                        ClaimsReader.SIDES.stream().map(Side::label).toList(),
                        "geometry_names",
                        Geometry.ALL.stream().map(Geometry::label).toList())
                .forEach((key, labels) -> {
                    Optional<Section> table = root.section(key).map(given -> given.allowing(labels));
                    labels.forEach(label -> names.put(
                            label,
                            table.flatMap(given -> given.value(label, CodeFile::word))
                                    .orElse(label)));
                });
        return names;
    }

    private static List<Template> templates(Section root, Path file, Consumer<String> known) {
        Set<String> taken = new HashSet<>(List.of(INITIAL, CASE));
        if (root.value("templates", value -> value instanceof TomlArray list && list.isEmpty())
                .orElse(true)) {
            return List.of();
        }
        return root.list("templates", entry -> {
                    String path =
                            Section.as(String.class, entry, "text in quotes").replaceFirst("^\\{here}/", "");
                    Path source = file.resolveSibling(path);
                    Template template = new Template(source, TextFiles.read(source, LONGEST));
                    if (!taken.add(template.name())) {
                        throw new InputException("a run's folder already has a file called " + template.name());
                    }
                    List<String> lines = template.text().lines().toList();
                    for (int k = 0; k < lines.size(); k++) {
                        try {
                            known.accept(lines.get(k));
                        } catch (InputException e) {
                            throw new InputException(path + ":" + (k + 1) + ": " + e.getMessage(), e);
                        }
                    }
                    return template;
                })
                .orElseThrow();
    }

    private static String argument(Object entry, Consumer<String> known) {
        String text = word(entry);
        if (text.indexOf('\0') >= 0) {
            throw new InputException("an argument cannot hold a zero byte");
        }
        known.accept(text);
        return text;
    }

    private static String word(Object entry) {
        return entry instanceof Number ? entry.toString() : Section.as(String.class, entry, "text in quotes");
    }

    private static String name(String text) {
        if (text.isBlank()) {
            throw new InputException("the name is empty");
        }
        return text.strip().replaceAll("\\p{Cntrl}", " ");
    }

    private static double seconds(Object value) {
        double seconds = Section.toNumber(value);
        if (!(seconds > 0)) {
            throw new InputException("expected a positive number of seconds, but found " + value);
        }
        return seconds;
    }
}
