package dev.synge.verification.internal;

import dev.synge.solver.Limiter;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The names that users type for limiters and schemes, in any letter case. */
public final class Names {
    private Names() {}

    /** Returns the limiter of the given name. */
    public static Limiter limiter(String name) {
        return choice("limiter", name, List.of(Limiter.values()), Limiter::label);
    }

    /** Returns the built-in scheme of the given name. */
    public static Scheme scheme(String name) {
        return choice("scheme", name, Schemes.all(), Scheme::name);
    }

    /** Returns the option whose label is {@code name}, or refuses it with a list of the labels. */
    public static <T> T choice(String kind, String name, List<T> options, Function<T, String> label) {
        return options.stream()
                .filter(option -> label.apply(option).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown " + kind + " '" + name + "'; choose from "
                        + options.stream().map(label).collect(Collectors.joining(", "))));
    }
}
