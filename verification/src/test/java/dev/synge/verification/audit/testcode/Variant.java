package dev.synge.verification.audit.testcode;

/** The correct ways in which the test code can be run. Every one of them must pass the audit. */
public enum Variant {
    MC(Slopes.MC, Flux.HLL, Stepping.HEUN),
    FIRST_ORDER(Slopes.NONE, Flux.HLL, Stepping.EULER),
    MINMOD(Slopes.MINMOD, Flux.HLL, Stepping.HEUN),
    LLF(Slopes.VAN_LEER, Flux.LLF, Stepping.HEUN),
    HLLC(Slopes.VAN_LEER, Flux.HLLC, Stepping.HEUN),
    /** One direction at a time, in an order that is reversed from step to step. */
    SPLIT(Slopes.MC, Flux.HLL, Stepping.SPLIT),
    /** Fourth order in any number of dimensions; reads and writes cell averages. */
    HIGH_ORDER(Slopes.WENO, Flux.HLL, Stepping.RUNGE_KUTTA_4),
    FLOAT_OUTPUT(Slopes.MC, Flux.HLL, Stepping.HEUN),
    /** States and fluxes are rounded to floats at every stage, which narrows the range. */
    FLOAT_ARITHMETIC(Slopes.MC, Flux.HLL, Stepping.HEUN),
    SIX_DIGITS(Slopes.MC, Flux.HLL, Stepping.HEUN),
    /** Filters the primitive variables where they are smooth, which does not keep the totals. */
    NOT_CONSERVATIVE(Slopes.MC, Flux.HLL, Stepping.HEUN),
    /** Takes a whole last step, and writes the time that it has reached. */
    OVERSHOOTING(Slopes.MC, Flux.HLL, Stepping.HEUN),
    /** Has the pressure source of curved coordinates as p / r, and not as a difference of areas. */
    POINT_SOURCE(Slopes.VAN_LEER, Flux.HLL, Stepping.HEUN),
    LAX_FRIEDRICHS(Slopes.NONE, Flux.HLL, Stepping.STRANG),
    FORCE(Slopes.NONE, Flux.HLL, Stepping.STRANG),
    /** The central scheme of Nessyahu and Tadmor, averaged back from the staggered cells after each step. */
    STAGGERED(Slopes.MC, Flux.HLL, Stepping.STRANG),
    MACCORMACK(Slopes.NONE, Flux.HLL, Stepping.STRANG),
    MUSCL_HANCOCK(Slopes.VAN_LEER, Flux.HLL, Stepping.STRANG),
    /** Finite differences with WENO5 on the nodes, in 1D. */
    NODES(Slopes.WENO, Flux.LLF, Stepping.HEUN),
    /** Godunov's method on cells that move with the gas, in 1D. */
    LAGRANGIAN(Slopes.NONE, Flux.HLL, Stepping.EULER);

    enum Slopes {
        NONE,
        MINMOD,
        VAN_LEER,
        MC,
        WENO
    }

    enum Flux {
        LLF,
        HLL,
        HLLC
    }

    enum Stepping {
        EULER,
        HEUN,
        SPLIT,
        RUNGE_KUTTA_4,
        /** Half steps along the first axes around a whole one along the last, each with a flux that holds the time step. */
        STRANG
    }

    final Slopes slopes;
    final Flux flux;
    final Stepping stepping;

    Variant(Slopes slopes, Flux flux, Stepping stepping) {
        this.slopes = slopes;
        this.flux = flux;
        this.stepping = stepping;
    }

    /** The design order on smooth flow. */
    public int order() {
        return switch (this) {
            case FIRST_ORDER, LAX_FRIEDRICHS, FORCE, LAGRANGIAN -> 1;
            case HIGH_ORDER -> 4;
            default -> 2;
        };
    }

    public boolean averages() {
        return this == HIGH_ORDER;
    }

    public boolean conservative() {
        return this != NOT_CONSERVATIVE;
    }

    /** The largest Lorentz factor that it claims. */
    public double lorentz() {
        return this == FLOAT_ARITHMETIC ? 5 : this == NODES || this == LAGRANGIAN ? 3 : 20;
    }

    /** The lowest p / rho that it claims. */
    public double theta() {
        return lorentz() < 20 ? 1e-3 : 1e-5;
    }

    public int mostDimensions() {
        return this == NODES || this == LAGRANGIAN ? 1 : 3;
    }

    /** The line that its code file needs for its kind of scheme. */
    public String key() {
        return switch (this) {
            case MACCORMACK -> "symmetric = false";
            case NODES -> "mesh = \"nodes\"";
            case LAGRANGIAN -> "mesh = \"moving\"";
            case OVERSHOOTING -> "overshoots = true";
            default -> "";
        };
    }

    double stored(double value) {
        return this == FLOAT_ARITHMETIC ? (float) value : value;
    }
}
