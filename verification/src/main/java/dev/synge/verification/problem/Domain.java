package dev.synge.verification.problem;

import dev.synge.solver.Axis;
import dev.synge.solver.Boundaries;
import dev.synge.solver.Grid;
import dev.synge.verification.InputException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a problem lives.
 *
 * @param x the range of x
 * @param y the range of y; empty in 1D
 * @param left the side at the lower end of x
 * @param right the side at the upper end of x
 * @param bottom the side at the lower end of y; ignored in 1D
 * @param top the side at the upper end of y; ignored in 1D
 */
public record Domain(Interval x, Optional<Interval> y, Side left, Side right, Side bottom, Side top) {
    /** The unit interval with outflow at both ends. */
    public static final Domain UNIT = uniform(new Interval(0, 1), Optional.empty(), Side.Kind.OUTFLOW);

    /** Refuses a periodic side opposite one that is not. */
    public Domain {
        if (isPeriodic(left) != isPeriodic(right) || isPeriodic(bottom) != isPeriodic(top)) {
            throw new InputException("a periodic side needs a periodic side opposite it");
        }
    }

    /** Returns a domain with the same kind of boundary on every side. */
    public static Domain uniform(Interval x, Optional<Interval> y, Side.Kind kind) {
        return new Domain(x, y, Side.of(kind), Side.of(kind), Side.of(kind), Side.of(kind));
    }

    /** Returns 1 or 2. */
    public int dimensions() {
        return y.isPresent() ? 2 : 1;
    }

    /** Returns the grid with the given cells along x; in 2D its cells are as square as can be. */
    public Grid grid(int cellsX) {
        if (y.isEmpty()) {
            return Grid.line(x.min(), x.max(), cellsX);
        }
        return grid(cellsX, (int)
                Math.max(1, Math.min(1e9, Math.rint(cellsX * y.get().length() / x.length()))));
    }

    /** Returns the 2D grid with the given cells. */
    public Grid grid(int cellsX, int cellsY) {
        Interval height =
                y.orElseThrow(() -> new InputException(cellsX + "x" + cellsY + " is a 2D grid, but the problem is 1D"));
        return Grid.plane(new Axis(x.min(), x.max(), cellsX), new Axis(height.min(), height.max(), cellsY));
    }

    /** Returns the grid that users write as {@code 400} or {@code 600x350}. */
    public Grid grid(String cells) {
        Matcher counts = Pattern.compile("0*([1-9]\\d{0,8})(?:\\s*[xX]\\s*0*([1-9]\\d{0,8}))?")
                .matcher(cells.strip());
        if (!counts.matches()) {
            throw new InputException("'" + cells + "' is not a number of cells, such as 400 or 600x350");
        }
        int cellsX = Integer.parseInt(counts.group(1));
        return counts.group(2) == null ? grid(cellsX) : grid(cellsX, Integer.parseInt(counts.group(2)));
    }

    /** Returns the boundaries as the solver takes them. */
    public Boundaries boundaries() {
        return new Boundaries(left.boundary(), right.boundary(), bottom.boundary(), top.boundary());
    }

    /** Returns y at the given share of the height, or 0 in 1D. */
    double yAt(double fraction) {
        return y.map(range -> range.at(fraction)).orElse(0.0);
    }

    double wrapX(double value) {
        return isPeriodic(left) ? x.wrap(value) : value;
    }

    double wrapY(double value) {
        return isPeriodic(bottom) && y.isPresent() ? y.get().wrap(value) : value;
    }

    private static boolean isPeriodic(Side side) {
        return side.kind() == Side.Kind.PERIODIC;
    }
}
