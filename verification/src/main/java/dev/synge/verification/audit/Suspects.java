package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.problem.Side;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ranks the parts that may be wrong. A failure counts only if every problem that it builds on has passed: then what
 * it adds to them is suspect, unless the way in which it fails points elsewhere.
 */
final class Suspects {
    /** An imbalance beyond this, and beyond the noise, is no rounding. */
    private static final double CLEAR = 1e-7;

    /** Below this order on smooth flow, a scheme solves other equations. */
    private static final double CONVERGING = 0.5;

    private final Claims claims;
    private final List<NotTested> notTested;
    private final Map<String, ProblemResult> results = new LinkedHashMap<>();

    Suspects(Claims claims, List<ProblemResult> results, List<NotTested> notTested) {
        this.notTested = notTested;
        this.claims = claims;
        results.forEach(result -> this.results.put(result.name(), result));
    }

    /** The first explanation of each lowest failure comes before the second of any. */
    List<Suspect> ranked() {
        List<List<Suspect>> explanations = results.values().stream()
                .filter(result -> isLowestFailure(result.name()))
                .map(result -> explain(result).stream()
                        .map(clue -> new Suspect(clue.part(), result.name(), clue.text() + caveat(result.name())))
                        .toList())
                .toList();
        Map<Part, Suspect> ranked = new LinkedHashMap<>();
        Stream.concat(
                        explanations.stream().map(list -> list.get(0)),
                        explanations.stream().flatMap(list -> list.stream().skip(1)))
                .forEach(suspect -> ranked.putIfAbsent(suspect.part(), suspect));
        return List.copyOf(ranked.values());
    }

    private String caveat(String name) {
        return restsOn(name, control -> notTested.contains(new NotTested(control, Battery.NOT_ASKED_FOR)))
                ? " Simpler problems were not run, so the cause may lie elsewhere."
                : "";
    }

    private boolean failed(String name) {
        return results.containsKey(name) && result(name).judgement().outcome() == Judgement.Outcome.FAIL;
    }

    private boolean passed(String name) {
        return results.containsKey(name) && result(name).passed();
    }

    private ProblemResult result(String name) {
        return Objects.requireNonNull(results.get(name));
    }

    private boolean isLowestFailure(String name) {
        return failed(name) && !restsOn(name, this::failed);
    }

    private static boolean restsOn(String name, Predicate<String> test) {
        return Battery.entry(name).controls().stream()
                .anyMatch(control -> test.test(control) || restsOn(control, test));
    }

    private List<Indication> explain(ProblemResult result) {
        Entry entry = Battery.entry(result.name());
        Optional<Finding> death = death(result);
        if (death.isPresent()) {
            return ofDeath(entry, result, death.get());
        }
        if (result.missed(Subject.OUTPUT).or(() -> result.missed(Subject.GRID)).isPresent()) {
            return result.series().isPresent()
                    ? List.of(because(Part.OUTPUT, result))
                    : List.of(
                            because(Part.OUTPUT, result),
                            new Indication(Part.CRASH, "The program may have died while writing."));
        }
        if (result.missed(Subject.TIME).isPresent()) {
            return List.of(because(Part.END_TIME, result));
        }
        if (entry.file().startsWith("uniform")) {
            return UniformGas.explain(entry, result);
        }
        if (entry.axis().isEmpty() && (entry.part() == Part.CONSERVATION || entry.part() == Part.ACCURACY)) {
            return ofPlainFlow(result);
        }
        return byWhatItAdds(entry, result);
    }

    /** A code that dies only on some problems dies of what they add. */
    private List<Indication> ofDeath(Entry entry, ProblemResult result, Finding death) {
        Indication crash = new Indication(Part.CRASH, "In " + result.name() + ", " + death.text() + ".");
        if (results.values().stream().allMatch(other -> death(other).isPresent())) {
            return List.of(crash);
        }
        if (entry.file().equals("tube")
                && entry.axis().isEmpty()
                && failed("sound")
                && death(result("sound")).isEmpty()) {
            // A smooth wave survives what a jump does not, and shows whether the scheme still converges.
            ProblemResult sound = result("sound");
            return List.of(because(sound.order() > CONVERGING ? Part.ACCURACY : Part.CONSERVATION, sound), crash);
        }
        if (entry.name().equals("sound") && passed("tube")) {
            return List.of(crash, because(Part.PERIODIC, result));
        }
        boolean plain =
                List.of(Part.OUTPUT, Part.CONSERVATION, Part.ACCURACY, Part.GAS).contains(entry.part());
        return plain
                ? List.of(crash)
                : Stream.concat(byWhatItAdds(entry, result).stream(), Stream.of(crash))
                        .toList();
    }

