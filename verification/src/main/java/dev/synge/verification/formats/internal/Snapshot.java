package dev.synge.verification.formats.internal;

import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.VariableNames;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files that are read together.
 *
 * @param layers for each group of variables, the files that hold its blocks; the first has the density
 */
record Snapshot(List<List<Dump>> layers) {
    Dump first() {
        return layers.get(0).get(0);
    }

    Stream<Dump> dumps() {
        return layers.stream().flatMap(List::stream);
    }

    String source() {
        long others = dumps().count() - 1;
        return first().file() + (others > 0 ? " (and " + others + " more)" : "");
    }

    Set<Quantity> quantities() {
        return layers.stream()
                .flatMap(layer -> quantities(layer.get(0)).stream())
                .collect(Collectors.toSet());
    }

    static Set<Quantity> quantities(Dump dump) {
        return VariableNames.quantities(dump).stream().flatMap(Optional::stream).collect(Collectors.toSet());
    }

    static boolean hasDensity(Set<Quantity> quantities) {
        return quantities.contains(Quantity.RHO) || quantities.contains(Quantity.MASS);
    }

    /** Returns the order in which the better of two snapshots of one time is the greater: more variables, more axes, more digits. */
    static Comparator<Snapshot> better(Request request) {
        return Comparator.comparing((Snapshot snapshot) ->
                        request.columns().isEmpty() || snapshot.first().has(Dump.Trait.COLUMNS_OBEYED))
                .thenComparing(snapshot -> snapshot.first().axes().containsAll(request.varying()))
                .thenComparingInt(
                        snapshot -> States.fields(snapshot.quantities()).size())
                .thenComparingInt(snapshot -> snapshot.first().axes().size())
                .thenComparingDouble(snapshot ->
                        snapshot.dumps().mapToDouble(Dump::digits).min().orElse(0)
                                - (snapshot.quantities().contains(Quantity.RHO) ? 0 : 0.5))
                .thenComparingInt(snapshot -> -snapshot.layers().size());
    }
}
