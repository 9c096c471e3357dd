package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Evolution;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.LaidCells;
import dev.synge.verification.problem.internal.CsvTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The formats of snapshots. */
public enum Format {
    /** Text, for any tool. */
    CSV("csv"),
    /** VTK image data, for ParaView and VisIt. */
    VTK("vti"),
    /** HDF5, the one that restarts. */
    HDF5("h5");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /** Returns the name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the ending of its files, without the dot. */
    public String extension() {
        return extension;
    }

    /** Writes a simulation's present state, whole or not at all. */
    public void write(Path file, Evolution simulation, Header header) {
        write(file, simulation, header, Direction.X);
    }

    /** Writes it likewise; a 1D table may be laid along another axis. */
    public void write(Path file, Evolution simulation, Header header, Direction along) {
        switch (this) {
            case CSV -> {
                List<String> comments = new ArrayList<>();
                header.labels().forEach((key, value) -> comments.add(key + " = " + value));
                comments.add("time = " + header.time());
                CellSource cells = SolverCells.of(simulation);
                if (along == Direction.X) {
                    CsvTable.write(file, cells, cells.mesh().shape().axes(), SolverCells.FIELDS, comments, share -> {});
                } else {
                    CsvTable.write(
                            file,
                            new LaidCells(cells, along),
                            Direction.ALL.subList(0, along.ordinal() + 1),
                            Field.ALL,
                            comments,
                            share -> {});
                }
            }
            case VTK -> VtkFormat.write(file, simulation, header.labels());
            case HDF5 -> Hdf5Format.write(file, simulation, header);
        }
    }
}
