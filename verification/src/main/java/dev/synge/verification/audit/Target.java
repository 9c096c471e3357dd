package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.Set;

/**
 * What the battery must know of a code.
 *
 * @param gasTable the text of a {@code [gas]} table; it may be empty where no program will read the case
 * @param ways its other commands
 * @param pairedEnds the axes for which it is told only one boundary
 */
record Target(Claims claims, String gasTable, List<Way> ways, Set<Direction> pairedEnds) {
    static Target of(Claims claims) {
        return new Target(claims, "", List.of(), Set.of());
    }

    Target with(Claims.Range range) {
        return new Target(claims.withRange(range), gasTable, ways, pairedEnds);
    }

    List<Way> waysFor(Entry entry) {
        return ways.stream()
                .filter(way -> entry.comparesRuns() && way.isRestart() == (entry.method() == Entry.Method.RESTART))
                .toList();
    }
}
