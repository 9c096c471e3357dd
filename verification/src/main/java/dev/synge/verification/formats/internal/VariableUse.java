package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.grading.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what becomes of each array of a snapshot: it is used, or listed as ignored, or the snapshot is refused. */
final class VariableUse {
    /** Indices, and what codes commonly derive from the variables that are judged. */
    private static final Pattern HARMLESS = Pattern.compile(
            "|skip|[ijkn]|i[xyz]|id|gid|idx|index|cell|row|unnamed\\d*|it|iter|iteration|step|cycle|patch|block|level|component");

    private static final int LONGEST_LIST = 600;

    private final Map<Quantity, String> sources = new EnumMap<>(Quantity.class);
    private final Set<String> ignored = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();

    /** Sorts the arrays, given the variables of the flow that are read, and whether the files gave a time. */
    VariableUse(Snapshot snapshot, List<Quantity> used, boolean timed) {
        Set<Field> fields = States.fields(snapshot.quantities());
        boolean complete = fields.contains(Field.P) && fields.stream().anyMatch(Field::isVelocity);
        Predicate<Quantity> isTaken = quantity -> quantity == Quantity.TIME
                ? timed
                : !quantity.isFlow()
                        || used.contains(quantity)
                        || States.vector(Quantity.BX).contains(quantity);
        snapshot.layers().forEach(layer -> add(layer.get(0), isTaken, complete));
    }

    /** Returns the complaint about an array that cannot be read, though it would add to the known quantities. */
    static Optional<InputException> unreadable(Dump dump, Set<Quantity> known) {
        return dump.unreadable().entrySet().stream()
                .filter(array -> !dump.ignored().contains(array.getKey()))
                .filter(array -> Optional.ofNullable(dump.meanings().get(array.getKey()))
                        .or(() -> VariableNames.meaning(array.getKey()))
                        .filter(quantity -> isNeeded(quantity, array.getKey(), known))
                        .isPresent())
                .findFirst()
                .map(array -> new InputException(
                        dump.file() + ": " + Reading.shown(array.getKey(), 60) + " " + array.getValue()));
    }

    /** Returns whether a quantity under some name would add to the known ones. */
    static boolean isNeeded(Quantity quantity, String name, Set<Quantity> known) {
        if (known.contains(quantity)) {
            // The other density may be D.
            return name.equals("rho");
        }
        return quantity.isFlow()
                ? States.fields(known).isEmpty() || States.isOfUse(quantity, known)
                : quantity.isCoordinate() || quantity == Quantity.TIME;
    }

    /** Returns which column or array was taken for each variable, and which others there are. */
    String summary() {
        return "Read "
                + sources.entrySet().stream()
                        .sorted(Comparator.comparing(
                                source -> source.getKey().isFlow() && !Snapshot.hasDensity(Set.of(source.getKey()))))
                        .map(source -> VariableNames.exact(source.getKey()) + " from " + source.getValue())
                        .collect(Collectors.joining(", "))
                + (ignored.isEmpty() ? "" : "; ignored " + Reading.shown(String.join(", ", ignored), LONGEST_LIST))
                + ".";
    }

    /** Returns notes on the ignored arrays that the user may have meant as variables. */
    List<String> warnings() {
        return warnings;
    }

    /** A variable with a known meaning that is not used, such as E beside p, is suspect only if a field is lacking. */
    private void add(Dump dump, Predicate<Quantity> isTaken, boolean complete) {
        List<Optional<Quantity>> quantities = VariableNames.quantities(dump);
        List<String> suspects = new ArrayList<>();
        for (int k = 0; k < quantities.size(); k++) {
            String name = dump.names().get(k);
            Optional<Quantity> taken = quantities.get(k).filter(isTaken);
            String label = dump.has(Dump.Trait.COLUMNS_OBEYED) || name.isEmpty()
                    ? "column " + (k + 1)
                    : "'" + Reading.shown(name, 60) + "'";
            if (taken.isPresent()) {
                sources.putIfAbsent(taken.get(), label);
            } else if (quantities.get(k).isPresent()
                    ? !complete
                    : !dump.has(Dump.Trait.KNOWN_EXTRAS)
                            && !HARMLESS.matcher(Quantity.bare(name)).matches()) {
                suspects.add(name);
            } else {
                ignored.add(label);
            }
        }
        Stream.concat(dump.ignored().stream(), dump.unreadable().keySet().stream())
                .filter(name -> !dump.names().contains(name))
                .forEach(name -> ignored.add("'" + name + "'"));
        if (!suspects.isEmpty()) {
            warnings.add(dump.file() + ": ignored, and so not judged: "
                    + Reading.shown(String.join(", ", suspects), LONGEST_LIST) + "."
                    + (complete
                            ? ""
                            : " If that is a velocity or the pressure, call it vx, vy, vz or p, or use --columns."));
        }
    }
}
