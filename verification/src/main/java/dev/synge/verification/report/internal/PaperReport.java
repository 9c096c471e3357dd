package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import dev.synge.verification.Version;
import dev.synge.verification.report.internal.paper.Claim;
import dev.synge.verification.report.internal.paper.PaperRuns;
import dev.synge.verification.report.internal.paper.PrintedColumn;
import dev.synge.verification.report.internal.paper.TableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The paper, recomputed.
 *
 * @param entries its tables
 * @param claims its claims
 */
public record PaperReport(List<TableEntry> entries, List<Claim> claims) {
    /** Returns the tables and claims, for the terminal. */
    public String text() {
        StringBuilder out = new StringBuilder("Table 1\n" + table(1).text() + "\nTable 2\n" + table(2).text());
        claims.forEach(claim -> out.append('\n')
                .append(finding(claim))
                .append('\n')
                .append(evidence(claim).text()));
        return out.toString();
    }

    /** Returns the page, with every figure; it computes the runs that are not there yet. */
    public String html(PaperRuns runs) {
        Page page = new Page("Chen, Kuang and Tang (2020), recomputed")
                .paragraph("Every table and figure of arXiv:2011.00820, computed by Synge " + Version.number() + ".");
        if (runs.isQuick()) {
            page.note(
                    "This is the quick form: its 2D grids are coarser than the paper's, so Table 2 is cut short, and the jet's claim is not tested at its own size.");
        }
        page.contents().heading("The claims");
        for (Claim claim : claims) {
            boolean inPart = !claim.holds() && claim.rows().stream().anyMatch(Claim.Row::supports);
            (inPart ? page.note(finding(claim)) : page.verdict(claim.holds(), finding(claim)))
                    .paragraph(claim.test())
                    .table(evidence(claim), Set.of("no"));
        }
        page.heading("Table 1: L1 error of rho in sine-1d")
                .paragraph(
                        "The printed orders are worked out from the printed errors. "
                                + "The paper does not define its KFVS and BGK-type schemes; ours are the readings that come closest.")
                .table(table(1));
        page.heading("Table 2: errors of rho in sine-2d, by sBGK").table(table(2));
        new PaperFigures(runs, page).addAll();
        return page.html();
    }

    private static String finding(Claim claim) {
        long supporting = claim.rows().stream().filter(Claim.Row::supports).count();
        String word = claim.holds()
                ? "Confirmed: "
                : supporting == 0
                        ? "Not confirmed: "
                        : "Confirmed in " + supporting + " of " + claim.rows().size() + " tests: ";
        return word + claim.statement();
    }

    private static Table evidence(Claim claim) {
        List<List<String>> rows = claim.rows().stream()
                .map(row -> around(
                        row.subject(),
                        row.values().stream()
                                .map(value -> Numbers.significant(value, 3))
                                .toList(),
                        row.supports() ? "yes" : "no"))
                .toList();
        return new Table(around("", claim.measures(), "agrees"), 1, rows);
    }

    private static List<String> around(String first, List<String> middle, String last) {
        return Stream.of(List.of(first), middle, List.of(last))
                .flatMap(List::stream)
                .toList();
    }

    private Table table(int number) {
        List<List<String>> rows = new ArrayList<>();
        for (int k = 0; k < entries.size(); k++) {
            TableEntry entry = entries.get(k);
            PrintedColumn column = entry.column();
            if (column.table() == number) {
                boolean first = k == 0 || !entries.get(k - 1).column().equals(column);
                TableEntry before = first ? entry : entries.get(k - 1);
                String name = number == 1
                        ? column.scheme()
                        : (column.maximumNorm() ? "Linf, limiter " : "L1, limiter ")
                                + column.limiter().label();
                rows.add(List.of(
                        first ? name : "",
                        Integer.toString(entry.cells()),
                        Numbers.scientific(entry.ours()),
                        Numbers.scientific(entry.printed()),
                        Numbers.percent(entry.deviation()),
                        first ? "-" : Numbers.fixed(Math.log(before.ours() / entry.ours()) / Math.log(2), 2),
                        first ? "-" : Numbers.fixed(Math.log(before.printed() / entry.printed()) / Math.log(2), 2)));
            }
        }
        return new Table(
                List.of("column", "cells", "ours", "printed", "deviation", "our order", "printed order"), 1, rows);
    }
}
