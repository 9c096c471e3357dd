package dev.synge.solver.flux;

import dev.synge.solver.State;

/** Primitive states along a row of cells or faces, one array for each variable, padded as a {@link ConservedRow}. */
public final class PrimitiveRow {
    /** The rest-frame density. */
    public final double[] rho;
    /** The four-velocity across the faces. */
    public final double[] normal;
    /** The four-velocity along the faces. */
    public final double[] tangent;
    /** The pressure. */
    public final double[] p;
    /** The enthalpy density rho h. Reconstruction does not set it. */
    public final double[] enthalpy;
    /** The adiabatic index, 1 + 1 / (de/dtheta). Reconstruction does not set it. */
    public final double[] index;

    private final PrimitiveRow turned;

    /** Creates a row of zeros. */
    public PrimitiveRow(int length) {
        rho = new double[length + ConservedRow.PADDING];
        normal = new double[rho.length];
        tangent = new double[rho.length];
        p = new double[rho.length];
        enthalpy = new double[rho.length];
        index = new double[rho.length];
        turned = new PrimitiveRow(this);
    }

    private PrimitiveRow(PrimitiveRow other) {
        rho = other.rho;
        normal = other.tangent;
        tangent = other.normal;
        p = other.p;
        enthalpy = other.enthalpy;
        index = other.index;
        turned = other;
    }

    /** Returns a view of the same arrays with normal and tangent exchanged. */
    public PrimitiveRow turned() {
        return turned;
    }

    /** Returns one state, with the normal as x. */
    public State get(int i) {
        return new State(rho[i], normal[i], tangent[i], p[i]);
    }

    /** Sets the density, velocity and pressure of one entry, with the normal as x. */
    public void set(int i, State state) {
        rho[i] = state.rho();
        normal[i] = state.ux();
        tangent[i] = state.uy();
        p[i] = state.p();
    }

    /** Sets the density, velocity and pressure of entry {@code i} to those of entry {@code from} of another row. */
    public void set(int i, PrimitiveRow source, int from) {
        rho[i] = source.rho[from];
        normal[i] = source.normal[from];
        tangent[i] = source.tangent[from];
        p[i] = source.p[from];
    }

    /** Copies the density, velocity and pressure of {@code count} entries, as {@link ConservedRow#copy} does. */
    public void copy(int at, PrimitiveRow source, int from, int count) {
        System.arraycopy(source.rho, from, rho, at, count);
        System.arraycopy(source.normal, from, normal, at, count);
        System.arraycopy(source.tangent, from, tangent, at, count);
        System.arraycopy(source.p, from, p, at, count);
    }
}
