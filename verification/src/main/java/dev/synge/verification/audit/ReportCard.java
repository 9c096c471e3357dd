package dev.synge.verification.audit;

import dev.synge.verification.grading.Judgement;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What an audit found.
 *
 * @param name the code's name
 * @param claims what the battery was fitted to
 * @param problems those that were run, from the simplest on
 * @param suspects the likeliest first; empty on a pass
 * @param notTested the problems that were not run, none of which counts as passed
 * @param narrowed the range within which it is right, if it fails only at the edges of the one that it claims
 * @param options the quick audits with the other values of its options
 *
 */
public record ReportCard(
        String name,
        Claims claims,
        List<ProblemResult> problems,
        List<Suspect> suspects,
        List<NotTested> notTested,
        Optional<Narrowed> narrowed,
        List<Option> options) {
    /** Copies the lists. */
    public ReportCard {
        problems = List.copyOf(problems);
        suspects = List.copyOf(suspects);
        notTested = List.copyOf(notTested);
        options = List.copyOf(options);
    }

    /** Creates the card of a code without options, whose range was not narrowed. */
    public ReportCard(
            String name,
            Claims claims,
            List<ProblemResult> problems,
            List<Suspect> suspects,
            List<NotTested> notTested) {
        this(name, claims, problems, suspects, notTested, Optional.empty(), List.of());
    }

    /**
     * A range that a code handles.
     *
     * @param range what its code file could truly claim
     * @param problems all those within that range, each of which it passed
     */
    public record Narrowed(Claims.Range range, List<ProblemResult> problems) {}

    /**
     * The audit with one value of one option.
     *
     * @param name the option
     * @param value its value
     * @param folder the name of the folder of its results, within the audit's
     * @param card what the audit found
     */
    public record Option(String name, String value, String folder, ReportCard card) {}

    /** Returns the terms of the equations that are wrong, from the likeliest on. */
    public List<Term> wrongTerms() {
        Set<List<Object>> seen = new HashSet<>();
        return problems.stream()
                .flatMap(problem -> problem.terms().stream())
                .filter(Term::isWrong)
                .filter(term -> seen.add(List.of(term.geometry(), term.equation(), term.kind(), term.axis())))
                .toList();
    }

    /** Returns the hardest values that the code was seen to handle; nothing if it passed no problem with moving gas. */
    public Optional<Claims.Range> rangeSeen() {
        return RangeSearch.seen(
                narrowed.map(Narrowed::problems).orElse(problems),
                narrowed.map(Narrowed::range).orElse(claims.range()));
    }

    /** Returns whether problems were run, and all of them passed. */
    public boolean passed() {
        return outcome() == Judgement.Outcome.PASS;
    }

    /** Returns FAIL if any problem failed with any option, and PASS only if all passed. */
    public Judgement.Outcome outcome() {
        List<Judgement.Outcome> all = Stream.concat(
                        problems.stream().map(problem -> problem.judgement().outcome()),
                        options.stream().map(option -> option.card().outcome()))
                .toList();
        if (all.contains(Judgement.Outcome.FAIL)) {
            return Judgement.Outcome.FAIL;
        }
        return problems.isEmpty() || all.contains(Judgement.Outcome.NO_VERDICT)
                ? Judgement.Outcome.NO_VERDICT
                : Judgement.Outcome.PASS;
    }

    /** Returns it with the audits of its options. A suspect that the usual values do not have names the value. */
    ReportCard with(List<Option> others) {
        Stream<Suspect> further = others.stream()
                .flatMap(option -> option.card().suspects().stream()
                        .limit(1)
                        .filter(suspect -> suspects.stream().noneMatch(own -> own.cause() == suspect.cause()))
                        .map(suspect -> new Suspect(
                                suspect.cause(),
                                suspect.problem(),
                                "With " + option.name() + " = " + option.value() + ", and not with the usual options: "
                                        + suspect.text())));
        return new ReportCard(
                name,
                claims,
                problems,
                Stream.concat(suspects.stream(), further).toList(),
                notTested,
                narrowed,
                others);
    }
}
