package dev.synge.verification.internal.toml;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.formula.Expression;
import dev.synge.verification.internal.formula.Formulas;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a TOML file, whose errors name the file, the line and the key. */
public final class Section {
    private static final int DEEPEST = 100;

    private final TomlTable table;
    private final String source;
    private final String path;
    private final int line;

    private Section(TomlTable table, String source, String path, int line) {
        this.table = table;
        this.source = source;
        this.path = path;
        this.line = line;
    }

    /** Parses a whole file; {@code source} names it in messages. */
    public static Section root(String source, String text) {
        return new Section(toml(source, text), source, "", 1);
    }

    private static TomlParseResult toml(String source, String text) {
        requireShallow(source, text);
        TomlParseResult result;
        try {
            result = Toml.parse(text);
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw new InputException(source + ": not a TOML file that can be read", e);
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw new InputException(source + ":" + error.position().line() + ": " + error.getMessage());
        }
        return result;
    }

    /** The parser recurses into each bracket. */
    private static void requireShallow(String source, String text) {
        int depth = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
            if (depth > DEEPEST) {
                throw new InputException(source + ": brackets nest deeper than the limit of " + DEEPEST);
            }
        }
    }

    public Section allowing(List<String> keys) {
        for (String key : table.keySet()) {
            if (!keys.contains(key)) {
                throw new InputException(source + ":" + lineOf(key) + ": unknown key '" + key + "'"
                        + (path.isEmpty() ? "" : " in " + path) + "; the keys are " + String.join(", ", keys));
            }
        }
        return this;
    }

    public boolean has(String key) {
        return table.contains(List.of(key));
    }

    public boolean hasTable(String key) {
        return table.get(List.of(key)) instanceof TomlTable;
    }

    public boolean hasText(String key) {
        return table.get(List.of(key)) instanceof String;
    }

    public String place() {
        return path.isEmpty() ? source : source + ":" + line + ": " + path;
    }

    /** Converts a value, and puts the place in front of any complaint. */
    public <T> Optional<T> value(String key, Function<Object, T> convert) {
        Object value = table.get(List.of(key));
        return value == null ? Optional.empty() : Optional.of(at(key, () -> convert.apply(value)));
    }

    public <T> T at(String key, Supplier<T> reading) {
        return located(source + ":" + lineOf(key) + ": " + name(key), reading);
    }

    public <T> T here(Supplier<T> reading) {
        return located(place(), reading);
    }

    public InputException missing(String key) {
        return new InputException(place() + ": " + key + " is missing");
    }

    public Optional<Double> number(String key) {
        return value(key, Section::toNumber);
    }

    public <T> Optional<T> text(String key, Function<String, T> convert) {
        return value(key, value -> convert.apply(as(String.class, value, "text in quotes")));
    }

    public Optional<Expression> formula(String key, Set<String> variables) {
        return value(
                key,
                value -> value instanceof String text
                        ? Formulas.parse(text, variables)
                        : Expression.constant(toNumber(value)));
    }

    public <T> Optional<T> pair(String key, BiFunction<Double, Double, T> convert) {
        return value(key, value -> {
            TomlArray array = as(TomlArray.class, value, "two numbers, such as [0, 1]");
            if (array.size() != 2) {
                throw new InputException("expected two numbers, such as [0, 1], but found " + array.size());
            }
            return convert.apply(toNumber(array.get(0)), toNumber(array.get(1)));
        });
    }

    /** Converts each entry of a list; a single value counts as a list of one. */
    public <T> Optional<List<T>> list(String key, Function<Object, T> convert) {
        return value(key, value -> {
            List<Object> entries = value instanceof TomlArray array ? array.toList() : List.of(value);
            if (entries.isEmpty()) {
                throw new InputException("the list is empty");
            }
            return entries.stream().map(convert).toList();
        });
    }

    public Optional<Section> section(String key) {
        return value(key, value -> new Section(as(TomlTable.class, value, "a table"), source, name(key), lineOf(key)));
    }

    public List<Section> sections(String key) {
        TomlArray array = value(key, value -> as(TomlArray.class, value, "tables headed [[" + key + "]]"))
                .orElseThrow(() -> missing(key));
        return IntStream.range(0, array.size())
                .mapToObj(k -> new Section(
                        at(key, () -> as(TomlTable.class, array.get(k), "tables headed [[" + key + "]]")),
                        source,
                        key + " " + (k + 1),
                        array.inputPositionOf(k).line()))
                .toList();
    }

    public static double toNumber(Object value) {
        double number = value instanceof String text
                ? Formulas.number(text)
                : as(Number.class, value, "a number").doubleValue();
        if (!Double.isFinite(number)) {
            throw new InputException("expected a finite number, but found " + number);
        }
        return number;
    }

    /** Casts a value, or says what was expected instead. */
    public static <T> T as(Class<T> type, Object value, String expected) {
        if (!type.isInstance(value)) {
            String found =
                    value instanceof TomlTable ? "a table" : value instanceof TomlArray ? "a list" : "'" + value + "'";
            throw new InputException("expected " + expected + ", but found " + found);
        }
        return type.cast(value);
    }

    private static <T> T located(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        }
    }

    private String name(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private int lineOf(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }

    /** Returns its keys, in the order of the file. */
    public List<String> keys() {
        return List.copyOf(table.keySet());
    }
}
