package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The problems that a code gets, and those that it does not. */
record Battery(Target target, List<TestCase> cases, List<NotTested> notTested) {
    static final String NOT_ASKED_FOR = "not asked for";

    /** This is roughly the most extreme state that the blast in a box reaches. */
    private static final FlowState IN_THE_BLAST = new FlowState(0.01, 3, 0, 0, 0.01);

    /** Fits the battery to a code; {@code only} names the problems to run, if not all. */
    static Battery fit(Target target, boolean quick, List<String> only) {
        Set<String> words = only.stream().map(name -> Ladder.entry(name).name()).collect(Collectors.toSet());
        Predicate<Entry> asked = entry -> words.stream().anyMatch(entry::answersTo);
        Set<String> wanted = Ladder.ENTRIES.stream()
                .filter(asked)
                .flatMap(entry -> Stream.concat(Stream.of(entry.name()), entry.twin().stream()))
                .collect(Collectors.toSet());
        List<TestCase> cases = new ArrayList<>();
        List<NotTested> notTested = new ArrayList<>();
        for (Entry entry : Ladder.ENTRIES) {
            if (!concerns(target, entry) && !(words.contains(entry.name()) && !isOtherForm(target, entry))) {
                continue;
            }
            boolean skipped = only.isEmpty() ? quick && !entry.quick() : !wanted.contains(entry.name());
            Optional<String> reason = lacks(target, entry);
            if (reason.isEmpty() && skipped) {
                reason = Optional.of(only.isEmpty() ? "left out of a quick audit" : NOT_ASKED_FOR);
            }
            if (reason.isEmpty()) {
                TestCase testCase = new Fitting(target).fit(entry);
                reason = cannotRun(target, testCase);
                if (reason.isEmpty()) {
                    cases.add(testCase);
                }
            }
            reason.ifPresent(text -> notTested.add(new NotTested(entry.name(), text)));
        }
        for (String word : words) {
            if (cases.stream().noneMatch(testCase -> testCase.entry().answersTo(word))) {
                throw new InputException(
                        word + " cannot be run: "
                                + notTested.stream()
                                        .filter(other ->
                                                Ladder.entry(other.name()).answersTo(word))
                                        .map(NotTested::reason)
                                        .findFirst()
                                        .orElse(
                                                "it is only for codes that lack periodic boundaries or start only from shock tubes"));
            }
        }
        if (cases.isEmpty()) {
            throw new InputException("no problem of the battery fits this code: "
                    + notTested.stream().map(NotTested::reason).distinct().collect(Collectors.joining("; ")));
        }
        return new Battery(target, cases, notTested);
    }

    /** Whether a report card lists the problem at all. The pulse only stands in for the sound waves of a code without periodic ends. */
    private static boolean concerns(Target target, Entry entry) {
        if (entry.comparesRuns()) {
            return !target.waysFor(entry).isEmpty() && !isOtherForm(target, entry);
        }
        if (entry.geometry().isCurved()) {
            Set<Geometry> own = target.claims().geometries();
            return own.contains(entry.geometry())
                    && !(entry.method() == Entry.Method.STEP && own.contains(Geometry.CARTESIAN));
        }
        return !entry.file().equals("pulse") || !target.claims().boundaries().contains(Side.Kind.PERIODIC);
    }

    /** Runs are compared in a box, or on tubes if the code cannot start a box. */
    private static boolean isOtherForm(Target target, Entry entry) {
        return entry.comparesRuns()
                && !target.waysFor(entry).isEmpty()
                && entry.axis().isPresent() != target.claims().tubesOnly();
    }

    private static Optional<String> lacks(Target target, Entry entry) {
        Claims claims = target.claims();
        if (entry.comparesRuns() && target.waysFor(entry).isEmpty()) {
            return Optional.of(
                    "the code file has no " + (entry.method() == Entry.Method.RESTART ? "[restart]" : "[[same]]"));
        }
        if (!claims.geometries().contains(entry.geometry())) {
            return Optional.of("the code has no " + entry.geometry().label() + " coordinates");
        }
        if (entry.file().equals("curved-vortex")
                && entry.geometry().azimuth().orElseThrow().ordinal() >= claims.velocities()) {
            return Optional.of("the code has no velocity along phi");
        }
        if (Fitting.leastDimensions(entry) > claims.dimensions()) {
            return Optional.of("the code is " + claims.dimensions() + "D");
        }
        if (claims.overshoots() && (entry.method() == Entry.Method.STEP || entry.method() == Entry.Method.TERMS)) {
            return Optional.of("the code cannot shorten its last step");
        }
        return Optional.of("the code has only one velocity component")
                .filter(text -> claims.velocities() == 1 && entry.file().contains("shear"));
    }

    static Optional<String> cannotRun(Target target, TestCase testCase) {
        Problem problem = testCase.problem();
        Domain domain = problem.domain();
        Claims claims = target.claims();
        Entry.Method method = testCase.entry().method();
        if (claims.tubesOnly() && testCase.tube().isEmpty()) {
            return Optional.of(
                    "the code starts only from shock tubes, which cannot show its design order or its terms");
        }
        Stream<FlowState> states =
                method == Entry.Method.INVARIANTS ? Stream.of(IN_THE_BLAST) : TestCase.states(problem, problem.time());
        return domain.axes().stream()
                .flatMap(axis -> Stream.of(domain.side(axis, false), domain.side(axis, true)))
                .filter(side -> !claims.has(side))
                .map(side -> "the code has no " + side.label() + " boundary")
                .findFirst()
                .or(() -> domain.axes().stream()
                        .filter(axis -> target.pairedEnds().contains(axis)
                                && !domain.side(axis, false).equals(domain.side(axis, true)))
                        .map(axis -> "the two ends differ, which needs {boundary_" + axis.label()
                                + "min} and {boundary_" + axis.label() + "max}")
                        .findFirst())
                .or(() -> problem.whyNotExact()
                        .filter(why -> method == Entry.Method.SERIES)
                        .map(why -> "with this gas there is no exact solution: " + why))
                .or(() -> Optional.of("outside the code's range")
                        .filter(text -> !states.allMatch(claims.range()::holds)));
    }
}
