package dev.synge.verification.audit;

import static dev.synge.verification.audit.Entry.along;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The problems that a code gets, and those that it does not. They form a ladder: each adds one thing to its
 * controls, so that the lowest failure shows what is wrong.
 */
record Battery(List<TestCase> cases, List<NotTested> notTested) {
    static final List<Entry> ENTRIES = ladder();
    static final String NOT_ASKED_FOR = "not asked for";

    private static List<Entry> ladder() {
        List<Entry> all = new ArrayList<>(List.of(
                Entry.of("uniform", Part.OUTPUT),
                Entry.of("tube", Part.CONSERVATION, "uniform"),
                Entry.of("uniform-shear", Part.TANGENTIAL, "tube"),
                Entry.of("sound", Part.ACCURACY, "tube"),
                Entry.of("seam", Part.PERIODIC).twinOf("sound"),
                Entry.of("pulse", Part.ACCURACY, "tube"),
                Entry.of("sound-mirror", Part.ACCURACY, "seam").twinOf("sound"),
                Entry.of("sound-cold", Part.GAS, "sound-mirror"),
                Entry.of("sound-hot", Part.GAS, "sound-mirror").notQuick(),
                Entry.of("sonic", Part.ACCURACY, "tube"),
                Entry.of("sonic-mirror", Part.ACCURACY).twinOf("sonic"),
                Entry.of("shear", Part.TANGENTIAL, "uniform-shear"),
                Entry.of("shear-mirror", Part.TANGENTIAL, "sonic-mirror")
                        .twinOf("shear")
                        .notQuick(),
                Entry.of("shear-wave", Part.TANGENTIAL, "shear", "sound-mirror"),
                Entry.of("step", Part.ACCURACY, "tube", "shear"),
                Entry.of("step-mirror", Part.ACCURACY).twinOf("step"),
                Entry.of("wall", Part.WALL, "step-mirror", "sonic-mirror"),
                Entry.of("wall-mirror", Part.WALL).twinOf("wall").notQuick()));
        for (Direction axis : Direction.ALL) {
            String a = "-" + axis.label();
            // Along x, what is new is that the grid has other axes at all.
            Part direction = axis == Direction.Z ? Part.Z_DIRECTION : Part.Y_DIRECTION;
            all.add(along(axis, "tube", direction, "tube", "uniform-shear"));
            all.add(along(axis, "shear", direction, "shear", "tube" + a).notQuick());
            all.add(along(axis, "step", direction, "shear" + a));
            all.add(along(axis, "sound", Part.PERIODIC, "seam", "step" + a));
            all.add(along(axis, "wall", Part.WALL, "wall", "step" + a));
            // Supersonic flow takes two branches of a flux that nothing else along this axis does.
            all.add(along(axis, "step-up", direction, "sonic-mirror", "step" + a));
            all.add(along(axis, "step-down", direction, "sonic-mirror", "step" + a));
        }
        all.add(Entry.of("vortex", Part.Y_DIRECTION, "shear-wave", "sound-y").notQuick());
        all.add(Entry.of("oblique", Part.Z_DIRECTION, "vortex", "sound-z").notQuick());
        Stream.of("fast", "cold", "thin", "blast").forEach(file -> all.add(Entry.of(file, Part.RANGE, "tube")));
        return List.copyOf(all);
    }

    /** Fits the battery to a code; {@code only} names the problems to run, if not all. */
    static Battery fit(Claims claims, String gas, boolean quick, List<String> only) {
        only.forEach(name -> Choices.named("problem", name, ENTRIES, Entry::name));
        Set<String> asked =
                only.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        Set<String> wanted = asked.stream().flatMap(Battery::withNeeds).collect(Collectors.toSet());
        Fitting fitting = new Fitting(claims, gas);
        List<TestCase> cases = new ArrayList<>();
        List<NotTested> notTested = new ArrayList<>();
        for (Entry entry : ENTRIES) {
            // The pulse only stands in for the sound waves of a code without periodic ends.
            if (entry.file().equals("pulse")
                    && claims.boundaries().contains(Side.Kind.PERIODIC)
                    && !asked.contains(entry.name())) {
                continue;
            }
            Optional<String> unfit = lacks(claims, entry);
            Optional<TestCase> testCase = unfit.isPresent() ? Optional.empty() : Optional.of(fitting.fit(entry));
            Optional<String> reason = unfit.or(() -> cannotRun(claims, testCase.orElseThrow()));
            if (reason.isPresent() && asked.contains(entry.name())) {
                throw new InputException(entry.name() + " cannot be run: " + reason.get());
            }
            if (reason.isEmpty() && (only.isEmpty() ? quick && !entry.quick() : !wanted.contains(entry.name()))) {
                reason = Optional.of(only.isEmpty() ? "left out of a quick audit" : NOT_ASKED_FOR);
            }
            reason.ifPresentOrElse(
                    text -> notTested.add(new NotTested(entry.name(), text)), () -> cases.add(testCase.orElseThrow()));
        }
        if (cases.isEmpty()) {
            throw new InputException("no problem of the battery fits this code: "
                    + notTested.stream().map(NotTested::reason).distinct().collect(Collectors.joining("; ")));
        }
        return new Battery(cases, notTested);
    }

    static Entry entry(String name) {
        return Choices.named("problem", name, ENTRIES, Entry::name);
    }

    private static Stream<String> withNeeds(String name) {
        return Stream.concat(
                Stream.of(name),
                entry(name).needs().stream()
                        .filter(other -> !other.equals(name))
                        .flatMap(Battery::withNeeds));
    }

    private static Optional<String> lacks(Claims claims, Entry entry) {
        int dimensions = entry.axis()
                .map(axis -> Math.max(2, axis.ordinal() + 1))
                .orElseGet(() -> Problems.parse(entry.file(), Fitting.shipped(entry.file()))
                        .domain()
                        .dimensions());
        if (dimensions > claims.dimensions()) {
            return Optional.of("the code is " + claims.dimensions() + "D");
        }
        return Optional.of("the code has one velocity")
                .filter(text -> claims.velocities() == 1 && entry.part() == Part.TANGENTIAL);
    }

    private static Optional<String> cannotRun(Claims claims, TestCase testCase) {
        Problem problem = testCase.problem();
        if (claims.tubesOnly() && testCase.tube().isEmpty()) {
            return Optional.of("the code starts only from tubes, which cannot show its design order");
        }
        return problem.domain().axes().stream()
                .map(axis -> problem.domain().side(axis, false).kind())
                .filter(kind -> !claims.boundaries().contains(kind))
                .map(kind -> "the code has no " + CodeFile.label(kind) + " boundary")
                .findFirst()
                .or(() -> problem.whyNotExact().map(why -> "with this gas there is no exact solution: " + why))
                .or(() -> Optional.of("outside the code's range")
                        .filter(text -> !TestCase.finalStates(problem).allMatch(claims.range()::holds)));
    }
}
