package dev.synge.verification.internal.snapshot;

import dev.synge.solver.Evolution;
import dev.synge.verification.study.Solution;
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
        switch (this) {
            case CSV -> {
                List<String> comments = new ArrayList<>();
                header.labels().forEach((key, value) -> comments.add(key + " = " + value));
                comments.add("time = " + header.time());
                CsvFormat.write(file, Solution.of(simulation), comments);
            }
            case VTK -> VtkFormat.write(file, Solution.of(simulation), header.labels());
            case HDF5 -> Hdf5Format.write(file, simulation, header);
        }
    }
}
