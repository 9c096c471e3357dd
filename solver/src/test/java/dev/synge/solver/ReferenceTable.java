package dev.synge.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rows of a table in the test resources, by column name. */
public final class ReferenceTable {
    private ReferenceTable() {}

    public record Row(int line, Map<String, Double> values) {
        public double get(String column) {
            return Objects.requireNonNull(values.get(column), column);
        }

        @Override
        public String toString() {
            return "line " + line;
        }
    }

    public static List<Row> read(String name) {
        try (InputStream in = ReferenceTable.class.getResourceAsStream("/reference/" + name)) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            String[] columns = lines.get(0).split(",");
            List<Row> rows = new ArrayList<>();
            for (int line = 1; line < lines.size(); line++) {
                String[] cells = lines.get(line).split(",");
                Map<String, Double> values = new HashMap<>();
                for (int k = 0; k < columns.length; k++) {
                    values.put(columns[k], Double.valueOf(cells[k]));
                }
                rows.add(new Row(line + 1, values));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
