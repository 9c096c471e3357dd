package dev.synge.verification.internal.readers;

import dev.synge.solver.Axis;
import dev.synge.verification.InputException;
import dev.synge.verification.problem.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Matches the coordinates in a file with equal cells on a range, and says what is wrong if they do not match. */
final class AxisFit {
    private static final int MOST_GHOSTS = 8;

    /** A share of a cell; beyond it, a misplaced centre would show as an error of the scheme. */
    private static final double SLACK = 1e-3;

    private final String file;
    private final String name;
    private final Interval range;
    private final double[] points;
    private final double resolution;

    AxisFit(String file, String name, Column column, Interval range) {
        this.file = file;
        this.name = name;
        this.range = range;
        resolution = column.resolution(Math.max(Math.abs(range.min()), Math.abs(range.max())) * (1 - 1e-9));
        points = merged(column.distinct(), 1e-9 * range.length());
    }

    /** Returns the axis whose centres are the points, without any ghost cells. */
    Axis fit(List<String> notes) {
        int count = points.length;
        Axis plain = new Axis(range.min(), range.max(), count);
        if (matches(plain, 0)) {
            return plain;
        }
        for (int ghosts = 1; ghosts <= MOST_GHOSTS && count - 2 * ghosts > ghosts; ghosts++) {
            Axis inner = new Axis(range.min(), range.max(), count - 2 * ghosts);
            if (matches(inner, ghosts)) {
                notes.add(file + " has " + ghosts + " ghost cells at each end of " + name + ", which are left out.");
                return inner;
            }
        }
        for (int intervals = Math.max(1, count - 1); intervals <= count; intervals++) {
            double half = range.length() / intervals / 2;
            Axis nodes = new Axis(range.min() - half, range.min() + (2 * count - 1) * half, count);
            if (matches(nodes, 0)) {
                notes.add(file + " has its points of " + name
                        + " on the cell faces, and is compared with the exact solution there.");
                return nodes;
            }
        }
        throw new InputException(file + ": " + mismatch());
    }

    private boolean matches(Axis axis, int ghosts) {
        double tolerance = Math.min(0.4 * axis.spacing(), SLACK * axis.spacing() + 0.6 * resolution);
        return IntStream.range(0, points.length)
                .allMatch(k -> Math.abs(points[k] - axis.centre(k - ghosts)) <= tolerance);
    }

    private String mismatch() {
        if (points.length < 2) {
            return "all cells have " + name + " = " + points[0] + ", but the problem's " + name + " runs over "
                    + text(range.min(), range.max());
        }
        double[] gaps = IntStream.range(1, points.length)
                .mapToDouble(k -> points[k] - points[k - 1])
                .toArray();
        double usual = Arrays.stream(gaps)
                .sorted()
                .skip((gaps.length - 1) / 2)
                .findFirst()
                .orElseThrow();
        double tolerance = Math.min(0.2 * usual, SLACK * usual + 2 * resolution);
        int[] odd = IntStream.range(0, gaps.length)
                .filter(k -> Math.abs(gaps[k] - usual) > tolerance)
                .toArray();
        boolean holes = odd.length <= gaps.length / 4
                && Arrays.stream(odd)
                        .allMatch(k ->
                                gaps[k] > 1.9 * usual && Math.abs(gaps[k] / usual - Math.rint(gaps[k] / usual)) < 0.2);
        if (odd.length > 0 && holes) {
            return "cells are missing for " + name + " in " + text(points[odd[0]], points[odd[0] + 1])
                    + "; is a block or a row absent?";
        }
        double low = points[0] - usual / 2;
        double high = points[points.length - 1] + usual / 2;
        if (odd.length > 0 || Math.abs(low - range.min()) + Math.abs(high - range.max()) < 0.1 * usual) {
            return "the cells along " + name + " are not of equal size: the mesh is refined or stretched, or " + name
                    + " has too few digits. Only uniform meshes are graded";
        }
        boolean inside = low > range.min() - usual && high < range.max() + usual;
        return "its cells cover " + name + " in " + text(Math.abs(low) < 0.05 * usual ? 0 : low, high)
                + ", but the problem's domain is " + text(range.min(), range.max())
                + (inside ? "; is a block or the end of the file missing?" : "; set [domain] in the case file");
    }

    private static double[] merged(double[] sorted, double tolerance) {
        return IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] - sorted[k - 1] > tolerance)
                .mapToDouble(k -> sorted[k])
                .toArray();
    }

    private static String text(double from, double to) {
        return "[" + (float) from + ", " + (float) to + "]";
    }
}
