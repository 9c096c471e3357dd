package dev.synge.verification.internal.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that a formula may use. */
final class Names {
    static final Set<String> VARIABLES = Set.of("x", "y", "z", "t");

    /** The golden ratio has 12 digits, so that stored case files keep their values. */
    static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E, "φ", 1.61803398874);

    static final Map<String, Unary> UNARY = Arrays.stream(Unary.values())
            .collect(Collectors.toUnmodifiableMap(f -> f.name().toLowerCase(Locale.ROOT), f -> f));

    static final Map<String, Binary> BINARY =
            Map.of("pow", Binary.POWER, "min", Binary.MIN, "max", Binary.MAX, "atan2", Binary.ATAN2);

    private Names() {}

    static boolean isValue(String name) {
        return VARIABLES.contains(name) || CONSTANTS.containsKey(name);
    }

    static boolean isFunction(String name) {
        return UNARY.containsKey(name) || BINARY.containsKey(name);
    }
}
