package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.internal.Threshold;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A failed problem, with the other results against which it is read. */
record Failure(Claims claims, ProblemResult result, Map<String, ProblemResult> all) {
    Entry entry() {
        return Ladder.entry(result.name());
    }

    boolean passed(String name) {
        return other(name).filter(ProblemResult::passed).isPresent();
    }

    boolean failed(String name) {
        return other(name).filter(ProblemResult::failed).isPresent();
    }

    Optional<ProblemResult> other(String name) {
        return Optional.ofNullable(all.get(name));
    }

    boolean isFor(Reason... reasons) {
        return result.missedFor(reasons).isPresent();
    }

    boolean misses(Finding.Subject subject) {
        return result.missed(subject).isPresent();
    }

    /** Whether a run gave no result, or unphysical states, or stopped before half of the end time. */
    static boolean died(ProblemResult result) {
        return result.missedFor(Reason.CRASHED, Reason.STOPPED_EARLY, Reason.NOT_FINITE)
                        .isPresent()
                || (result.missed(Finding.Subject.ADMISSIBLE).isPresent()
                        && !result.name().startsWith("uniform"));
    }

    /** Whether the conservation error is larger than rounding and an accurate recovery can explain. */
    static boolean drifts(ProblemResult result) {
        return result.grids().stream()
                .flatMap(grid -> grid.balance().stream())
                .anyMatch(balance ->
                        balance.imbalance() > Threshold.LARGE.value() * Threshold.RECOVERY.value() + balance.floor());
    }

    /** Returns the terms that this problem names as wrong. */
    List<Term> wrongTerms() {
        return result.terms().stream().filter(Term::isWrong).toList();
    }

    boolean allTermsAlong(Direction axis) {
        return wrongTerms().stream().allMatch(term -> term.axis().equals(Optional.of(axis)));
    }

    /** Returns the analysis of the totals of a 1D tube. */
    Optional<Imbalances> totals() {
        return Optional.of(result)
                .filter(own -> entry().axis().isEmpty()
                        && Imbalances.areKnown(own)
                        && (misses(Finding.Subject.IMBALANCE) || !claims.conservative()))
                .map(own -> new Imbalances(own, claims));
    }

    /** Says how it failed, and which of the problems that it is compared with passed. */
    String seen() {
        Entry entry = entry();
        Stream<String> siblings = entry.axis().isEmpty()
                ? Stream.empty()
                : Direction.ALL.stream().map(axis -> entry.name().replaceFirst("[xyz]$", axis.label()));
        List<String> fine = Stream.concat(siblings, entry.controls().stream())
                .distinct()
                .filter(this::passed)
                .toList();
        return "In the problem " + result.name() + ", " + result.reason() + "."
                + switch (fine.size()) {
                    case 0 -> "";
                    case 1 -> " Yet the problem " + fine.get(0) + " passes.";
                    default ->
                        " Yet the problems " + String.join(", ", fine.subList(0, fine.size() - 1)) + " and "
                                + fine.get(fine.size() - 1) + " pass.";
                };
    }

    /** Says which terms are wrong. Terms along one axis that fraction a factor are named together. */
    String termsSeen() {
        List<Term> wrong = wrongTerms();
        Term first = wrong.get(0);
        String sentence = first.sentence();
        String others = wrong.stream()
                .skip(1)
                .map(term -> term.equation().words())
                .filter(name -> !name.equals(first.equation().words()))
                .distinct()
                .collect(Collectors.joining(", "));
        String rest = wrong.size() == 1
                ? ""
                : wrong.size() == 2
                        ? " Also, " + wrong.get(1).sentence() + "."
                        : " " + (wrong.size() - 1) + " more terms"
                                + first.axis()
                                        .filter(this::allTermsAlong)
                                        .map(axis -> " along " + axis.label())
                                        .orElse("")
                                + " are wrong" + (others.isEmpty() ? "" : " (" + others + ")") + ".";
        return (first.geometry().isCurved() ? "In " + first.geometry().description() + " coordinates, i" : "I")
                + sentence.substring(1) + "." + rest;
    }
}
