package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.VariableNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Sorts dumps into runs, and chooses of each run the best snapshot nearest the problem's time. */
final class Runs {
    private Runs() {}

    /**
     * Returns the dumps by run. Files that are each named after their one variable form a run together. Any other file
     * is a run by itself.
     */
    static Collection<List<Dump>> group(List<Dump> dumps) {
        return dumps.stream()
                .collect(Collectors.groupingBy(
                        dump -> dump.run()
                                .map(run -> List.of(run.folder(), run.name()))
                                .orElseGet(() -> List.of(
                                        DumpFinder.absolute(dump.file()).resolveSibling(""),
                                        "/" + family(dump).orElse(DumpFinder.name(dump.file())))),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static Optional<String> family(Dump dump) {
        Set<Quantity> quantities = Snapshot.quantities(dump);
        Predicate<VariableNames.InFileName> alone =
                name -> quantities.stream().filter(Quantity::isFlow).count() == 1
                        && Snapshot.hasDensity(
                                Set.of(Quantity.named(name.variable()).orElseThrow()));
        return VariableNames.inFileName(DumpFinder.name(dump.file()))
                .filter(name -> Snapshot.hasDensity(quantities) ? alone.test(name) : !quantities.isEmpty())
                .map(VariableNames.InFileName::rest);
    }

    /** Returns the snapshot to grade, or nothing if none has a density. */
    static Optional<Snapshot> choose(List<Dump> run, Request request) {
        run.stream().flatMap(dump -> dump.refusal().stream()).findFirst().ifPresent(refusal -> {
            throw new InputException(refusal);
        });
        List<List<Dump>> sets = run.stream()
                .collect(Collectors.groupingBy(
                        dump -> dump.run().map(Dump.Run::snapshot).orElse(DumpFinder.name(dump.file())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing(set -> !VariableNames.hasExactNames(set.get(0))))
                .toList();
        List<Snapshot> all = sets.stream()
                .filter(set -> Snapshot.hasDensity(Snapshot.quantities(set.get(0))))
                .map(set -> joined(set, sets))
                .toList();
        List<Snapshot> usable = preferring(
                all, snapshot -> !States.fields(snapshot.quantities()).isEmpty());
        usable = preferring(
                usable, snapshot -> !Collections.disjoint(snapshot.first().axes(), request.varying()));
        usable = preferring(
                usable,
                snapshot -> snapshot.first().time().stream()
                        .anyMatch(time -> Request.isSameTime(
                                time, request.time(), snapshot.first().timeError())));
        if (run.get(0).run().isEmpty()) {
            // Files that are named after their variables are all of one snapshot.
            return preferring(usable, snapshot -> VariableNames.hasExactNames(snapshot.first())).stream()
                    .max(Snapshot.better(request));
        }
        if (usable.size() > 1
                && usable.stream().anyMatch(snapshot -> snapshot.first().time().isEmpty())) {
            throw new InputException(usable.get(0).first().file()
                    + " is one of several snapshots that do not all state their time; give the one to grade");
        }
        ToDoubleFunction<Snapshot> time = snapshot -> snapshot.first().time().orElse(request.time());
        Optional<Snapshot> nearest = usable.stream()
                .min(Comparator.comparingDouble(snapshot -> request.distance(time.applyAsDouble(snapshot))));
        return usable.stream()
                .filter(snapshot -> snapshot.equals(nearest.orElseThrow())
                        || isAtTimeOf(snapshot.first(), nearest.orElseThrow().first()))
                .max(Snapshot.better(request));
    }

    /** Returns whether two dumps state the same time, or one of them none. */
    static boolean isAtTimeOf(Dump dump, Dump other) {
        return dump.time().isEmpty()
                || other.time().isEmpty()
                || Request.isSameTime(
                        dump.time().getAsDouble(), other.time().getAsDouble(), dump.timeError() + other.timeError());
    }

    private static List<Snapshot> preferring(List<Snapshot> snapshots, Predicate<Snapshot> test) {
        return snapshots.stream().anyMatch(test)
                ? snapshots.stream().filter(test).toList()
                : snapshots;
    }

    /** Adds the files of the same time and format that have what these lack. */
    private static Snapshot joined(List<Dump> set, List<List<Dump>> sets) {
        Dump first = set.get(0);
        List<List<Dump>> layers = new ArrayList<>(List.of(set));
        Set<Quantity> known = new HashSet<>(Snapshot.quantities(first));
        for (List<Dump> other : sets) {
            Dump next = other.get(0);
            boolean matches = first.run().isEmpty()
                    || (isAtTimeOf(next, first)
                            && other.size() == set.size()
                            && next.axes().equals(first.axes())
                            && counterAndEnding(next).equals(counterAndEnding(first)));
            if (matches && !Objects.equals(first, next)) {
                Set<Quantity> offered = Snapshot.quantities(next);
                if (offered.stream().anyMatch(quantity -> !known.contains(quantity) && States.isOfUse(quantity, known))
                        && !(first.run().isPresent()
                                && Snapshot.hasDensity(offered)
                                && !offered.contains(Quantity.RHO))) {
                    layers.add(other);
                    known.addAll(offered);
                }
            }
        }
        return new Snapshot(layers);
    }

    /** Each output of a run may count its files for itself, so the number matters only where there is no time. */
    private static String counterAndEnding(Dump dump) {
        return DumpFinder.name(dump.file()).replaceFirst(dump.time().isPresent() ? ".*\\." : "[^.]*", "");
    }
}
