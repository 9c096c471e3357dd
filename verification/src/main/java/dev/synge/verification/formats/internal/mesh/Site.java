package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A snapshot's name and the space that it must fill.
 *
 * @param source its file, for messages
 * @param domain the problem's domain
 * @param geometry the coordinates that it is in
 * @param stated the axes whose range the case gives
 * @param varying the axes along which the exact flow varies
 * @param moving whether the cells may have drifted along those
 * @param notes takes what is noticed
 * @param uneven takes an axis across a line or a slice, if the cells are not all at one place on it
 */
public record Site(
        String source,
        Box domain,
        Geometry geometry,
        Set<Direction> stated,
        Set<Direction> varying,
        boolean moving,
        Consumer<String> notes,
        Consumer<Direction> uneven) {
    /**
     * Marks the error for a line or a slice that cannot show the flow. Such a file is skipped if there are whole meshes
     * too.
     */
    public static final class CutAcross extends Exception {
        private static final long serialVersionUID = 1;

        CutAcross() {}
    }

    /** Whether the cells may have left their places along an axis. */
    boolean drifts(Direction axis) {
        return moving && (varying.contains(axis) || (varying.isEmpty() && axis == Direction.X));
    }

    /** Refuses cells that have drifted out of the domain altogether. */
    void requireOverlap(Direction axis, double from, double to) {
        if (from >= high(axis) || to <= low(axis)) {
            throw complaint("its cells cover " + axis.label() + " in " + range(from, to)
                    + ", which is outside the problem's domain; set [domain] in the case file");
        }
    }

    double low(Direction axis) {
        return domain.low().along(axis);
    }

    double high(Direction axis) {
        return domain.high().along(axis);
    }

    /** Returns the same site, with its notes going elsewhere. */
    public Site noting(Consumer<String> other) {
        return new Site(source, domain, geometry, stated, varying, moving, other, uneven);
    }

    InputException complaint(String text) {
        return new InputException(source + ": " + text);
    }

    void noteGhosts(int count, Direction axis) {
        notes.accept(
                source + " has " + count + " ghost cells at each end of " + axis.label() + ", which are left out.");
    }

    /** Refuses files that have cells along none of the axes that matter. */
    void requireFlowAlong(List<Direction> active) {
        if (active.isEmpty()) {
            throw new InputException(source + " has only one cell");
        }
        if (!varying.isEmpty() && Collections.disjoint(active, varying)) {
            throw new InputException(
                    source + " has cells along " + labels(active) + " only, but the problem varies along "
                            + labels(varying)
                            + (active.size() == 1 && varying.size() == 1
                                    ? advice(active.get(0))
                                    : "; write a line or a slice along the flow"),
                    new CutAcross());
        }
    }

    /** Returns the advice for a flow that lies along an axis. */
    public static String advice(Direction axis) {
        return axis == Direction.X
                ? "; if the run lies along x, leave out --along or set the case's direction to x"
                : "; if the run lies along " + axis.label() + ", give --along " + axis.label();
    }

    /** Returns a complaint about an axis, with other advice if the files' centres span the problem's range along another. */
    InputException advised(InputException complaint, Map<Direction, double[]> centreRanges) {
        Direction wanted = varying.stream().findFirst().orElse(Direction.X);
        Predicate<Direction> fits = axis -> centreRanges.containsKey(axis)
                && Math.abs(centreRanges.get(axis)[0] - low(wanted))
                                + Math.abs(centreRanges.get(axis)[1] - high(wanted))
                        < 0.15 * domain.length(wanted);
        return Direction.ALL.stream()
                .filter(axis -> varying.size() == 1 && !fits.test(wanted) && fits.test(axis))
                .findFirst()
                .map(axis -> new InputException(
                        String.valueOf(complaint.getMessage()).replaceFirst(";[^;]*$", "") + advice(axis), complaint))
                .orElse(complaint);
    }

    /** Returns the one cell across a line or a slice, whose cells have coordinates from {@code least} to {@code most}, or NaN. */
    Span across(Direction axis, double least, double most) {
        if (least < most) {
            uneven.accept(axis);
        }
        if (!varying.contains(axis)) {
            return Span.equal(low(axis), high(axis), 1, 0, 1);
        }
        if (Double.isNaN(least)) {
            throw new InputException(
                    source + " has no " + axis.label() + ", but the problem varies along " + axis.label()
                            + "; write the whole mesh, or a slice in a format that stores its place, such as athdf, AthenaK's bin, or a table with a column "
                            + axis.label(),
                    new CutAcross());
        }
        if (stated.contains(axis) && !(least >= low(axis) && most <= high(axis))) {
            throw complaint("its cells have " + axis.label() + " = " + (float) (least < low(axis) ? least : most)
                    + ", but the problem's " + axis.label() + " runs over " + range(low(axis), high(axis)));
        }
        notes.accept(source + " is a slice at " + axis.label()
                + (least == most ? " = " + (float) least : " in " + range(least, most))
                + ", and is compared with the exact solution there.");
        double half = domain.length(axis) / 2;
        return Span.equal((least + most) / 2 - half, (least + most) / 2 + half, 1, 0, 1);
    }

    InputException otherRange(Direction axis, double from, double to, double width) {
        boolean inside = from > low(axis) - width && to < high(axis) + width;
        return complaint("its cells cover " + axis.label() + " in "
                + range(Math.abs(from) < 0.05 * width ? 0 : from, to) + ", but the problem's domain is "
                + range(low(axis), high(axis))
                + (inside ? "; is a block or the end of the file missing?" : "; set [domain] in the case file")
                + (geometry.isCurved()
                        ? "; or are these the centroids of other coordinates than the case's?"
                        : axis == Direction.X ? "; if the cells move with the gas, give --moving-mesh" : ""));
    }

    static String range(double from, double to) {
        return "[" + (float) from + ", " + (float) to + "]";
    }

    static String labels(Collection<Direction> axes) {
        return axes.stream().sorted().map(Direction::label).collect(Collectors.joining(" and "));
    }

    /** Returns the number with the fewest digits within a distance of a rounded one. */
    static double plainest(double value, double distance) {
        if (Math.abs(value) <= distance) {
            return 0;
        }
        return IntStream.rangeClosed(1, 15)
                .mapToDouble(digits ->
                        new BigDecimal(value).round(new MathContext(digits)).doubleValue())
                .filter(plain -> Math.abs(plain - value) <= distance)
                .findFirst()
                .orElse(value);
    }

    /** Returns the mesh with these root cells along the active axes, and of which each axis covers a span. */
    Mesh mesh(
            Mesh.Kind kind,
            List<Direction> active,
            List<Span> whole,
            ToIntFunction<Direction> roots,
            long leaves,
            ToDoubleFunction<Direction> finest) {
        Box extent = new Box(
                Vector3.of(axis -> whole.get(axis.ordinal()).low()),
                Vector3.of(axis -> whole.get(axis.ordinal()).high()));
        return new Mesh(
                kind,
                extent,
                new Shape(active, active.stream().map(roots::applyAsInt).toList()),
                leaves,
                Vector3.of(axis -> active.contains(axis) ? finest.applyAsDouble(axis) : extent.length(axis)),
                geometry);
    }
}
