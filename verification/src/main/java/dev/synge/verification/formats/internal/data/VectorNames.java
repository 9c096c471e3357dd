package dev.synge.verification.formats.internal.data;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Quantity;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the names of vectors and their components, such as v[0], vel(1), velocity:2 or Points_0. */
public final class VectorNames {
    /** The groups are the vector, an index in brackets or after a colon, a plain index, and an axis. */
    private static final Pattern COMPONENT =
            Pattern.compile("(?i)(.*?[\\p{L}\\])])(?:[\\[(:](\\d)[\\])]?|[_. ]?(\\d)|[_.:]([xyz]))(?:\\s++[\\[(].*)?");

    private VectorNames() {}

    /** Returns the name of a component of an array of vectors, counted from 0. */
    public static String component(String vector, int index) {
        return vector + "[" + index + "]";
    }

    /** Returns the x-component of the vector that has this name, if it is one. */
    public static Optional<Quantity> vector(String name) {
        String base = Quantity.bare(name)
                .replaceFirst("^(u|(\\dd)?velocityfield|threevelocity)$", "v")
                .replaceFirst("^((\\dd)?magneticfield|cellcenteredb)$", "b")
                .replaceFirst("^fourvelocity$", "u")
                .replaceFirst("^scon$", "s")
                .replaceFirst("^(x|xyz|points|pos|position|coords?|coordinates)$", "coordinate");
        return base.isEmpty()
                ? Optional.empty()
                : Quantity.named(base + "x")
                        .filter(EnumSet.of(Quantity.X, Quantity.VX, Quantity.UX, Quantity.MX, Quantity.BX)::contains);
    }

    /** Returns the meaning of each name that is a component. A vector's lowest index, 0 or 1, is that of x. */
    static Map<String, Quantity> components(List<String> names) {
        Map<String, Quantity> meanings = new HashMap<>();
        names.stream()
                .map(COMPONENT::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.groupingBy(match -> match.group(1)))
                .forEach((base, matches) -> vector(base).ifPresent(x -> {
                    Set<Integer> indices = matches.stream()
                            .filter(match -> match.group(4) == null)
                            .map(VectorNames::index)
                            .collect(Collectors.toSet());
                    for (Matcher match : matches) {
                        int axis = match.group(4) == null ? index(match) - (indices.contains(0) ? 0 : 1) : index(match);
                        if (axis < 3 && !indices.containsAll(Set.of(0, 3)) && isComponent(match, indices)) {
                            meanings.put(match.group(), x.along(Direction.ALL.get(axis)));
                        }
                    }
                }));
        return meanings;
    }

    private static int index(Matcher match) {
        return match.group(4) == null
                ? Integer.parseInt(Objects.requireNonNullElse(match.group(2), match.group(3)))
                : "xyz".indexOf(match.group(4).toLowerCase(Locale.ROOT));
    }

    /**
     * A standard name keeps its meaning unless the count starts at 0. Even then u0 is the time component of a
     * four-velocity.
     */
    private static boolean isComponent(Matcher match, Set<Integer> indices) {
        if (match.group(2) != null) {
            return true;
        }
        boolean fromZero = match.group(3) != null && indices.containsAll(Set.of(0, 1));
        return fromZero
                ? !match.group(1).matches("(?i)[us]")
                : Quantity.named(match.group()).isEmpty() && match.group(1).length() > 1;
    }
}
