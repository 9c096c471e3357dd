package dev.synge.verification.formats.internal;

import dev.synge.verification.formats.Rounding;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Precision;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Works out a snapshot's precision from how each of its variables was stored. */
final class Precisions {
    /** Short numbers may be exact, so they never excuse a larger error than this many digits make. */
    private static final int FEWEST_DIGITS = 4;

    private Precisions() {}

    static Precision floats(Precision.Basis basis) {
        return new Precision(basis, Rounding.FLOATS.of(1), 0, "floats");
    }

    /** Gives each field that was printed as it is, and with more digits than the coarsest, a precision of its own. */
    static Precision byField(Precision coarsest, Map<Field, List<Rounding>> printed) {
        Map<Field, Precision> finer = new EnumMap<>(Field.class);
        printed.forEach((field, roundings) -> {
            boolean longer = roundings.stream()
                    .allMatch(rounding ->
                            isTelling(rounding) && Math.pow(10, 2 - rounding.digits()) < coarsest.relative());
            if (longer) {
                finer.put(field, of(coarsest.basis(), roundings, List.of()));
            }
        });
        return new Precision(coarsest.basis(), coarsest.relative(), coarsest.absolute(), coarsest.description(), finer);
    }

    private static boolean isTelling(Rounding rounding) {
        return rounding.kind() == Rounding.Kind.DIGITS || rounding.kind() == Rounding.Kind.DECIMALS;
    }

    /**
     * The variable with the fewest digits decides. If no variable shows its format, the longest number in the file
     * decides.
     */
    static Precision of(Precision.Basis basis, List<Rounding> variables, List<Rounding> coordinates) {
        List<Rounding> telling =
                variables.stream().filter(Precisions::isTelling).toList();
        if (variables.stream().noneMatch(Rounding::isText)
                || (telling.isEmpty() && !variables.stream().allMatch(Rounding::isText))) {
            return variables.contains(Rounding.FLOATS)
                    ? floats(basis)
                    : new Precision(basis, Rounding.DOUBLES.of(1), 0, "doubles");
        }
        int digits = telling.stream()
                .mapToInt(Rounding::digits)
                .min()
                .orElseGet(() -> Stream.concat(variables.stream(), coordinates.stream())
                        .mapToInt(Rounding::digits)
                        .max()
                        .orElse(0));
        int longest = telling.stream().mapToInt(Rounding::digits).max().orElse(0);
        int place = telling.stream().mapToInt(Rounding::place).max().orElse(0);
        if (longest >= FEWEST_DIGITS
                && longest < 16
                && place < 0
                && telling.stream()
                        .allMatch(rounding -> rounding.kind() == Rounding.Kind.DECIMALS && rounding.place() == place)) {
            return new Precision(
                    basis,
                    Rounding.DOUBLES.of(1),
                    Math.pow(10, place) / 2,
                    longest + " digits (" + -place + " decimals)");
        }
        String described = digits < FEWEST_DIGITS ? FEWEST_DIGITS + " digits or fewer" : digits + " digits";
        digits = Math.max(FEWEST_DIGITS, digits);
        return new Precision(basis, Math.max(Rounding.DOUBLES.of(1), 5 * Math.pow(10, -digits)), 0, described);
    }
}
