package dev.synge.cli;

import dev.synge.verification.InputException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names the option in a complaint about its value. */
final class Options {
    private Options() {}

    static <T> T read(String option, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }

    static <T> void ifGiven(String option, @Nullable T value, Function<T, ?> use) {
        if (value != null) {
            read(option, () -> use.apply(value));
        }
    }
}
