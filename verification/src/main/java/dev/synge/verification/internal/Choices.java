package dev.synge.verification.internal;

import dev.synge.verification.InputException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Looks up what a user has typed among a list of options, in any letter case. */
public final class Choices {
    private Choices() {}

    /** Returns the option whose label is {@code name}, or refuses it with a list of the labels. */
    public static <T> T named(String kind, String name, List<T> options, Function<T, String> label) {
        return options.stream()
                .filter(option -> label.apply(option).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown " + kind + " '" + name + "'; choose from "
                        + options.stream().map(label).collect(Collectors.joining(", "))));
    }
}