    /** A run that gave no result, or states that no gas can be in, or that got less than half way. */
    private static Optional<Finding> death(ProblemResult result) {
        return result.missed(Subject.RUN)
                .or(() -> result.missed(Subject.TIME).filter(time -> time.reason() == Reason.STOPPED_EARLY))
                .or(() -> result.missed(Subject.ADMISSIBLE)
                        .filter(found -> !result.name().startsWith("uniform") || !isFinite(result)));
    }

    private static boolean isFinite(ProblemResult result) {
        return result.grids().stream()
                .flatMap(grid -> grid.errors().values().stream())
                .allMatch(error -> Double.isFinite(error.l1()));
    }

    /** A tube or a sound wave along x, with nothing special about it. */
    private List<Indication> ofPlainFlow(ProblemResult result) {
        if (result.missed(Subject.MOVED).isPresent()) {
            String text = "In " + result.name() + ", "
                    + result.missed(Subject.MOVED).orElseThrow().text() + ".";
            return List.of(new Indication(Part.OUTPUT, text), new Indication(Part.END_TIME, text));
        }
        boolean periodic = result.problem().domain().left().kind() == Side.Kind.PERIODIC;
        boolean unbalanced = result.missed(Subject.IMBALANCE).isPresent();
        if (periodic) {
            if (results.containsKey("seam")
                    && result("seam").missed(Subject.SYMMETRY).isPresent()) {
                return List.of(new Indication(
                        Part.PERIODIC,
                        "The error of a sound wave depends on where the periodic ends cut it: in seam, "
                                + result("seam")
                                        .missed(Subject.SYMMETRY)
                                        .orElseThrow()
                                        .text() + "."));
            }
            return unbalanced
                    ? List.of(because(Part.CONSERVATION, result), because(Part.PERIODIC, result))
                    : List.of(belowOrder(result));
        }
        if (!Imbalances.areKnown(result) || (!unbalanced && claims.conservative())) {
            return List.of(belowOrder(result));
        }
        Imbalances totals = new Imbalances(result, claims);
        Optional<Indication> cause = totals.cause();
        if (cause.isPresent() || !unbalanced) {
            return List.of(cause.orElseGet(() -> belowOrder(result)));
        }
        return ofUnexplainedTotals(result, totals);
    }

    /** A wrong flux still keeps the totals of a periodic box. Those of another gas drift there too, but not the mass. */
    private List<Indication> ofUnexplainedTotals(ProblemResult result, Imbalances totals) {
        String evidence = "In " + result.name() + ", " + result.reason() + ". ";
        Optional<Boolean> boxDrifts = Optional.ofNullable(results.get("sound"))
                .filter(Imbalances::areKnown)
                .map(Suspects::drifts);
        Indication conservation = new Indication(
                Part.CONSERVATION,
                evidence
                        + boxDrifts
                                .map(
                                        drifts -> drifts
                                                ? "A periodic box does not keep its totals either, so look at the update, the recovery's tolerance and any repairs."
                                                : "A periodic box keeps its totals, so the update conserves, and the flux itself or an outflow end is wrong.")
                                .orElse("Look at the flux, the update and the recovery's tolerance."));
        if (!totals.massIsRight() || !totals.isSteady()) {
            return List.of(conservation);
        }
        Indication gas = new Indication(
                Part.GAS,
                "In " + result.name()
                        + " the mass is right, and momentum or energy is off by the same on every grid, as with a wrong enthalpy.");
        return boxDrifts.orElse(false) ? List.of(gas, conservation) : List.of(conservation, gas);
    }

    private static boolean drifts(ProblemResult result) {
        return result.grids().stream()
                .flatMap(grid -> grid.balance().stream())
                .anyMatch(balance -> balance.imbalance() > CLEAR + balance.floor());
    }

