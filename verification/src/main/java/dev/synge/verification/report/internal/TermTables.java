package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Table;
import dev.synge.verification.audit.Term;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The equations as a grid of terms, each with its measured coefficient. */
final class TermTables {
    private static final String WRONG = " !";

    private TermTables() {}

    static String caption(List<Term> terms) {
        Geometry geometry = terms.get(0).geometry();
        return "The measured coefficient of each term"
                + (geometry.isCurved() ? " in " + geometry.description() + " coordinates" : "")
                + ". It should be 1, or 0 where it stands in brackets; ! marks a wrong one, and ? one that could not be measured.";
    }

    static Table grid(List<Term> terms) {
        List<String> columns = terms.stream()
                .sorted(Comparator.comparing(Term::kind)
                        .thenComparing(
                                term -> term.axis().map(Direction::ordinal).orElse(0)))
                .map(TermTables::column)
                .distinct()
                .toList();
        List<List<String>> rows = terms.stream()
                .map(Term::equation)
                .distinct()
                .sorted()
                .map(equation -> Stream.concat(
                                Stream.of(equation.words()),
                                columns.stream()
                                        .map(column -> terms.stream()
                                                .filter(term -> term.equation() == equation
                                                        && column(term).equals(column))
                                                .map(TermTables::cell)
                                                .findFirst()
                                                .orElse("")))
                        .toList())
                .toList();
        return new Table(Stream.concat(Stream.of("equation"), columns.stream()).toList(), 1, rows);
    }

    static Set<String> alarms(List<Term> terms) {
        return terms.stream().filter(Term::isWrong).map(TermTables::cell).collect(Collectors.toSet());
    }

    private static String column(Term term) {
        return term.kind().label().replace('-', ' ')
                + term.axis().map(axis -> " " + axis.label()).orElse("");
    }

    /** Beside a term of a wrong form, the others of its equation cannot be measured. */
    private static String cell(Term term) {
        String number =
                Double.isNaN(term.measured()) ? "?" : Numbers.fixed(Math.rint(1000 * term.measured()) / 1000 + 0.0, 3);
        return (term.expected() == 0 ? "(" + number + ")" : number) + (term.isWrong() ? WRONG : "");
    }
}
