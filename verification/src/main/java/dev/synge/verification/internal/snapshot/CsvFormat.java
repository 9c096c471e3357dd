package dev.synge.verification.internal.snapshot;

import dev.synge.solver.Grid;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Variable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes {@code x,rho,vx,vy,p} (in 2D {@code x,y,...}, with x varying fastest), losing no digit. */
public final class CsvFormat {
    private CsvFormat() {}

    /** Writes a solution, after one {@code #} line for each comment. */
    public static void write(Path file, Solution solution, List<String> comments) {
        AtomicFiles.write(file, path -> {
            try (BufferedWriter out = Files.newBufferedWriter(path)) {
                for (String comment : comments) {
                    // A comma or a line break would start a cell, which a spreadsheet might take for a formula.
                    out.write("# " + comment.replaceAll("[\\p{Cntrl},;\"\\u2028\\u2029]", " ") + "\n");
                }
                writeCells(out, solution);
            }
        });
    }

    private static void writeCells(Writer out, Solution solution) throws IOException {
        Grid grid = solution.grid();
        Variable[] variables = Variable.values();
        out.write(grid.dimensions() == 1 ? "x,rho,vx,vy,p\n" : "x,y,rho,vx,vy,p\n");
        StringBuilder line = new StringBuilder();
        for (int j = 0; j < grid.y().cells(); j++) {
            String y = grid.dimensions() == 1 ? "" : "," + grid.y().centre(j);
            for (int i = 0; i < grid.x().cells(); i++) {
                line.setLength(0);
                line.append(grid.x().centre(i)).append(y);
                for (Variable variable : variables) {
                    line.append(',').append(solution.value(variable, i, j));
                }
                out.append(line.append('\n'));
            }
        }
    }
}
