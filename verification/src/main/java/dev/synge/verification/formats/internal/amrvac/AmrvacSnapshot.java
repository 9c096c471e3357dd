package dev.synge.verification.formats.internal.amrvac;

import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.internal.io.OpenFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A dat file of version 3 to 5: a header, the tree of blocks, and each leaf's doubles. It does not say whether the mesh is stretched. */
final class AmrvacSnapshot {
    private static final int NAME_LENGTH = 16;
    private static final int MOST_VARIABLES = 1000;
    private static final int MOST_LEVELS = 30;

    private static final Map<String, Geometry> GEOMETRIES = Map.of(
            "default",
            Geometry.CARTESIAN,
            "Cartesian",
            Geometry.CARTESIAN,
            "cylindrical",
            Geometry.AXISYMMETRIC,
            "polar",
            Geometry.CYLINDRICAL,
            "spherical",
            Geometry.SPHERICAL);

    private final Path file;
    private final Map<Integer, OptionalDouble> stretched;
    private final int fixedAxis;
    private final Cursor in;
    private final int version;
    private final int treeOffset;
    private final int variables;
    private final int dimensions;
    private final int leaves;
    private final int parents;
    private final double time;
    private final double[] corners;
    private final int[] rootCells;
    private final int[] blockCells;

    /** Reads the header; {@code fixedAxis} is the axis that a slice lacks, from 0, or -1. {@code stretched} has the ratio of neighbouring root cells along each stretched axis, if one is given. */
    AmrvacSnapshot(Path file, int fixedAxis, Map<Integer, OptionalDouble> stretched) throws IOException {
        this.file = file;
        this.stretched = stretched;
        this.fixedAxis = fixedAxis;
        in = new Cursor(file, 0, ByteOrder.LITTLE_ENDIAN);
        int[] head = in.int32(10);
        version = head[0];
        treeOffset = head[1];
        variables = head[3];
        dimensions = head[5];
        leaves = head[7];
        parents = head[8];
        time = in.real(Double.BYTES);
        corners = new double[2 * dimensions];
        for (int k = 0; k < corners.length; k++) {
            corners[k] = in.real(Double.BYTES);
        }
        rootCells = in.int32(dimensions);
        blockCells = in.int32(dimensions);
    }

    /** The file has no signature, so its first numbers must be likely ones. */
    static boolean begins(String start) {
        IntBuffer head = ByteBuffer.wrap(start.getBytes(StandardCharsets.ISO_8859_1))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        return head.remaining() >= 10
                && head.get(0) >= 3
                && head.get(0) <= 5
                && head.get(1) > 0
                && head.get(2) > head.get(1)
                && head.get(3) > 0
                && head.get(3) <= MOST_VARIABLES
                && head.get(5) > 0
                && head.get(5) <= head.get(4)
                && head.get(4) <= 3;
    }

    Dump dump() throws IOException {
        String geometry = "";
        if (version == 5) {
            in.int32(dimensions);
            geometry = name();
            in.int32();
        }
        List<String> names = new ArrayList<>();
        while (names.size() < variables) {
            names.add(name());
        }
        String physics = name();
        Dump dump = new Dump(file, names, this::blocks).at(time);
        int parameters = in.int32();
        OpenFiles.requireLength(file, parameters < 0 || parameters > MOST_VARIABLES ? -1 : 0);
        double[] values = new double[parameters];
        for (int k = 0; k < parameters; k++) {
            values[k] = in.real(Double.BYTES);
        }
        for (double value : values) {
            if (name().equals("gamma")) {
                dump.withGamma(value);
            }
        }
        Geometry known = GEOMETRIES.get(geometry.replaceFirst("_[123](\\.5|\\.75)?D$", ""));
        if (known != null) {
            dump.inGeometry(known);
        } else if (!geometry.isEmpty()) {
            return dump.refuseGeometry(geometry);
        }
        return physics.startsWith("sr")
                ? dump
                : dump.refuse("is of a run with the physics '" + physics + "', not srhd");
    }

    private String name() throws IOException {
        return Reading.shown(in.text(NAME_LENGTH).trim(), NAME_LENGTH);
    }

    private Cells blocks() throws IOException {
        OpenFiles.requireLength(
                file, leaves < 1 || parents < 0 ? -1 : treeOffset + 4.0 * parents + (16.0 + 4 * dimensions) * leaves);
        in.seek(treeOffset + 4L * leaves + 4L * parents);
        int[] levels = in.int32(leaves);
        int[] indices = in.int32(leaves * dimensions);
        long[] offsets = new long[leaves];
        for (int b = 0; b < leaves; b++) {
            offsets[b] = in.int64();
        }
        List<Block> blocks = new ArrayList<>();
        long end = in.position();
        for (int b = 0; b < leaves; b++) {
            if (offsets[b] < end || levels[b] < 1 || levels[b] > MOST_LEVELS) {
                throw Reading.damaged(file, "its tree does not fit its blocks");
            }
            in.seek(offsets[b]);
            int[] ghosts = in.int32(2 * dimensions);
            List<Coordinates> axes = new ArrayList<>();
            for (int a = 0; a < dimensions; a++) {
                axes.add(axis(a, levels[b], indices[b * dimensions + a] - 1).padded(ghosts[a], ghosts[dimensions + a]));
            }
            if (fixedAxis >= 0 && fixedAxis < dimensions) {
                axes.add(fixedAxis, Coordinates.NONE);
            }
            long start = in.position();
            long bytes = Math.multiplyExact(new Block(axes, k -> Values.of()).stored(), Double.BYTES);
            OpenFiles.requireLength(file, start + (double) bytes * variables);
            end = start + bytes * variables;
            blocks.add(new Block(axes, k -> Values.doubles(file, start + k * bytes, ByteOrder.LITTLE_ENDIAN))
                    .onLevel(levels[b] - 1));
        }
        return new Cells.Blocks(blocks);
    }

    /** Returns whether it was given a stretching that its ranges can have. */
    boolean knowsItsStretching() {
        return !stretched.isEmpty()
                && IntStream.range(0, dimensions)
                        .allMatch(a -> growth(a).stream().allMatch(growth -> growth > 0 && Double.isFinite(growth)));
    }

    /** Returns ln(ratio) times the root cells, on a stretched axis. By default the cells are equal in the logarithm. */
    private OptionalDouble growth(int a) {
        OptionalDouble ratio = stretched.get(fixedAxis >= 0 && a >= fixedAxis ? a + 1 : a);
        return ratio == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        ratio.isPresent()
                                ? rootCells[a] * Math.log(ratio.getAsDouble())
                                : Math.log(corners[dimensions + a] / corners[a]));
    }

    private Coordinates axis(int a, int level, int block) {
        double start = corners[a];
        double end = corners[dimensions + a];
        if (growth(a).isEmpty()) {
            double length = Math.scalb((end - start) * blockCells[a] / rootCells[a], 1 - level);
            double low = start + block * length;
            return Coordinates.between(low, low + length, blockCells[a], 1e-14 * (Math.abs(low) + length));
        }
        double growth = growth(a).getAsDouble();
        return Coordinates.faces(
                IntStream.rangeClosed(0, blockCells[a])
                        .mapToDouble(k -> Math.scalb(((double) block * blockCells[a] + k) / rootCells[a], 1 - level))
                        .map(share -> start + (end - start) * Math.expm1(growth * share) / Math.expm1(growth))
                        .toArray(),
                Rounding.DOUBLES);
    }
}
