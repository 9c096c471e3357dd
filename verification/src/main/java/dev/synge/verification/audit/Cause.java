package dev.synge.verification.audit;

import java.util.List;

/** A part of a code that an audit can suspect. It is not an enum, because later releases will add parts. */
public final class Cause {
    /** The equation of state: the enthalpy, the sound speed and the recovery of the primitive variables. */
    public static final Cause GAS = new Cause(
            "gas",
            Part.GAS,
            "the enthalpy, the sound speed and the recovery of the primitive variables, which must all use one gas");

    /** The time loop. */
    public static final Cause END_TIME = new Cause(
            "end-time", Part.END_TIME, "the time loop: the last step, the clock, and the weights of the stages");

    /** The reconstruction, the limiter, the Courant number and the stages of a step. */
    public static final Cause ACCURACY = new Cause(
            "accuracy", Part.ACCURACY, "the reconstruction, the limiter, the Courant number and the stages of a step");

    /** The update of the cells, the tolerance of the recovery, and any repairs. */
    public static final Cause CONSERVATION = new Cause(
            "conservation",
            Part.CONSERVATION,
            "the update of the cells, the tolerance in the recovery of the primitive variables, and any floors");

    /** Every place that uses the Lorentz factor or the momenta along a face. */
    public static final Cause TANGENTIAL = new Cause(
            "tangential", Part.TANGENTIAL, "every place that uses the Lorentz factor or the tangential momenta");

    /** The sweep along y. */
    public static final Cause Y_DIRECTION = new Cause(
            "y-direction", Part.Y_DIRECTION, "the sweep along y: its indices, its cell width and its velocity");

    /** The sweep along z. */
    public static final Cause Z_DIRECTION = new Cause(
            "z-direction", Part.Z_DIRECTION, "the sweep along z: its indices, its cell width and its velocity");

    /** The routine that fills periodic ghost cells. */
    public static final Cause PERIODIC =
            new Cause("periodic", Part.PERIODIC, "the routine that fills periodic ghost cells");

    /** The routine that fills the ghost cells of a wall. */
    public static final Cause WALL = new Cause("wall", Part.WALL, "the routine that fills the ghost cells of a wall");

    /** The routines that read and write the state. */
    public static final Cause OUTPUT = new Cause("output", Part.OUTPUT, "the routines that read and write the state");

    /** The floors, the caps, and the treatment of unphysical states. */
    public static final Cause RANGE = new Cause(
            "range",
            Part.RANGE,
            "floors, caps, the recovery of the primitive variables, and the treatment of unphysical states");

    /** No particular part: the run gave no result, and its log may say why. */
    public static final Cause CRASH = new Cause("crash", Part.CRASH, "the log of the run, which is in the folder runs");

    /** The physical flux, and the way that the Riemann solver combines it. */
    public static final Cause FLUX =
            new Cause("flux", Part.CONSERVATION, "the physical flux, and the way that the Riemann solver combines it");

    /** The estimates of the wave speeds in the Riemann solver. */
    public static final Cause SIGNAL_SPEED =
            new Cause("signal-speed", Part.ACCURACY, "the estimates of the wave speeds in the Riemann solver");

    /** The routine that fills the ghost cells of an outflow side. */
    public static final Cause OUTFLOW =
            new Cause("outflow", Part.CONSERVATION, "the routine that fills the ghost cells of an outflow boundary");

    /** The geometric source terms, the areas of faces and the volumes of cells. */
    public static final Cause GEOMETRY = new Cause(
            "geometry", Part.CONSERVATION, "the geometric source terms, the areas of faces and the volumes of cells");

    /** The ghost cells at the axis, the centre and the poles. */
    public static final Cause AXIS =
            new Cause("axis", Part.WALL, "the ghost cells at the axis, the centre and the poles");

    /** The writing and reading of checkpoints. */
    public static final Cause RESTART =
            new Cause("restart", Part.OUTPUT, "what the checkpoint stores, and how it is read");

    /** The exchange of data between blocks, ranks or threads, and their common time step. */
    public static final Cause SAME_ANSWER = new Cause(
            "same-answer",
            Part.OUTPUT,
            "the exchange of data between blocks, ranks or threads, and their common time step");

    private static final List<Cause> OF_PARTS = List.of(
            GAS,
            END_TIME,
            ACCURACY,
            CONSERVATION,
            TANGENTIAL,
            Y_DIRECTION,
            Z_DIRECTION,
            PERIODIC,
            WALL,
            OUTPUT,
            RANGE,
            CRASH);

    private final String label;
    private final Part nearest;
    private final String place;

    private Cause(String label, Part nearest, String place) {
        this.label = label;
        this.nearest = nearest;
        this.place = place;
    }

    static Cause of(Part part) {
        return OF_PARTS.get(part.ordinal());
    }

    /** Returns its name in reports. */
    public String label() {
        return label;
    }

    /** Returns the nearest of the fixed set of parts. */
    public Part nearest() {
        return nearest;
    }

    /** Returns where to find it in a typical code, in words that follow "Look at". */
    public String place() {
        return place;
    }

    @Override
    public String toString() {
        return label;
    }
}