    private Indication belowOrder(ProblemResult result) {
        return new Indication(
                Part.ACCURACY,
                "In " + result.name() + ", " + result.reason()
                        + (result.missed(Subject.ORDER).isPresent()
                                ? ". Look at the reconstruction, the signal speeds, the Courant number and the stages of a step."
                                : ". Left and right are not treated alike."));
    }

    private List<Indication> byWhatItAdds(Entry entry, ProblemResult result) {
        Indication own = because(entry.part(), result);
        Direction axis = entry.axis().orElse(Direction.X);
        if (entry.axis().isEmpty()) {
            boolean unbalanced = result.missed(Subject.IMBALANCE).isPresent();
            boolean box = result.problem().domain().left().kind() == Side.Kind.PERIODIC;
            if (box
                    && unbalanced
                    && result.missed(Subject.ORDER).isEmpty()
                    && result.problem().domain().dimensions() == 1) {
                // No flux, however wrong, changes the totals of a periodic box.
                return List.of(because(Part.CONSERVATION, result), own);
            }
            return switch (entry.part()) {
                case GAS -> List.of(own, because(Part.RANGE, result));
                case RANGE ->
                    List.of(new Indication(
                            Part.RANGE,
                            own.text() + " Look at floors, caps and the limiter, or state a narrower range."));
                // Each axis alone is right, so what is left are the terms that join them, and the corners.
                case Y_DIRECTION, Z_DIRECTION ->
                    List.of(own, because(unbalanced ? Part.PERIODIC : Part.ACCURACY, result));
                default -> List.of(own);
            };
        }
        if (axis == Direction.X) {
            if (entry.file().equals("tube") && result.missed(Subject.ORDER).isPresent() && !drifts(result)) {
                return List.of(
                        new Indication(
                                Part.OUTPUT,
                                "In tube-x the totals are right and the profile is not, as when cells are read or written in another order than x fastest."),
                        own);
            }
            return entry.part() == Part.Y_DIRECTION && claims.dimensions() == 3
                    ? List.of(own, because(Part.Z_DIRECTION, result))
                    : List.of(own);
        }
        Indication direction = because(axis == Direction.Y ? Part.Y_DIRECTION : Part.Z_DIRECTION, result);
        if (entry.part() == direction.part()) {
            return List.of(own);
        }
        // It is the axis if two kinds of boundary fail along it, or if the tube along it has other errors than along x.
        String a = "-" + axis.label();
        boolean uneven = results.containsKey("tube" + a)
                && result("tube" + a).judgement().findings().stream()
                        .anyMatch(finding ->
                                finding.subject() == Subject.SYMMETRY && finding.value() > SymmetryComparison.SAME);
        return uneven || (failed("sound" + a) && failed("wall" + a))
                ? List.of(direction, own)
                : List.of(own, direction);
    }

    /** Says how it failed, and what its twin and its controls did. */
    private Indication because(Part part, ProblemResult result) {
        Entry entry = Battery.entry(result.name());
        String text = "In " + result.name() + ", " + result.reason() + ".";
        List<String> siblings = entry.axis().isEmpty()
                ? List.of()
                : Direction.ALL.stream()
                        .map(axis -> entry.file() + "-" + axis.label())
                        .filter(this::passed)
                        .toList();
        if (result.missed(Subject.ORDER).isPresent() && Double.isFinite(result.order()) && !siblings.isEmpty()) {
            return new Indication(
                    part,
                    String.format(
                            Locale.ROOT,
                            "%s has order %.1f, where %s. %s",
                            result.name(),
                            Math.rint(10 * result.order()) / 10 + 0.0,
                            siblings.stream()
                                    .map(name -> String.format(
                                            Locale.ROOT,
                                            "%s has %.1f",
                                            name,
                                            result(name).order()))
                                    .collect(Collectors.joining(" and ")),
                            text));
        }
        List<String> fine = Stream.concat(siblings.stream(), entry.controls().stream())
                .distinct()
                .filter(this::passed)
                .toList();
        return new Indication(
                part,
                text
                        + (fine.isEmpty()
                                ? ""
                                : " Yet " + String.join(" and ", fine) + (fine.size() == 1 ? " passes." : " pass.")));
    }
}
