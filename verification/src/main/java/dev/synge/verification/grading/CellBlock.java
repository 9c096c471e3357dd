package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Some cells of a mesh, in any order, with one array for each quantity. Its owner fills and reuses it. The values need not
 * be physical, or even finite; those of a field that the source lacks are 0.
 */
public final class CellBlock {
    /** The most cells in a block. */
    public static final int CAPACITY = 2048;

    private final double[][] centres = new double[3][CAPACITY];
    private final double[][] widths = new double[3][CAPACITY];
    private final double[][] values = new double[Field.ALL.size()][CAPACITY];
    private final double[] lorentz = new double[CAPACITY];
    private final int[] levels = new int[CAPACITY];
    private int size;
    private IntFunction<String> place = cell -> "";
    private Optional<Box> patch = Optional.empty();

    /** Creates a block without cells. */
    public CellBlock() {}

    /** Returns the number of cells in use. */
    public int size() {
        return size;
    }

    /** Sets the number of cells in use. */
    public void size(int cells) {
        size = Objects.checkIndex(cells, CAPACITY + 1);
    }

    /** Returns each cell's midpoint along an axis. */
    public double[] centre(Direction axis) {
        return centres[axis.ordinal()];
    }

    /** Returns each cell's width along an axis; along one that the mesh's shape lacks, the length of its extent. */
    public double[] width(Direction axis) {
        return widths[axis.ordinal()];
    }

    /** Returns each cell's value of a field. */
    public double[] values(Field field) {
        return values[field.ordinal()];
    }

    /** Returns each cell's Lorentz factor, to more digits than its three-velocity may give; NaN at the speed of light or more. */
    public double[] lorentz() {
        return lorentz;
    }

    /** Returns each cell's level of refinement; 0 is the coarsest. */
    public int[] levels() {
        return levels;
    }

    /** Sets a cell's state. */
    public void set(int cell, double rho, double vx, double vy, double vz, double p, double lorentzFactor) {
        values[0][cell] = rho;
        values[1][cell] = vx;
        values[2][cell] = vy;
        values[3][cell] = vz;
        values[4][cell] = p;
        lorentz[cell] = lorentzFactor;
    }

    /** Sets a cell's state, with the Lorentz factor of its three-velocity. */
    public void set(int cell, double rho, double vx, double vy, double vz, double p) {
        double remainder = FlowState.inverseLorentzSquared(vx, vy, vz);
        set(cell, rho, vx, vy, vz, p, remainder > 0 ? 1 / Math.sqrt(remainder) : Double.NaN);
    }

    /** Sets a cell's state. */
    public void set(int cell, FlowState state) {
        double factor = state.lorentz();
        set(cell, state.rho(), state.ux() / factor, state.uy() / factor, state.uz() / factor, state.p(), factor);
    }

    /** Sets what names a cell's origin in messages, such as a file and a line. */
    public void place(IntFunction<String> origin) {
        place = origin;
    }

    /** Returns where a cell came from; may be empty. */
    public String place(int cell) {
        return place.apply(cell);
    }

    /** Sets the block of the code's own mesh that all these cells lie in, for pictures. */
    public void patch(Optional<Box> outline) {
        patch = outline;
    }

    /** Returns the block of the code's own mesh that all these cells lie in, if that is known. */
    public Optional<Box> patch() {
        return patch;
    }
}
