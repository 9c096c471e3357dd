package dev.synge.verification.audit;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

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
                    byte[] table = text(UniformCells.of(problem.gas(), problem.field(), values, mesh, 0));
                    recent.addFirst(Map.entry(key, table));
                    if (recent.size() > KEPT) {
                        recent.pollLast();
                    }
                    return table;
                });
    }

    private static byte[] text(CellSource cells) {
        StringBuilder table = new StringBuilder("x,y,z,rho,vx,vy,vz,p\n");
        double[] last = new double[8];
        String[] lastText = Collections.nCopies(8, "0.0").toArray(String[]::new);
        cells.read(0, new CellBlock(), block -> {
            double[][] columns = Stream.concat(
                            Direction.ALL.stream().map(block::centre),
                            Field.ALL.stream().map(block::values))
                    .toArray(double[][]::new);
            for (int k = 0; k < block.size(); k++) {
                for (int column = 0; column < columns.length; column++) {
                    if (columns[column][k] != last[column]) {
                        last[column] = columns[column][k];
                        lastText[column] = NumberOutput.toString(last[column] + 0.0, true);
                    }
                    table.append(lastText[column]).append(column + 1 < columns.length ? ',' : '\n');
                }
            }
        });
        return table.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
