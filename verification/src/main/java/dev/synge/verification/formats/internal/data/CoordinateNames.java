package dev.synge.verification.formats.internal.data;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads names that refer to curved coordinates, such as r, theta, vr and vphi. They count only where a radius stands in
 * place of x.
 */
public final class CoordinateNames {
    /** The groups are the vector, which is empty for a position, and the coordinate. */
    private static final Pattern NAME = Pattern.compile(
            "(|d|v|vel|velocity|u|m|mom|momentum|s|b)(r|radius|theta|th|\u03b8|phi|ph|\u03c6|\u03d5|z)");

    private CoordinateNames() {}

    /**
     * A name that refers to a coordinate.
     *
     * @param vector the x-component of its vector
     * @param coordinate r, theta, phi or z
     */
    private record Named(String name, Quantity vector, String coordinate) {
        Optional<Direction> axis(Geometry geometry) {
            return Direction.ALL.stream()
                    .filter(axis -> geometry.label(axis).equalsIgnoreCase(coordinate))
                    .findFirst();
        }
    }

    /** Returns meanings that tell which variables to read. Which axis each belongs to depends on the problem's geometry. */
    public static Map<String, Quantity> provisional(List<String> names) {
        return meanings(names, geometries(names).stream().findFirst().orElse(Geometry.SPHERICAL));
    }

    /** Returns the geometries that have the named coordinates; none if no name refers to a coordinate. */
    public static List<Geometry> geometries(List<String> names) {
        List<Named> all = parse(names);
        boolean polarAngle = all.stream().anyMatch(named -> named.coordinate().equals("theta"));
        return Geometry.ALL.stream()
                .filter(geometry -> !all.isEmpty()
                        && (polarAngle
                                ? geometry == Geometry.SPHERICAL
                                : all.stream()
                                        .allMatch(named -> named.axis(geometry).isPresent())))
                .toList();
    }

    /** Returns the meanings of the names in a geometry. */
    public static Map<String, Quantity> meanings(List<String> names, Geometry geometry) {
        Map<String, Quantity> meanings = new HashMap<>();
        parse(names)
                .forEach(named -> named.axis(geometry)
                        .ifPresent(axis ->
                                meanings.put(named.name(), named.vector().along(axis))));
        return meanings;
    }

    /** Returns the names that refer to a coordinate that the geometry lacks, such as a height z beside r and theta. */
    public static List<String> foreign(List<String> names, Geometry geometry) {
        return parse(names).stream()
                .filter(named -> named.axis(geometry).isEmpty())
                .map(Named::name)
                .toList();
    }

    private static List<Named> parse(List<String> names) {
        Set<String> bare = names.stream().map(Quantity::bare).collect(Collectors.toSet());
        if (Collections.disjoint(bare, Set.of("r", "radius"))
                || VariableNames.quantities(names, Map.of()).contains(Optional.of(Quantity.X))) {
            return List.of();
        }
        List<Named> all = new ArrayList<>();
        for (String name : names) {
            Matcher parts = NAME.matcher(Quantity.bare(name));
            // Beside vx or vy, vz is the third component, whatever the geometry.
            if (parts.matches()
                    && !(parts.group(2).equals("z")
                            && (bare.contains(parts.group(1) + "x") || bare.contains(parts.group(1) + "y")))) {
                all.add(new Named(
                        name, Quantity.named(parts.group(1) + "x").orElseThrow(), coordinate(parts.group(2))));
            }
        }
        return all;
    }

    private static String coordinate(String spelling) {
        return switch (spelling.charAt(0)) {
            case 'r' -> "r";
            case 'z' -> "z";
            case 't', '\u03b8' -> "theta";
            default -> "phi";
        };
    }
}
