package dev.synge.verification.formats.internal.pluto;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.text.Lines;
import dev.synge.verification.formats.internal.text.NumberText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What grid.out says.
 *
 * @param geometry its name; empty if the file has none
 * @param axes the cells along x, y and z
 */
record PlutoGrid(String geometry, List<Coordinates> axes) {
    private static final Map<String, Geometry> GEOMETRIES = Map.of(
            "CARTESIAN",
            Geometry.CARTESIAN,
            "CYLINDRICAL",
            Geometry.AXISYMMETRIC,
            "POLAR",
            Geometry.CYLINDRICAL,
            "SPHERICAL",
            Geometry.SPHERICAL);
    private static final Rounding PRINTED = new Rounding(Rounding.Kind.DIGITS, 13, -400);

    /** After comments, each axis has a count, and then rows of an index and two faces. */
    static PlutoGrid read(Path file) throws IOException {
        String geometry = "";
        int dimensions = 0;
        List<List<double[]>> axes = new ArrayList<>();
        List<Double> counts = new ArrayList<>();
        List<List<String>> lines = Lines.words(file);
        for (int line = 0; line < lines.size(); line++) {
            String text = String.join(" ", lines.get(line));
            geometry = text.matches("# ?GEOMETRY: ?\\w+") ? text.replaceFirst(".*: ?", "") : geometry;
            dimensions = text.matches("# ?DIMENSIONS: ?\\d") ? text.charAt(text.length() - 1) - '0' : dimensions;
            double[] numbers = lines.get(line).stream()
                    .takeWhile(word -> !word.startsWith("#"))
                    .mapToDouble(word -> NumberText.parse(word).orElse(Double.NaN))
                    .toArray();
            if (numbers.length == 1 && numbers[0] >= 1) {
                axes.add(new ArrayList<>());
                counts.add(numbers[0]);
            } else if (numbers.length == 3
                    && !axes.isEmpty()
                    && numbers[2] >= numbers[1]
                    && follows(axes.get(axes.size() - 1), numbers)) {
                axes.get(axes.size() - 1).add(numbers);
            } else if (numbers.length > 0) {
                throw new InputException(
                        file + ":" + (line + 1) + ": expected a count, or an index and the faces of the next cell");
            }
        }
        if (axes.size() != 3 || IntStream.range(0, 3).anyMatch(a -> axes.get(a).size() != counts.get(a))) {
            throw Reading.damaged(file, "it does not describe 3 axes, each with the cells that it counts");
        }
        int used = dimensions;
        return new PlutoGrid(
                geometry,
                IntStream.range(0, 3)
                        .mapToObj(a -> a >= used && axes.get(a).size() == 1
                                ? Coordinates.NONE
                                : Coordinates.faces(
                                        DoubleStream.concat(
                                                        DoubleStream.of(
                                                                axes.get(a).get(0)[1]),
                                                        axes.get(a).stream().mapToDouble(row -> row[2]))
                                                .toArray(),
                                        PRINTED))
                        .toList());
    }

    private static boolean follows(List<double[]> rows, double[] row) {
        return rows.isEmpty() || Math.abs(rows.get(rows.size() - 1)[2] - row[1]) <= 1e-3 * (row[2] - row[1]);
    }

    /** Tells a dump its geometry. */
    void describe(Dump dump) {
        Geometry known = GEOMETRIES.get(geometry);
        if (known != null) {
            dump.inGeometry(known);
        } else if (!geometry.isEmpty()) {
            dump.refuseGeometry(geometry);
        }
    }

    /** Returns whether files for pictures have the Cartesian positions of its corners, in place of its coordinates. */
    boolean hasAngles() {
        return geometry.matches("POLAR|SPHERICAL");
    }

    int[] counts() {
        return axes.stream().mapToInt(Coordinates::count).toArray();
    }

    /**
     * Returns these axes if they agree with a file's axes, which have fewer digits. Otherwise it returns the file's.
     */
    List<Coordinates> refine(List<Coordinates> own) {
        boolean same = IntStream.range(0, own.size())
                .allMatch(a -> own.get(a).count() == axes.get(a).count()
                        && (own.get(a).count() == 1
                                || IntStream.range(0, own.get(a).count())
                                        .allMatch(k -> Math.abs(own.get(a).centre(k)
                                                        - axes.get(a).centre(k))
                                                <= 3 * own.get(a).error() + 1e-12)));
        return same ? axes : own;
    }
}
