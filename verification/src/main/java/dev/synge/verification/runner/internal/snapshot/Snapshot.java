package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Axis;
import dev.synge.solver.CollisionTime;
import dev.synge.solver.Conserved;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Repairs;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.grading.Field;
import dev.synge.verification.internal.io.Hdf5Files;
import dev.synge.verification.problem.internal.SolverParts;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** An open HDF5 snapshot. It reads a band of rows at a time, so go through its cells row by row. */
public final class Snapshot implements AutoCloseable {
    private static final int BAND_CELLS = 1 << 16;

    private final Path path;
    private final HdfFile file;
    private final Header header;
    private final Map<String, Band> bands = new HashMap<>();

    private record Band(int firstRow, double[][] rows) {}

    private Snapshot(Path path, HdfFile file) {
        this.path = path;
        this.file = file;
        if (file.getAttribute(Hdf5Format.VERSION_KEY) == null) {
            throw new InputException(path + " is an HDF5 file, but not a Synge snapshot");
        }
        int version = attribute(Hdf5Format.VERSION_KEY, Integer.class);
        if (version > Hdf5Format.VERSION) {
            throw new InputException(path + " has snapshot format " + version
                    + ", from a newer Synge; this one reads up to format " + Hdf5Format.VERSION);
        }
        header = readHeader(version);
    }

    /**
     * Opens a snapshot and reads its header.
     *
     * @throws InputException if the file is missing, no snapshot, truncated, or of a newer format
     */
    public static Snapshot open(Path path) {
        HdfFile file = Hdf5Files.open(path);
        try {
            return new Snapshot(path, file);
        } catch (RuntimeException e) {
            file.close();
            throw Hdf5Files.damaged(path, e);
        }
    }

    /** Returns what it records beside its cells. */
    public Header header() {
        return header;
    }

    public Grid grid() {
        return header.setUp().grid();
    }

    public double time() {
        return header.time();
    }

    /** Returns one of the solver's fields in a cell. */
    public double value(Field field, int i, int j) {
        return value(field.label(), i, j);
    }

    /** Returns the conserved densities of a cell, from which a run goes on. */
    public Conserved conserved(int i, int j) {
        return new Conserved(value("D", i, j), value("mx", i, j), value("my", i, j), value("E", i, j));
    }

    /** Reads all conserved densities, and refuses the file if they are not the ones written. */
    public void verify() {
        Hdf5Format.Checksum checksum = new Hdf5Format.Checksum();
        for (int j = 0; j < grid().y().cells(); j++) {
            for (int i = 0; i < grid().x().cells(); i++) {
                checksum.add(conserved(i, j));
            }
        }
        try {
            if (((double[]) file.getDatasetByPath(Hdf5Format.CHECKSUM).getData())[0] != checksum.value()) {
                throw new InputException(path + " is damaged: its cells do not match their checksum");
            }
        } catch (RuntimeException e) {
            throw Hdf5Files.damaged(path, e);
        }
    }

    @Override
    public void close() {
        file.close();
    }

    private double value(String name, int i, int j) {
        Band band = bands.get(name);
        if (band == null || j < band.firstRow() || j >= band.firstRow() + band.rows().length) {
            band = readBand(name, Math.max(0, j - 1));
            bands.put(name, band);
        }
        return band.rows()[j - band.firstRow()][i];
    }

    private Band readBand(String name, int firstRow) {
        try {
            Dataset dataset = file.getDatasetByPath(name);
            List<Integer> shape = new ArrayList<>(grid().shape());
            Collections.reverse(shape);
            if (!Arrays.stream(dataset.getDimensions()).boxed().toList().equals(shape)) {
                throw new InputException(path + " is damaged: " + name + " does not have " + grid().label() + " cells");
            }
            if (grid().dimensions() == 1) {
                return new Band(0, new double[][] {(double[]) dataset.getData()});
            }
            int nx = grid().x().cells();
            int rows = Math.min(grid().y().cells() - firstRow, Math.max(4, BAND_CELLS / nx));
            return new Band(firstRow, (double[][]) dataset.getData(new long[] {firstRow, 0}, new int[] {rows, nx}));
        } catch (RuntimeException e) {
            throw Hdf5Files.damaged(path, e);
        }
    }

    /** Format 1 is from a solver that had only the Synge gas. */
    private Gas readGas(int version) {
        if (version == 1) {
            return Gas.SYNGE;
        }
        String name = attribute("gas", String.class);
        return Gases.named(
                name,
                name.equals(Gases.IDEAL)
                        ? OptionalDouble.of(Double.parseDouble(attribute("gamma", String.class)))
                        : OptionalDouble.empty());
    }

    private Header readHeader(int version) {
        int[] cells = attribute("cells", int[].class);
        double[] domain = attribute("domain", double[].class);
        Grid grid = cells.length == 1
                ? Grid.line(domain[0], domain[1], cells[0])
                : Grid.plane(new Axis(domain[0], domain[1], cells[0]), new Axis(domain[2], domain[3], cells[1]));
        double[] tau = attribute("collision_time", double[].class);
        Numerics numerics = new Numerics(
                Schemes.named(attribute("scheme", String.class))
                        .orElseGet(() -> foreignScheme(attribute("scheme", String.class))),
                SolverParts.limiter(attribute("limiter", String.class)),
                new CollisionTime(tau[0], tau[1], tau[2], tau[3]),
                attribute("cfl", Double.class));
        List<Double> signature =
                Arrays.stream(attribute("signature", double[].class)).boxed().toList();
        long[] repairs = attribute("repairs", long[].class);
        double[] means = attribute("initial_means", double[].class);
        return new Header(
                new RestartSignature(
                        attribute("problem", String.class),
                        readGas(version),
                        grid,
                        numerics,
                        attribute("boundaries", String.class),
                        signature),
                attribute("time", Double.class),
                attribute("every", Double.class),
                attribute("steps", Long.class),
                new Repairs(repairs[0], repairs[1], repairs[2], repairs[3], repairs[4]),
                new Conserved(means[0], means[1], means[2], means[3]));
    }

    /** A user's own flux is known here by its name alone. */
    private Scheme foreignScheme(String name) {
        return Scheme.of(name, (left, right) -> {
            throw new InputException(path + " was made with the scheme '" + name + "', which is not built in");
        });
    }

    private <T> T attribute(String name, Class<T> type) {
        Attribute attribute = file.getAttribute(name);
        if (attribute == null || !type.isInstance(attribute.getData())) {
            throw new InputException(
                    path + " is damaged: its attribute '" + name + "' is missing or of the wrong type");
        }
        return type.cast(attribute.getData());
    }
}
