package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import java.util.List;
import java.util.Locale;

/** The primitive variables that are judged. */
public enum Field {
    /** The rest-frame density. */
    RHO,
    /** The x-component of the three-velocity. */
    VX,
    /** The y-component of the three-velocity. */
    VY,
    /** The z-component of the three-velocity. */
    VZ,
    /** The pressure. */
    P;

    /** The five, in order. */
    public static final List<Field> ALL = List.of(values());

    /** Returns the velocity along an axis. */
    public static Field velocity(Direction axis) {
        return ALL.get(1 + axis.ordinal());
    }

    /** Returns its name in tables and files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether it is a component of the velocity. */
    public boolean isVelocity() {
        return this != RHO && this != P;
    }

    /** Returns its value in a state. */
    public double of(FlowState state) {
        return switch (this) {
            case RHO -> state.rho();
            case VX -> state.ux() / state.lorentz();
            case VY -> state.uy() / state.lorentz();
            case VZ -> state.uz() / state.lorentz();
            case P -> state.p();
        };
    }
}
