package dev.synge.verification.internal;

import dev.synge.solver.Limiter;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The names that users type for gases, limiters and schemes, in any letter case. */
public final class Names {
    private Names() {}

    /** Returns the gas {@code synge}, {@code ideal}, {@code tm} or {@code rc}; only the ideal one takes a gamma. */
    public static Gas gas(String eos, OptionalDouble gamma) {
        String name = choice("gas", eos, List.of("synge", "ideal", "tm", "rc"), known -> known);
        if (name.equals("ideal")) {
            return Gas.ideal(gamma.orElseThrow(() -> new InputException("the ideal gas needs a gamma, such as 5/3")));
        }
        if (gamma.isPresent()) {
            throw new InputException("gamma belongs to the ideal gas, but the gas is " + name);
        }
        return name.equals("synge") ? Gas.SYNGE : name.equals("tm") ? Gas.TAUB_MATHEWS : Gas.RYU_CHATTOPADHYAY;
    }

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
