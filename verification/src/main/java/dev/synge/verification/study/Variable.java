package dev.synge.verification.study;

import dev.synge.verification.exact.FluidState;
import java.util.Locale;

/** The variables whose errors are measured. */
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
}
