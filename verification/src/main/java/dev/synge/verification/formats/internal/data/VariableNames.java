package dev.synge.verification.formats.internal.data;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What names in files, and of files, say about variables. */
public final class VariableNames {
    private static final Pattern WORD = Pattern.compile("\\p{L}++\\d*+");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}++");
    private static final Pattern INDEXED = Pattern.compile("(?i)(vel|bvec)\\[([012])]");

    /**
     * A variable in a file's name.
     *
     * @param variable its name
     * @param rest the file's name without it, which the files of the other variables share
     */
    public record InFileName(String variable, String rest) {}

    private VariableNames() {}

    /** Returns the variable that a file is named after; a coordinate only if no other. */
    public static Optional<InFileName> inFileName(String name) {
        String stem = stem(name);
        return Stream.<Predicate<Quantity>>of(
                        Quantity::isFlow, quantity -> quantity.isCoordinate() || quantity == Quantity.TIME)
                .flatMap(wanted -> Stream.of(WORD, LETTERS)
                        .flatMap(pattern -> pattern.matcher(stem).results())
                        .filter(word ->
                                Quantity.named(word.group()).filter(wanted).isPresent())
                        .sorted(Comparator.comparing(word -> word.group().length() == 1)))
                .findFirst()
                .map(word -> new InFileName(
                        word.group(), name.substring(0, word.start()) + "*" + name.substring(word.end())));
    }

    /** Returns a file's name without its ending, unless that is a number. */
    public static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", "");
    }

    /** Returns the name of a component of an array of vectors. */
    public static String component(String vector, int index) {
        String base = Quantity.bare(vector)
                .replaceFirst("^(u|\\ddvelocityfield)$", "v")
                .replaceFirst("^(\\dd)?magneticfield$", "b")
                .replaceFirst("^fourvelocity$", "u");
        String name = index < 3 ? base + Direction.ALL.get(index).label() : "";
        return Quantity.named(name).isPresent() ? name : vector + "_" + (index + 1) + "_";
    }

    /** Returns the meaning of each of a dump's variables. */
    public static List<Optional<Quantity>> quantities(Dump dump) {
        return quantities(dump.names(), dump.meanings());
    }

    /** Returns the meaning of each name, given a code's own meanings. */
    public static List<Optional<Quantity>> quantities(List<String> names, Map<String, Quantity> meanings) {
        List<String> bare = names.stream().map(Quantity::bare).toList();
        Set<Quantity> usual =
                names.stream().flatMap(name -> Quantity.named(name).stream()).collect(Collectors.toSet());
        // MPI-AMRVAC's slices and Tecplot files are plain tables, known only by its auxiliary variables.
        Map<String, Quantity> byContext =
                new HashMap<>(bare.contains("lfac") && bare.contains("xi") ? ofAmrvac(bare) : Map.of());
        if (usual.contains(Quantity.MX) || usual.contains(Quantity.MY) || usual.contains(Quantity.MZ)) {
            // Beside a momentum, "dens" is the density in the laboratory frame, as Athena++ and GAMER use it.
            byContext.put("dens", Quantity.MASS);
        }
        if (bare.contains("u") && bare.contains("v") && usual.contains(Quantity.Y)) {
            byContext.put("v", Quantity.VY);
            if (usual.contains(Quantity.Z)) {
                byContext.put("w", Quantity.VZ);
            }
        }
        return names.stream()
                .map(name -> Optional.ofNullable(meanings.get(name))
                        .or(() -> Optional.ofNullable(byContext.get(Quantity.bare(name))))
                        .or(() -> name.equals("t") && !usual.contains(Quantity.TIME)
                                ? Optional.of(Quantity.TIME)
                                : Optional.empty())
                        .or(() -> Quantity.named(unindexed(name))))
                .toList();
    }

    /** Returns what MPI-AMRVAC means: four-velocities, or beside momenta D and E - D. */
    public static Map<String, Quantity> ofAmrvac(List<String> names) {
        return names.contains("m1") || names.contains("e")
                ? Map.of("rho", Quantity.MASS, "e", Quantity.KINETIC)
                : Map.of("v1", Quantity.UX, "v2", Quantity.UY, "v3", Quantity.UZ);
    }

    /** Refuses a dump whose names show a radius in place of x. */
    public static Dump refusingRadii(Dump dump) {
        Set<String> bare = dump.names().stream().map(Quantity::bare).collect(Collectors.toSet());
        boolean radial = (bare.contains("r") || bare.contains("radius"))
                && !quantities(dump).contains(Optional.of(Quantity.X));
        return radial ? dump.refuseGeometry("cylindrical or spherical") : dump;
    }

    /** Cactus writes vel[0] to vel[2]. */
    private static String unindexed(String name) {
        Matcher indexed = INDEXED.matcher(name);
        return indexed.find() ? component(indexed.group(1), Integer.parseInt(indexed.group(2))) : name;
    }
}
