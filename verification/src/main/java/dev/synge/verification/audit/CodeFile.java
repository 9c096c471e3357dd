package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.internal.io.TextFiles;
import dev.synge.verification.internal.toml.Section;
import dev.synge.verification.problem.Side;
import dev.synge.verification.problem.internal.GasSection;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;

/**
 * The TOML file that describes a program, as docs/audit.md has it.
 *
 * @param file where it lies, as an absolute path
 * @param output the file or folder to grade, within a run's folder
 * @param columns the names of the output's columns, in place of any header
 * @param timeout the seconds that one run may take
 * @param gasTable the gas as a case file states it
 * @param boundaryNames what the program calls each boundary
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
        Map<Side.Kind, String> boundaryNames) {
    static final String INITIAL = "initial.csv";
    static final String CASE = "case.toml";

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
            "boundary_names");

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
        Claims claims = claims(root, GasSection.read(gas));
        OptionalDouble gamma = gas.number("gamma").map(OptionalDouble::of).orElse(OptionalDouble.empty());
        Consumer<String> known = text -> Placeholders.requireKnown(text, claims.tubesOnly(), gamma.isPresent());
        if (root.hasText("command")) {
            root.at("command", () -> {
                throw new InputException(
                        "no shell splits it, so give a list, such as [\"python3\", \"{here}/code.py\"]");
            });
        }
        List<String> command =
                root.list("command", entry -> argument(entry, known)).orElseThrow(() -> root.missing("command"));
        return new CodeFile(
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
                boundaryNames(root));
    }

    /** The folder of the code file. */
    Path here() {
        return Objects.requireNonNull(file.getParent());
    }

    static String label(Side.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** A key that is added at the end of the file falls into its last table. */
    private static void requireAboveTables(Section root) {
        for (String name : List.of("gas", "range", "boundary_names")) {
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

    private static Claims claims(Section root, Gas gas) {
        int dimensions = root.value("dimensions", CodeFile::oneToThree).orElse(1);
        int velocities = root.value("velocities", CodeFile::oneToThree).orElse(dimensions);
        Claims usual = root.at("velocities", () -> Claims.of(gas, dimensions, velocities));
        double order = root.value(
                        "order",
                        value -> usual.withOrder(Section.toNumber(value)).order())
                .orElse(usual.order());
        return new Claims(
                gas,
                order,
                dimensions,
                velocities,
                root.list("boundaries", CodeFile::boundary).map(Set::copyOf).orElse(usual.boundaries()),
                root.text("starts", text -> Choices.named("start", text, List.of("file", "tube"), word -> word))
                        .orElse("file")
                        .equals("tube"),
                root.text(
                                "values",
                                text -> Choices.named(
                                        "kind of values", text, List.of(Sampling.values()), Sampling::label))
                        .orElse(usual.values()),
                root.value("conservative", value -> Section.as(Boolean.class, value, "true or false"))
                        .orElse(true),
                root.section("range").map(CodeFile::range).orElse(usual.range()));
    }

    private static Claims.Range range(Section range) {
        range.allowing(List.of("lorentz", "theta", "rho"));
        double lorentz = range.number("lorentz").orElse(Claims.Range.USUAL.lorentz());
        double theta = range.number("theta").orElse(Claims.Range.USUAL.theta());
        double rho = range.number("rho").orElse(Claims.Range.USUAL.rho());
        return range.here(() -> new Claims.Range(lorentz, theta, rho));
    }

    private static Side.Kind boundary(Object entry) {
        return Choices.named(
                "boundary",
                Section.as(String.class, entry, "text in quotes"),
                List.of(Side.Kind.values()),
                CodeFile::label);
    }

    private static Map<Side.Kind, String> boundaryNames(Section root) {
        Optional<Section> names = root.section("boundary_names")
                .map(table -> table.allowing(
                        Stream.of(Side.Kind.values()).map(CodeFile::label).toList()));
        return Stream.of(Side.Kind.values())
                .collect(Collectors.toMap(
                        kind -> kind,
                        kind -> names.flatMap(table -> table.value(label(kind), CodeFile::word))
                                .orElse(label(kind))));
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

    private static int oneToThree(Object value) {
        double number = Section.toNumber(value);
        if (number != 1 && number != 2 && number != 3) {
            throw new InputException("expected 1, 2 or 3, but found " + value);
        }
        return (int) number;
    }

    private static double seconds(Object value) {
        double seconds = Section.toNumber(value);
        if (!(seconds > 0)) {
            throw new InputException("expected a positive number of seconds, but found " + value);
        }
        return seconds;
    }
}
