package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Evolution;
import dev.synge.solver.Grid;
import dev.synge.solver.State;
import dev.synge.verification.grading.Field;
import dev.synge.verification.internal.io.AtomicFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.LongStream;

/** Writes VTK image data with raw cell values, and the collection file of a series. */
public final class VtkFormat {
    private VtkFormat() {}

    static void write(Path file, Evolution solution, Map<String, String> labels) {
        long bytes = 8 * solution.grid().cells();
        byte[] head = head(solution, labels, bytes).getBytes(StandardCharsets.US_ASCII);
        long[] offsets = LongStream.range(0, SolverCells.FIELDS.size())
                .map(k -> head.length + k * (8 + bytes) + 8)
                .toArray();
        AtomicFiles.write(file, path -> {
            try (FileChannel channel = FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                Planes.writeAt(channel, ByteBuffer.wrap(head), 0);
                for (long offset : offsets) {
                    Planes.writeAt(
                            channel,
                            ByteBuffer.allocate(8)
                                    .order(ByteOrder.LITTLE_ENDIAN)
                                    .putLong(bytes)
                                    .flip(),
                            offset - 8);
                }
                Planes.write(channel, offsets, ByteOrder.LITTLE_ENDIAN, solution.grid(), (i, j, values) -> {
                    State state = solution.state(i, j);
                    values[0] = state.rho();
                    values[1] = state.vx();
                    values[2] = state.vy();
                    values[3] = state.p();
                });
                byte[] tail = "\n  </AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.US_ASCII);
                Planes.writeAt(channel, ByteBuffer.wrap(tail), offsets[offsets.length - 1] + bytes);
            }
        });
    }

    /** Returns a .pvd file's text, from our own file names and their times. */
    public static String collection(Map<String, Double> timeByFile) {
        StringBuilder out = new StringBuilder(
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n");
        timeByFile.forEach(
                (name, time) -> out.append("    <DataSet timestep=\"" + time + "\" file=\"" + name + "\"/>\n"));
        return out + "  </Collection>\n</VTKFile>\n";
    }

    private static String head(Evolution solution, Map<String, String> labels, long bytes) {
        Grid grid = solution.grid();
        boolean plane = grid.dimensions() == 2;
        String extent = "0 " + grid.x().cells() + " 0 " + (plane ? grid.y().cells() : 0) + " 0 0";
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\"?>\n")
                .append(
                        "<VTKFile type=\"ImageData\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n")
                .append("  <ImageData WholeExtent=\"" + extent + "\" Origin=\""
                        + grid.x().min() + " " + (plane ? grid.y().min() : 0) + " 0\"")
                .append(" Spacing=\"" + grid.x().spacing() + " " + grid.y().spacing() + " 1\">\n    <FieldData>\n")
                .append("      <DataArray type=\"Float64\" Name=\"TimeValue\" NumberOfTuples=\"1\" format=\"ascii\">")
                .append(solution.time() + "</DataArray>\n");
        // VTK spells a string as the numbers of its bytes, so no text of the user's reaches the XML.
        labels.forEach((key, value) -> {
            out.append("      <Array type=\"String\" Name=\"" + key + "\" NumberOfTuples=\"1\" format=\"ascii\">");
            for (byte code : value.getBytes(StandardCharsets.UTF_8)) {
                out.append(code).append(' ');
            }
            out.append("0</Array>\n");
        });
        out.append("    </FieldData>\n    <Piece Extent=\"" + extent + "\">\n      <CellData Scalars=\"rho\">\n");
        for (Field variable : SolverCells.FIELDS) {
            out.append("        <DataArray type=\"Float64\" Name=\"" + variable.label()
                            + "\" format=\"appended\" offset=\"")
                    .append(SolverCells.FIELDS.indexOf(variable) * (8 + bytes) + "\"/>\n");
        }
        return out + "      </CellData>\n    </Piece>\n  </ImageData>\n  <AppendedData encoding=\"raw\">\n_";
    }
}
