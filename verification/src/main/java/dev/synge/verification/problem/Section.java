package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a case file, whose errors name the file, the line and the key. */
final class Section {
    private final TomlTable table;
    private final String source;
    private final String path;
    private final int line;

    Section(TomlTable table, String source, String path, int line) {
        this.table = table;
        this.source = source;
        this.path = path;
        this.line = line;
    }

    Section allowing(List<String> keys) {
        for (String key : table.keySet()) {
            if (!keys.contains(key)) {
                throw new InputException(source + ":" + lineOf(key) + ": unknown key '" + key + "'"
                        + (path.isEmpty() ? "" : " in " + path) + "; the keys are " + String.join(", ", keys));
            }
        }
        return this;
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    boolean hasTable(String key) {
        return table.get(List.of(key)) instanceof TomlTable;
    }

    boolean hasText(String key) {
        return table.get(List.of(key)) instanceof String;
    }

    String place() {
        return path.isEmpty() ? source : source + ":" + line + ": " + path;
    }

    /** Converts a value, and puts the place in front of any complaint. */
    <T> Optional<T> value(String key, Function<Object, T> convert) {
        Object value = table.get(List.of(key));
        return value == null ? Optional.empty() : Optional.of(at(key, () -> convert.apply(value)));
    }

    <T> T at(String key, Supplier<T> reading) {
        return located(source + ":" + lineOf(key) + ": " + name(key), reading);
    }

    <T> T here(Supplier<T> reading) {
        return located(place(), reading);
    }

    InputException missing(String key) {
        return new InputException(place() + ": " + key + " is missing");
    }

    Optional<Double> number(String key) {
        return value(key, Section::toNumber);
    }

    <T> Optional<T> text(String key, Function<String, T> convert) {
        return value(key, value -> convert.apply(as(String.class, value, "text in quotes")));
    }

    Optional<Formula> formula(String key, Set<String> variables) {
        return value(
                key,
                value -> value instanceof String text
                        ? Formula.parse(text, variables)
                        : Formula.constant(toNumber(value)));
    }

    <T> Optional<T> pair(String key, BiFunction<Double, Double, T> convert) {
        return value(key, value -> {
            TomlArray array = as(TomlArray.class, value, "two numbers, such as [0, 1]");
            if (array.size() != 2) {
                throw new InputException("expected two numbers, such as [0, 1], but found " + array.size());
            }
            return convert.apply(toNumber(array.get(0)), toNumber(array.get(1)));
        });
    }

    /** Converts each entry of a list; a single value counts as a list of one. */
    <T> Optional<List<T>> list(String key, Function<Object, T> convert) {
        return value(key, value -> {
            List<Object> entries = value instanceof TomlArray array ? array.toList() : List.of(value);
            if (entries.isEmpty()) {
                throw new InputException("the list is empty");
            }
            return entries.stream().map(convert).toList();
        });
    }

    Optional<Section> section(String key) {
        return value(key, value -> new Section(as(TomlTable.class, value, "a table"), source, name(key), lineOf(key)));
    }

    List<Section> sections(String key) {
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

    static double toNumber(Object value) {
        double number = value instanceof String text
                ? Formula.number(text)
                : as(Number.class, value, "a number").doubleValue();
        if (!Double.isFinite(number)) {
            throw new InputException("expected a finite number, but found " + number);
        }
        return number;
    }

    private static <T> T as(Class<T> type, Object value, String expected) {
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
}
