package dev.synge.verification.problem;

import dev.synge.solver.Axis;
import dev.synge.solver.Boundaries;
import dev.synge.solver.Grid;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Shape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a problem lives.
 *
 * @param x the range of x
 * @param y the range of y; empty in 1D
 * @param left the side at the lower end of x
 * @param right the side at the upper end of x
 * @param bottom the side at the lower end of y; ignored in 1D
 * @param top the side at the upper end of y; ignored in 1D
 * @param z the range of z; empty in 1D and 2D
 * @param back the side at the lower end of z; ignored without it
 * @param front the side at the upper end of z; ignored without it
 * @param free the axes whose range was not given, and along which the flow is uniform: files may have any extent there
 * @param geometry the coordinates that x, y and z stand for
 */
public record Domain(
        Interval x,
        Optional<Interval> y,
        Side left,
        Side right,
        Side bottom,
        Side top,
        Optional<Interval> z,
        Side back,
        Side front,
        Set<Direction> free,
        Geometry geometry) {
    /** The unit interval with outflow at both ends. */
    public static final Domain UNIT = uniform(new Interval(0, 1), Optional.empty(), Side.Kind.OUTFLOW);

    private static final Pattern COUNTS = Pattern.compile("0*[1-9]\\d{0,8}(?:\\s*[xX]\\s*0*[1-9]\\d{0,8}){0,2}");

    /** Refuses a periodic side opposite one that is not, z without y, and ranges or sides that the geometry cannot have. */
    public Domain {
        if (isPeriodic(left) != isPeriodic(right)
                || isPeriodic(bottom) != isPeriodic(top)
                || isPeriodic(back) != isPeriodic(front)) {
            throw new InputException("a periodic side needs a periodic side opposite it");
        }
        if (z.isPresent() && y.isEmpty()) {
            throw new InputException("a domain with z needs y");
        }
        free = Set.copyOf(free);
        CoordinateRanges.check(geometry, Direction.X, x, left, right);
        y.ifPresent(range -> CoordinateRanges.check(geometry, Direction.Y, range, bottom, top));
        z.ifPresent(range -> CoordinateRanges.check(geometry, Direction.Z, range, back, front));
    }

    /** Creates a Cartesian domain. */
    public Domain(
            Interval x,
            Optional<Interval> y,
            Side left,
            Side right,
            Side bottom,
            Side top,
            Optional<Interval> z,
            Side back,
            Side front,
            Set<Direction> free) {
        this(x, y, left, right, bottom, top, z, back, front, free, Geometry.CARTESIAN);
    }

    /** Creates a domain in 1D or 2D. */
    public Domain(Interval x, Optional<Interval> y, Side left, Side right, Side bottom, Side top) {
        this(
                x,
                y,
                left,
                right,
                bottom,
                top,
                Optional.empty(),
                Side.of(Side.Kind.PERIODIC),
                Side.of(Side.Kind.PERIODIC),
                Set.of());
    }

    /** Returns a domain with the same kind of boundary on every side. */
    public static Domain uniform(Interval x, Optional<Interval> y, Side.Kind kind) {
        return new Domain(x, y, Side.of(kind), Side.of(kind), Side.of(kind), Side.of(kind));
    }

    /** Returns 1, 2 or 3. */
    public int dimensions() {
        return z.isPresent() ? 3 : y.isPresent() ? 2 : 1;
    }

    /** Returns x, y and z, as far as it has them. */
    public List<Direction> axes() {
        return Direction.ALL.subList(0, dimensions());
    }

    /** Returns the axes whose range the case gives. */
    public List<Direction> statedAxes() {
        return axes().stream().filter(axis -> !free.contains(axis)).toList();
    }

    /** Returns the range of a coordinate; of one that it lacks, its {@linkplain Geometry#unusedRanges unused range}. */
    public Interval range(Direction axis) {
        return (axis == Direction.X ? Optional.of(x) : axis == Direction.Y ? y : z)
                .orElseGet(() -> CoordinateRanges.unused(geometry, axis));
    }

    /** Returns all three ranges. */
    public Box box() {
        return new Box(
                Vector3.of(axis -> range(axis).min()),
                Vector3.of(axis -> range(axis).max()));
    }

    /** Returns one side; along an axis that it lacks, a periodic one. */
    public Side side(Direction axis, boolean upper) {
        if (!axes().contains(axis)) {
            return Side.of(Side.Kind.PERIODIC);
        }
        return List.of(left, right, bottom, top, back, front).get(2 * axis.ordinal() + (upper ? 1 : 0));
    }

    /** Returns the cells with the given count along the first stated axis, as near to cubes as can be; a free axis gets one. */
    public Shape shape(int cells) {
        double length = length(statedAxes().get(0));
        return new Shape(
                axes(),
                axes().stream()
                        .map(axis -> free.contains(axis)
                                ? 1
                                : (int) Math.max(1, Math.min(1e9, Math.rint(cells * length(axis) / length))))
                        .toList());
    }

    /** Returns the cells that users write as {@code 400}, {@code 600x350} or {@code 64x48x32}. */
    public Shape shape(String cells) {
        if (!COUNTS.matcher(cells.strip()).matches()) {
            throw new InputException("'" + cells + "' is not a number of cells, such as 400, 600x350 or 64x48x32");
        }
        Integer[] counts = Stream.of(cells.split("[xX]"))
                .map(count -> Integer.valueOf(count.strip()))
                .toArray(Integer[]::new);
        return counts.length == 1 ? shape(counts[0]) : fitting(Shape.of(counts));
    }

    /** Returns the same ranges in another geometry. A side that comes to lie on the axis becomes the axis, and one that leaves it a wall. */
    public Domain in(Geometry other) {
        BiFunction<Direction, Boolean, Side> side = (axis, upper) ->
                axes().contains(axis) && other.coordinate(axis).isOnAxis(end(axis, upper)) && !isPeriodic(axis)
                        ? Side.AXIS
                        : new Side(side(axis, upper).kind(), side(axis, upper).inflow());
        return other == geometry
                ? this
                : new Domain(
                        x,
                        y,
                        side.apply(Direction.X, false),
                        side.apply(Direction.X, true),
                        side.apply(Direction.Y, false),
                        side.apply(Direction.Y, true),
                        z,
                        side.apply(Direction.Z, false),
                        side.apply(Direction.Z, true),
                        free,
                        other);
    }

    /** Returns the mesh of equal cells. */
    public Mesh mesh(Shape shape) {
        return Mesh.uniform(box(), shape).in(geometry);
    }

    /** Returns the solver's grid with the given cells along x; in 2D its cells are as square as can be. */
    public Grid grid(int cellsX) {
        return y.isEmpty()
                ? Grid.line(x.min(), x.max(), cellsX)
                : grid(shape(new Axis(x.min(), x.max(), cellsX).cells()));
    }

    /** Returns the solver's 2D grid with the given cells. */
    public Grid grid(int cellsX, int cellsY) {
        return grid(fitting(Shape.of(cellsX, cellsY)));
    }

    /** Returns the solver's grid that users write as {@code 400} or {@code 600x350}. */
    public Grid grid(String cells) {
        return grid(shape(cells));
    }

    /**
     * Returns the solver's grid.
     *
     * @throws InputException in 3D
     */
    public Grid grid(Shape shape) {
        requireSolvable();
        return plane(shape);
    }

    /** Returns the boundaries as the solver takes them. */
    public Boundaries boundaries() {
        requireCartesian();
        requireSolvable();
        return new Boundaries(left.boundary(), right.boundary(), bottom.boundary(), top.boundary());
    }

    /** Returns the grid of x and y, whatever z does. */
    Grid plane(Shape shape) {
        return y.map(height -> Grid.plane(
                        new Axis(x.min(), x.max(), shape.along(Direction.X)),
                        new Axis(height.min(), height.max(), shape.along(Direction.Y))))
                .orElseGet(() -> Grid.line(x.min(), x.max(), shape.along(Direction.X)));
    }

    /** Returns this 1D domain laid along y or z. The axes before it are free and periodic. */
    Domain along(Direction axis) {
        Side wrap = Side.of(Side.Kind.PERIODIC);
        return axis == Direction.Y
                ? new Domain(
                        x,
                        Optional.of(x),
                        wrap,
                        wrap,
                        left.crossed(),
                        right.crossed(),
                        Optional.empty(),
                        wrap,
                        wrap,
                        Set.of(Direction.X))
                : new Domain(
                        x,
                        Optional.of(x),
                        wrap,
                        wrap,
                        wrap,
                        wrap,
                        Optional.of(x),
                        left,
                        right,
                        Set.of(Direction.X, Direction.Y));
    }

    Domain withFree(Set<Direction> axes) {
        return new Domain(x, y, left, right, bottom, top, z, back, front, axes, geometry);
    }

    /** Returns the coordinate of one side. */
    double end(Direction axis, boolean upper) {
        return upper ? range(axis).max() : range(axis).min();
    }

    /** Returns the length of an axis, through the middle. */
    double length(Direction axis) {
        return range(axis).length() * geometry.scaleFactor(box().centre(), axis);
    }

    void requireCartesian() {
        if (geometry.isCurved()) {
            throw new InputException(
                    "the problem has " + geometry.label()
                            + " coordinates, but Synge's own solver is Cartesian; only the commands exact, check and audit accept it");
        }
    }

    boolean isPeriodic(Direction axis) {
        return isPeriodic(side(axis, false));
    }

    /** Returns a coordinate, brought into the domain if that is periodic along it. */
    double wrap(Direction axis, double value) {
        return switch (axis) {
            case X -> isPeriodic(left) ? x.wrap(value) : value;
            case Y -> isPeriodic(bottom) && y.isPresent() ? y.get().wrap(value) : value;
            case Z -> isPeriodic(back) && z.isPresent() ? z.get().wrap(value) : value;
        };
    }

    /** Returns point k of a sequence that covers one side evenly. */
    Vector3 onSide(Direction axis, boolean upper, int k) {
        return box().probe(k).with(axis, end(axis, upper));
    }

    String point(double px, double py, double pz) {
        return axes().stream()
                .map(axis -> axis.label() + " = " + new Vector3(px, py, pz).along(axis))
                .collect(Collectors.joining(", "));
    }

    static String sideName(Direction axis, boolean upper) {
        return List.of("left", "right", "bottom", "top", "back", "front").get(2 * axis.ordinal() + (upper ? 1 : 0));
    }

    private Shape fitting(Shape shape) {
        if (shape.axes().size() != dimensions()) {
            throw new InputException(shape.label() + " is a " + shape.axes().size() + "D grid, but the problem is "
                    + dimensions() + "D");
        }
        return shape;
    }

    private void requireSolvable() {
        if (z.isPresent()) {
            throw new InputException(
                    "the problem is 3D, but Synge's own solver is 1D and 2D; only the commands exact, check and audit accept it");
        }
    }

    private static boolean isPeriodic(Side side) {
        return side.kind() == Side.Kind.PERIODIC;
    }
}
