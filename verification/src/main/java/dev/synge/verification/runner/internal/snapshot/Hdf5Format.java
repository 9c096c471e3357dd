package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Axis;
import dev.synge.solver.CollisionTime;
import dev.synge.solver.Conserved;
import dev.synge.solver.Evolution;
import dev.synge.solver.Grid;
import dev.synge.solver.Repairs;
import dev.synge.solver.State;
import dev.synge.verification.internal.io.AtomicFiles;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the HDF5 snapshots of docs/file-formats.md. */
final class Hdf5Format {
    static final int VERSION = 2;
    static final String VERSION_KEY = "synge_snapshot_format";
    static final List<String> PRIMITIVE = List.of("rho", "vx", "vy", "p");
    static final List<String> CONSERVED = List.of("D", "mx", "my", "E");
    static final String CHECKSUM = "checksum";

    private Hdf5Format() {}

    /** jHDF wants whole arrays, so it lays out the file with zeros, and the cells are then streamed into place. */
    static void write(Path file, Evolution simulation, Header header) {
        AtomicFiles.write(file, path -> {
            try {
                Files.deleteIfExists(path);
                layOut(path, header);
                fill(path, simulation);
            } catch (HdfException e) {
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
            }
        });
    }

    /** A polynomial hash of the conserved densities' bits, cut to what a double holds. */
    static final class Checksum {
        private long hash;

        void add(Conserved cell) {
            add(cell.mass());
            add(cell.momentumX());
            add(cell.momentumY());
            add(cell.energy());
        }

        double value() {
            return (double) (hash >>> 11);
        }

        private void add(double value) {
            hash = (Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
        }
    }

    private static void layOut(Path path, Header header) {
        Grid grid = header.setUp().grid();
        try (WritableHdfFile file = HdfFile.write(path)) {
            putHeader(file, header);
            double[][] zeros = new double[grid.y().cells()][];
            Arrays.fill(zeros, new double[grid.x().cells()]);
            Stream.concat(PRIMITIVE.stream(), CONSERVED.stream())
                    .forEach(name -> file.putDataset(name, grid.dimensions() == 1 ? zeros[0] : zeros));
            file.putDataset("x", centres(grid.x()));
            if (grid.dimensions() == 2) {
                file.putDataset("y", centres(grid.y()));
            }
            file.putDataset(CHECKSUM, new double[1]);
        }
    }

    private static void putHeader(WritableHdfFile file, Header header) {
        RestartSignature setUp = header.setUp();
        Grid grid = setUp.grid();
        CollisionTime tau = setUp.numerics().collisionTime();
        Repairs repairs = header.repairs();
        Conserved means = header.initialMeans();
        file.putAttribute(VERSION_KEY, VERSION);
        header.labels().forEach(file::putAttribute);
        file.putAttribute("time", header.time());
        file.putAttribute("every", header.every());
        file.putAttribute("steps", header.steps());
        file.putAttribute(
                "cells", grid.shape().stream().mapToInt(Integer::intValue).toArray());
        file.putAttribute(
                "domain",
                Arrays.copyOf(
                        new double[] {
                            grid.x().min(),
                            grid.x().max(),
                            grid.y().min(),
                            grid.y().max()
                        },
                        2 * grid.dimensions()));
        file.putAttribute("boundaries", setUp.boundaries());
        file.putAttribute("cfl", setUp.numerics().cfl());
        file.putAttribute("collision_time", new double[] {tau.c1(), tau.alpha1(), tau.c2(), tau.alpha2()});
        file.putAttribute(
                "signature",
                setUp.signature().stream().mapToDouble(Double::doubleValue).toArray());
        file.putAttribute(
                "initial_means", new double[] {means.mass(), means.momentumX(), means.momentumY(), means.energy()});
        file.putAttribute("repairs", new long[] {
            repairs.droppedSlopes(),
            repairs.freeStreamingFaces(),
            repairs.firstOrderCells(),
            repairs.nudgedCells(),
            repairs.halvedSteps()
        });
    }

    private static double[] centres(Axis axis) {
        return IntStream.range(0, axis.cells()).mapToDouble(axis::centre).toArray();
    }

    private static void fill(Path path, Evolution simulation) throws IOException {
        long[] offsets;
        long checksumOffset;
        ByteOrder order;
        try (HdfFile file = new HdfFile(path)) {
            ToLongFunction<String> address = name -> ((ContiguousDataset) file.getDatasetByPath(name)).getDataAddress();
            offsets = Stream.concat(PRIMITIVE.stream(), CONSERVED.stream())
                    .mapToLong(address)
                    .toArray();
            checksumOffset = address.applyAsLong(CHECKSUM);
            order = ((OrderedDataType) file.getDatasetByPath(CHECKSUM).getDataType()).getByteOrder();
        }
        Checksum checksum = new Checksum();
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            Planes.write(channel, offsets, order, simulation.grid(), (i, j, values) -> {
                State state = simulation.state(i, j);
                Conserved cell = simulation.conserved(i, j);
                values[0] = state.rho();
                values[1] = state.vx();
                values[2] = state.vy();
                values[3] = state.p();
                values[4] = cell.mass();
                values[5] = cell.momentumX();
                values[6] = cell.momentumY();
                values[7] = cell.energy();
                checksum.add(cell);
            });
            Planes.writeAt(
                    channel,
                    ByteBuffer.allocate(8)
                            .order(order)
                            .putDouble(checksum.value())
                            .flip(),
                    checksumOffset);
        }
    }
}
