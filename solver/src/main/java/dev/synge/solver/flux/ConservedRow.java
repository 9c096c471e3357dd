package dev.synge.solver.flux;

import dev.synge.solver.Conserved;

/**
 * Conserved densities, their slopes or their fluxes along a row of cells or faces, one array for each component.
 * Every array has {@link #PADDING} spare entries at its end, into which vector loops may run.
 */
public final class ConservedRow {
    /** The spare entries of each array: the lanes of the widest vector in use. */
    public static final int PADDING = 8;

    /** D. */
    public final double[] mass;
    /** The momentum across the faces. */
    public final double[] normal;
    /** The momentum along the faces. */
    public final double[] tangent;
    /** E, rest mass included. */
    public final double[] energy;

    private final ConservedRow turned;

    /** Creates a row of zeros. */
    public ConservedRow(int length) {
        mass = new double[length + PADDING];
        normal = new double[length + PADDING];
        tangent = new double[length + PADDING];
        energy = new double[length + PADDING];
        turned = new ConservedRow(this);
    }

    private ConservedRow(ConservedRow other) {
        mass = other.mass;
        normal = other.tangent;
        tangent = other.normal;
        energy = other.energy;
        turned = other;
    }

    /** Returns a view of the same arrays with normal and tangent exchanged. */
    public ConservedRow turned() {
        return turned;
    }

    /** Returns one entry, with the normal as x. */
    public Conserved get(int i) {
        return new Conserved(mass[i], normal[i], tangent[i], energy[i]);
    }

    /** Sets one entry, with the normal as x. */
    public void set(int i, Conserved value) {
        mass[i] = value.mass();
        normal[i] = value.momentumX();
        tangent[i] = value.momentumY();
        energy[i] = value.energy();
    }

    /** Sets entry {@code i} to entry {@code from} of another row, or of this one. */
    public void set(int i, ConservedRow source, int from) {
        mass[i] = source.mass[from];
        normal[i] = source.normal[from];
        tangent[i] = source.tangent[from];
        energy[i] = source.energy[from];
    }

    /** Adds entry {@code from} of another row to entry {@code i}. */
    public void add(int i, ConservedRow source, int from) {
        mass[i] += source.mass[from];
        normal[i] += source.normal[from];
        tangent[i] += source.tangent[from];
        energy[i] += source.energy[from];
    }

    /** Copies {@code count} entries of {@code source}, starting at {@code from}, to those starting at {@code at}. */
    public void copy(int at, ConservedRow source, int from, int count) {
        System.arraycopy(source.mass, from, mass, at, count);
        System.arraycopy(source.normal, from, normal, at, count);
        System.arraycopy(source.tangent, from, tangent, at, count);
        System.arraycopy(source.energy, from, energy, at, count);
    }
}
