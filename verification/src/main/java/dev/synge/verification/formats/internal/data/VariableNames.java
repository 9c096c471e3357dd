package dev.synge.verification.formats.internal.data;

import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What names in files, and of files, say about variables. */
public final class VariableNames {
    private static final Pattern WORD = Pattern.compile("\\p{L}++\\d*+");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}++");

    /** The exact name of each quantity, in the order of the quantities. */
    private static final List<String> EXACT =
            List.of("x y z dx dy dz vx vy vz ux uy uz mx my mz Bx By Bz time rho p eint D E tau lorentz".split(" "));

    private static final int ALIAS = 0;
    private static final int OWN_NAME = 3;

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

    /** Returns the exact name of a quantity. */
    public static String exact(Quantity quantity) {
        return EXACT.get(quantity.ordinal());
    }

    /** Returns what a name means by itself; that of a vector means its x-component. */
    public static Optional<Quantity> meaning(String name) {
        return quantities(List.of(name), Map.of()).get(0).or(() -> VectorNames.vector(name));
    }

    /** Ignores the names that this code does not define, unless the user gave them. */
    public static Dump restricted(Dump dump, String ownNames) {
        return dump.has(Dump.Trait.COLUMNS_OBEYED)
                ? dump
                : dump.ignoring(dump.names().stream()
                        .filter(Pattern.compile(ownNames).asMatchPredicate().negate())
                        .toList());
    }

    /** Returns whether all the variables of the flow go by exact names, or by the code's own. */
    public static boolean hasExactNames(Dump dump) {
        List<Optional<Quantity>> quantities = quantities(dump);
        return IntStream.range(0, quantities.size())
                .allMatch(k -> quantities.get(k).filter(Quantity::isFlow).stream()
                        .allMatch(quantity -> rank(dump, dump.names().get(k), quantity) > ALIAS));
    }

    /** Returns the meaning of each of a dump's variables. Of several names for one quantity, only the most exact keep it. */
    public static List<Optional<Quantity>> quantities(Dump dump) {
        List<String> names = dump.names().stream()
                .map(name -> dump.ignored().contains(name) ? "" : name)
                .toList();
        List<Optional<Quantity>> all = quantities(names, dump.meanings());
        Map<Quantity, Integer> best = new EnumMap<>(Quantity.class);
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            all.get(k).ifPresent(quantity -> best.merge(slot(quantity), rank(dump, name, quantity), Math::max));
        }
        // Beside vx or vx1, a v2 without a v1 is more likely the squared speed.
        boolean stray = best.containsKey(Quantity.VX)
                && names.stream().map(Quantity::bare).noneMatch(name -> name.matches("[uv][01]"));
        return IntStream.range(0, names.size())
                .mapToObj(k -> all.get(k).filter(quantity -> {
                    int rank = rank(dump, names.get(k), quantity);
                    return rank == best.getOrDefault(slot(quantity), ALIAS)
                            && !(stray
                                    && rank == ALIAS
                                    && names.get(k).matches("(?i)[uv]_?2")
                                    && !dump.has(Dump.Trait.COLUMNS_OBEYED));
                }))
                .toList();
    }

    /** A three-velocity and a four-velocity along one axis say the same. */
    private static Quantity slot(Quantity quantity) {
        return switch (quantity) {
            case UX -> Quantity.VX;
            case UY -> Quantity.VY;
            case UZ -> Quantity.VZ;
            default -> quantity;
        };
    }

    /** A code's own name comes first, then the exact name, then that in other letters or with a unit, and then an alias. */
    private static int rank(Dump dump, String name, Quantity quantity) {
        if (dump.meanings().containsKey(name)) {
            return OWN_NAME;
        }
        return name.equals(exact(quantity)) ? 2 : Quantity.bare(name).equalsIgnoreCase(exact(quantity)) ? 1 : ALIAS;
    }

    /** Returns what each name may mean, given a code's own meanings. */
    public static List<Optional<Quantity>> quantities(List<String> names, Map<String, Quantity> meanings) {
        List<String> bare = names.stream().map(Quantity::bare).toList();
        Map<String, Quantity> components = VectorNames.components(names);
        Function<String, Optional<Quantity>> plain =
                name -> Optional.ofNullable(components.get(name)).or(() -> Quantity.named(name));
        Set<Quantity> usual =
                names.stream().map(plain).flatMap(Optional::stream).collect(Collectors.toSet());
        // MPI-AMRVAC's slices and Tecplot files are plain tables, known only by its auxiliary variables.
        Map<String, Quantity> byContext =
                new HashMap<>(bare.contains("lfac") && bare.contains("xi") ? ofAmrvac(bare) : Map.of());
        if (usual.contains(Quantity.MX) || usual.contains(Quantity.MY) || usual.contains(Quantity.MZ)) {
            // Beside a momentum, "dens" is the density in the laboratory frame, as Athena++ and GAMER use it.
            byContext.put("dens", Quantity.MASS);
        } else if (usual.contains(Quantity.MASS) && !usual.contains(Quantity.RHO)) {
            // Textbooks call the momentum S or m. Beside rho these would more likely be the entropy and the mass.
            Stream.of("s", "s1", "m", "mom", "momentum").forEach(name -> byContext.put(name, Quantity.MX));
            byContext.putAll(Map.of("s2", Quantity.MY, "s3", Quantity.MZ));
        }
        if (bare.contains("u") && bare.contains("v") && usual.contains(Quantity.Y)) {
            byContext.put("v", Quantity.VY);
            if (usual.contains(Quantity.Z)) {
                byContext.put("w", Quantity.VZ);
            }
        }
        return names.stream()
                .map(name -> Optional.ofNullable(meanings.get(name))
                        .or(() -> Optional.ofNullable(byContext.get(Quantity.bare(name)))
                                .filter(quantity -> !components.containsKey(name)))
                        .or(() -> Optional.of(Quantity.TIME).filter(time -> name.equals("t") && !usual.contains(time)))
                        .or(() -> plain.apply(name)))
                .toList();
    }

    /** Returns what MPI-AMRVAC means: four-velocities, or beside momenta D and E - D. */
    public static Map<String, Quantity> ofAmrvac(List<String> names) {
        return names.contains("m1") || names.contains("e")
                ? Map.of("rho", Quantity.MASS, "e", Quantity.KINETIC)
                : Map.of("v1", Quantity.UX, "v2", Quantity.UY, "v3", Quantity.UZ);
    }
}
