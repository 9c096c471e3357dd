package dev.synge.verification.audit;

import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.internal.CsvTable;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The text of initial.csv. The last few are kept, since the runs of a problem often start from the same one. */
final class InitialTables {
    private static final int KEPT = 4;

    private record Key(Problem problem, Sampling values, Mesh mesh) {}

    private final Deque<Map.Entry<Key, byte[]>> recent = new ConcurrentLinkedDeque<>();

    byte[] of(Problem problem, Sampling values, Mesh mesh) {
        Key key = new Key(problem, values, mesh);
        return recent.stream()
                .filter(entry -> entry.getKey().equals(key))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> {
                    byte[] table = CsvTable.text(UniformCells.of(problem.gas(), problem.field(), values, mesh, 0))
                            .getBytes(StandardCharsets.US_ASCII);
                    recent.addFirst(Map.entry(key, table));
                    if (recent.size() > KEPT) {
                        recent.pollLast();
                    }
                    return table;
                });
    }
}
