package dev.synge.verification.grading;

import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Vector3;

/**
 * One cell, kept for pictures and for trying explanations.
 *
 * @param centre its midpoint
 * @param width its widths
 * @param rho its density
 * @param velocity its three-velocity
 * @param p its pressure
 * @param lorentz its Lorentz factor
 */
public record Cell(Vector3 centre, Vector3 width, double rho, Vector3 velocity, double p, double lorentz) {
    /** Returns a cell that holds a state. */
    public static Cell of(Vector3 centre, Vector3 width, FlowState state) {
        return new Cell(centre, width, state.rho(), state.velocity(), state.p(), state.lorentz());
    }

    /** Returns the cell at one place of a block, with the state at that place of another. */
    static Cell of(CellBlock places, CellBlock states, int k) {
        return new Cell(
                Vector3.of(axis -> places.centre(axis)[k]),
                Vector3.of(axis -> places.width(axis)[k]),
                states.values(Field.RHO)[k],
                Vector3.of(axis -> states.values(Field.velocity(axis))[k]),
                states.values(Field.P)[k],
                states.lorentz()[k]);
    }

    /** Returns its value of a field. */
    public double value(Field field) {
        return switch (field) {
            case RHO -> rho;
            case VX -> velocity.x();
            case VY -> velocity.y();
            case VZ -> velocity.z();
            case P -> p;
        };
    }

    /** Returns the product of its widths, which is its volume on a Cartesian mesh; see {@link Mesh#volume(Cell)}. */
    public double volume() {
        return width.x() * width.y() * width.z();
    }
}
