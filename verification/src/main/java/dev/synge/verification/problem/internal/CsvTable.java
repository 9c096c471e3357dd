package dev.synge.verification.problem.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.internal.io.AtomicFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes cells as {@code x,rho,vx,vy,p}, with y, z and vz where they are needed, losing no digit. */
public final class CsvTable {
    private CsvTable() {}

    /**
     * Writes a source whole or not at all, after one {@code #} line for each comment.
     *
     * @param progress is told the fraction done; what it throws ends the work, and leaves no file
     */
    public static void write(
            Path file,
            CellSource cells,
            List<Direction> axes,
            List<Field> fields,
            List<String> comments,
            DoubleConsumer progress) {
        AtomicFiles.write(file, path -> {
            try (BufferedWriter out = Files.newBufferedWriter(path)) {
                for (String comment : comments) {
                    // A comma or a line break would start a cell, which a spreadsheet might take for a formula.
                    out.write("# " + comment.replaceAll("[\\p{Cntrl},;\"\\u2028\\u2029]", " ") + "\n");
                }

                writeRows(out, cells, axes, fields, progress);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    /** Returns the header and the rows, with every axis and field. */
    public static String text(CellSource cells) {
        StringBuilder table = new StringBuilder();
        writeRows(table, cells, Direction.ALL, Field.ALL, share -> {});
        return table.toString();
    }

    private static void writeRows(
            Appendable out, CellSource cells, List<Direction> axes, List<Field> fields, DoubleConsumer progress) {
        CellBlock block = new CellBlock();
        double[][] columns = Stream.concat(
                        axes.stream().map(block::centre), fields.stream().map(block::values))
                .toArray(double[][]::new);
        double[] last = new double[columns.length];
        String[] lastText = new String[columns.length];
        Arrays.fill(lastText, Double.toString(0));
        StringBuilder rows = new StringBuilder(Stream.concat(
                        axes.stream().map(Direction::label), fields.stream().map(Field::label))
                .collect(Collectors.joining(",", "", "\n")));
        long[] written = {0};
        for (int part = 0; part < cells.parts(); part++) {
            cells.read(part, block, filled -> {
                for (int k = 0; k < filled.size(); k++) {
                    for (int column = 0; column < columns.length; column++) {
                        // Printing takes most of the time: many columns repeat the row above, and JDK 17's own printer
                        // is
                        // slow.
                        if (Double.compare(columns[column][k], last[column]) != 0) {
                            last[column] = columns[column][k];
                            lastText[column] = NumberOutput.toString(last[column], true);
                        }
                        rows.append(lastText[column]).append(column + 1 < columns.length ? ',' : '\n');
                    }
                }
                try {
                    out.append(rows);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                rows.setLength(0);
                written[0] += filled.size();
                progress.accept((double) written[0] / cells.mesh().leafCells());
            });
        }
    }
}
