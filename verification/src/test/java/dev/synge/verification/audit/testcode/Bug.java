package dev.synge.verification.audit.testcode;

/** The faults that can be planted in the test code, each with the part that an audit should name. */
public enum Bug {
    NONE("", "none"),
    GAMMA_ROUNDED("gas", "gamma is 0.003 too large"),
    GAMMA_FIXED("gas", "gamma is 1.4, whatever was asked for"),
    OTHER_GAS("gas", "the Taub-Mathews gas and the ideal one are confused"),
    LOOSE_RECOVERY("conservation", "the recovery of p stops at a change of 1e-3"),
    RECOVERY_LACKS_SZ("tangential", "the recovery leaves the z momentum out of the speed"),
    LORENTZ_OF_NORMAL("tangential", "the flux takes the Lorentz factor from the normal velocity"),
    TANGENTIAL_NOT_CARRIED("tangential", "the flux of the tangential momenta lacks the enthalpy"),
    MASS_FLUX_OFF("flux", "the mass flux is 0.1% too large"),
    NO_PRESSURE_WORK("flux", "the energy flux lacks p v"),
    MASS_LEAKS("conservation", "1e-7 of the mass is lost in each step"),
    MASS_GROWS("conservation", "the mass grows by 1e-4 in each unit of time"),
    DX_FOR_DY("y-direction", "dx is used for dy"),
    Y_PRESSURE_IN_X("y-direction", "the flux along y adds p to the x momentum"),
    Y_WITHOUT_SLOPES("y-direction", "slopes along y are zero"),
    Y_TANGENTIALS_SWAPPED("y-direction", "the flux along y swaps the x and z momenta"),
    DY_FOR_DZ("z-direction", "dy is used for dz"),
    Z_SKIPPED("z-direction", "the fluxes along z are never added"),
    Z_CARRIED_BY_VY("z-direction", "the mass flux along z uses vy"),
    Z_LAST_CELL_SKIPPED("z-direction", "the loop along z stops one cell early"),
    Z_NOT_IN_TIME_STEP("z-direction", "the time step ignores dz"),
    Z_SPEEDS_FROM_VY("z-direction", "the signal speeds along z use vy"),
    Y_DOWNWIND("y-direction", "supersonic flow up the y axis takes the flux from downstream"),
    Z_DOWNWIND("z-direction", "supersonic flow down the z axis takes the flux from downstream"),
    Y_FLUX_OF_NEXT_COLUMN("y-direction", "the flux along y is taken from the next cell along x"),
    NO_SLOPES("accuracy", "all slopes are zero"),
    NO_PRESSURE_SLOPE("accuracy", "the pressure has no slope"),
    HALF_SLOPES("accuracy", "slopes are halved twice"),
    RIGHT_SLOPE_SIGN("accuracy", "the state on the right of a face adds its slope"),
    ONE_STAGE("accuracy", "the second stage of a step uses the old primitives"),
    OVERSHOOT("end-time", "the last step is not shortened"),
    STOPS_SHORT("end-time", "the last, short step is left out"),
    CLOCK_FAST("end-time", "the clock advances by 1.01 steps"),
    PERIODIC_OFF_BY_ONE("periodic", "periodic ghost cells are copied from one cell too far"),
    PERIODIC_ONE_GHOST("periodic", "only the first periodic ghost cell is right"),
    PERIODIC_Z_IS_OUTFLOW("periodic", "periodic ends along z are outflow"),
    WALL_OPEN("wall", "a wall does not reverse the normal velocity"),
    WALL_NO_SLIP("wall", "a wall reverses all three velocities"),
    WALL_Y_REVERSES_VX("wall", "a wall across y reverses vx"),
    UPPER_WALL_OFF_BY_ONE("wall", "the upper wall mirrors about the last cell's centre"),
    PRESSURE_FLOOR("range", "p has a floor of 1e-4"),
    DENSITY_FLOOR("range", "rho has a floor of 0.01"),
    LORENTZ_CAP("range", "the Lorentz factor is capped at 10"),
    FROZEN_LOWER_X("outflow", "fast flow at the lower side along x is taken for an inflow"),
    FROZEN_UPPER_X("outflow", "fast flow at the upper side along x is taken for an inflow"),
    FROZEN_LOWER_Y("outflow", "fast flow at the lower side along y is taken for an inflow"),
    FROZEN_UPPER_Y("outflow", "fast flow at the upper side along y is taken for an inflow"),
    FROZEN_LOWER_Z("outflow", "fast flow at the lower side along z is taken for an inflow"),
    FROZEN_UPPER_Z("outflow", "fast flow at the upper side along z is taken for an inflow"),
    STALE_LOWER_X("outflow", "the ghost cells below x keep their first values"),
    STALE_UPPER_X("outflow", "the ghost cells above x keep their first values"),
    KEPT_P_UPPER_X("outflow", "the ghost cells above x keep their first pressure"),
    KEPT_U_AND_P_LOWER_X("outflow", "the ghost cells below x update only their density"),
    KEPT_SHEAR_UPPER_X("outflow", "the ghost cells above x keep their first velocity along y"),
    NO_SHEAR_UPPER_X("outflow", "the ghost cells above x have no velocity along y"),
    DISTANT_LOWER_Y("outflow", "the ghost cells below y copy a cell far inside"),
    DISTANT_UPPER_Y("outflow", "the ghost cells above y copy a cell far inside"),
    DISTANT_LOWER_Z("outflow", "the ghost cells below z copy a cell far inside"),
    DISTANT_UPPER_Z("outflow", "the ghost cells above z copy a cell far inside"),
    BRACKET_FROM_SX("range", "the recovery looks for p only above 3e-6 of the x momentum"),
    BRACKET_FROM_SY("range", "the recovery looks for p only above 3e-6 of the y momentum"),
    BRACKET_FROM_SZ("range", "the recovery looks for p only above 3e-6 of the z momentum"),
    CONTACT_DETECTOR("flux", "a detector of contacts divides by the speeds beside a face"),
    SHEAR_ABOVE_A_BLAST("range", "above a strong jump, a tangential four-velocity is taken for a speed"),
    SHEAR_BELOW_A_BLAST("range", "below a strong jump, a tangential four-velocity is taken for a speed"),
    NEGATIVE_STAR_PRESSURE("range", "an estimate of the middle pressure has no floor"),
    CORNER_REPAIR("range", "a cell with strong jumps along x and y is smoothed, which loses energy"),
    LEFT_SPEED_FROM_ONE_SIDE("signal-speed", "the slowest signal speed comes from the left state alone"),
    STAR_STATE_OF_WRONG_SPEED("signal-speed", "HLLC builds its right star state with the left signal speed"),
    TANGENTIAL_FLUX_LOW("tangential", "the flux of the y momentum along x is 1% low"),
    PRESSURE_HIGH("flux", "the pressure in the momentum flux is 1% high"),
    PRESSURE_TIMES_LORENTZ("flux", "the pressure in the momentum flux has a Lorentz factor"),
    ENERGY_FLUX_LOW("flux", "the transport of E - D is 2% low"),
    Z_PRESSURE_ALSO_IN_Y("z-direction", "the flux along z also adds p to the y momentum"),
    CYLINDERS_PRESSURE_SOURCE("geometry", "a sphere has the cylinder's pressure source"),
    NO_POLAR_PRESSURE_SOURCE("geometry", "the theta momentum lacks its pressure source"),
    NO_CENTRIFUGAL_FORCE("geometry", "the centrifugal force is missing"),
    CENTRIFUGAL_WITHOUT_ENTHALPY("geometry", "the centrifugal force lacks the enthalpy"),
    CORIOLIS_SIGN("geometry", "the source of the phi momentum has the wrong sign"),
    NO_POLAR_CORIOLIS_FORCE("geometry", "the theta momentum lacks the source with the radial velocity"),
    TANGENT_FOR_COTANGENT("geometry", "a source of the theta momentum has tan for cot"),
    SOURCE_AT_OUTER_FACE("geometry", "the sources take the radius of the outer face"),
    SOURCE_OF_OLD_STATE("geometry", "both stages take the sources from the old state"),
    CYLINDERS_AREAS("geometry", "radial faces of a sphere have the cylinder's areas"),
    POLAR_AREAS_EQUAL("geometry", "faces of constant theta all have one area"),
    ARC_WITHOUT_RADIUS("geometry", "the arc along the second axis lacks a factor of the radius"),
    ARC_WITHOUT_SINE("geometry", "the arc along phi lacks sin theta"),
    AREA_ON_THE_AXIS("axis", "the flux on the axis has the area of the next face"),
    AXIS_GHOSTS_EMPTY("axis", "the ghost cells beyond the axis are never filled"),
    WRITES_D("output", "D is written as rho"),
    WRITES_INTERNAL_ENERGY("output", "the internal energy is written as p"),
    WRITES_FOUR_VELOCITY("output", "four-velocities are written as v"),
    WRITES_VY_AS_VZ("output", "vy is written in the column of vz"),
    WRITES_NEIGHBOUR("output", "each row has the state of the next cell along x"),
    WRITES_LEFT_EDGES("output", "x is written at the cells' lower faces"),
    WRITES_TRANSPOSED("output", "states are written with z fastest, and positions with x"),
    WRITES_NOTHING("crash", "it exits with 0 and no output");

    private final String part;
    private final String text;

    Bug(String part, String text) {
        this.part = part;
        this.text = text;
    }

    public String part() {
        return part;
    }

    public String text() {
        return text;
    }

    /** Whether it shows only in curved coordinates. */
    public boolean isCurved() {
        return part.equals("geometry") || part.equals("axis");
    }

    /** The fewest dimensions in which it shows. */
    public int dimensions() {
        return isCurved() || name().matches("Z_.*|.*_(Z|DZ)|.*_Z_.*|BRACKET_FROM_SZ")
                ? 3
                : name().matches("Y_.*|.*_(Y|DY|SY)|.*_Y_.*|CORNER_REPAIR|WRITES_TRANSPOSED") ? 2 : 1;
    }
}
