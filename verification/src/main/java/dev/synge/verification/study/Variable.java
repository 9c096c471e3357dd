package dev.synge.verification.study;

import dev.synge.verification.exact.FluidState;
import dev.synge.verification.grading.Field;
import dev.synge.verification.runner.internal.snapshot.SolverCells;
import java.util.Locale;

/** The variables of a {@link Solution}. {@link Field} has vz too. */
public enum Variable {
    /** The rest-frame density. */
    RHO,
    /** The x-component of the three-velocity. */
    VX,
    /** The y-component of the three-velocity. */
    VY,
    /** The pressure. */
    P;

    /** Returns its name in tables and files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns its value in a state. */
    public double of(FluidState state) {
        return switch (this) {
            case RHO -> state.rho();
            case VX -> state.vx();
            case VY -> state.vy();
            case P -> state.p();
        };
    }

    /** Returns the same variable as the grading core names it. */
    public Field field() {
        return SolverCells.FIELDS.get(ordinal());
    }

    static Variable of(Field field) {
        return field == Field.RHO ? RHO : field == Field.VX ? VX : field == Field.VY ? VY : P;
    }
}
