package dev.synge.verification.grading.internal;

/**
 * Every number that decides a verdict, with its basis. A regression pin is a number that we measured on correct codes.
 * What rounding does to an error is not a threshold, but a bound that {@code NoiseFloor} derives from the number
 * format.
 */
public enum Threshold {
    /**
     * The minimum order across jumps. A first-order scheme smears a contact at order 1/2 (Banks, Aslam and Rider 2008),
     * and where the jump falls among the cells changes the order of a short series by about 0.2.
     */
    ORDER_ACROSS_JUMPS(0.3),
    /** The other variables need this fraction of rho's order: they follow from it, and only have to converge clearly. */
    SHARE_OF_RHOS_ORDER(0.5),
    /** The fraction of the design order on smooth flow with {@link #COARSE_CELLS}, where a limiter clips most cells. A regression pin. */
    COARSE_SHARE(0.6),
    /** The same with {@link #FINE_CELLS} or more. A regression pin: it gives 1.7, and minmod reaches 1.85. */
    FINE_SHARE(0.85),
    /** The fewest cells to a wavelength that leave a slope between two extrema. */
    COARSE_CELLS(8),
    /** The cells to a wavelength at which the extrema hold a few per cent of them. */
    FINE_CELLS(128),
    /** An error has grown if it is this many times that of a coarser grid. A jump's place in its cell changes it by less. */
    GROWTH(1.5),
    /** Rounding gathers over the steps, so an error within this many times the noise floor has no order. */
    NEAR_FLOOR(4),
    /** A change must be this many times the noise floor to be told from it: one decimal digit. */
    CLEAR_OF_NOISE(10),
    /** The relative error of the recovery of the primitive variables at the loosest tolerance in common use. */
    RECOVERY(1e-6),
    /** The relative error that a usual tolerance of that recovery causes in a variable that should not change. */
    NEGLIGIBLE(1e-9),
    /**
     * A fraction of a variable's range, or of a total, that a plot does not show. A larger miss always prevents a PASS.
     */
    SMALL(0.01),
    /** A fraction that any plot shows. */
    LARGE(0.1),
    /**
     * The conservation error from initial data that are rounded to four digits, such as 13.33 for 40/3 and 1.667 for
     * 5/3.
     */
    TYPED_DIGITS(1e-3),
    /** The imbalance of a scheme that conserves to rounding, with a gas that is good to 1e-12. */
    ROUNDING(1e-11),
    /** The minimum order at which an imbalance or an asymmetry falls: half of that of a smeared contact. */
    FALLING(0.25),
    /**
     * The minimum order of the loss through a boundary that no wave has reached. A precursor decays exponentially with
     * the cells that it crosses, and a fault in a flux or in a cell falls at first order at most.
     */
    PRECURSOR(1.5),
    /** A cause explains an imbalance if it leaves no more than this fraction. Chance does that once in 50 tries for each total. */
    EXPLAINED(0.02),
    /** The times of a series may differ by this fraction, which changes an error by about as much. */
    SAME_TIME(0.02),
    /** A run must reach this fraction of the problem's time, or its waves have crossed too few cells. */
    LEAST_TIME(0.5),
    /**
     * A change that vanishes at this order is one layer of cells around a jump (order 1), and not a smeared contact
     * (order 2/3 at most).
     */
    RIM(0.7),
    /** The cells that the shell behind a shock needs. A regression pin, from three schemes on 260 random tubes. */
    CELLS_IN_SHELL(8),
    /** A first-order code needs this many times more. A regression pin, from the same tubes. */
    FINER_AT_FIRST_ORDER(5),
    /** From this jump of the tangential four-velocity on, mixing at the contact moves the other waves. A pin, as above. */
    STRONG_SHEAR(2),
    /** Below this fraction of the density beside it, a code's floors set the errors of a region. A pin, as above. */
    NEAR_VACUUM(0.02),
    /** The errors of a problem and its mirror image may differ by this fraction, through a limiter that rounding switches. */
    SAME_ERRORS(0.01),
    /** In a hundredth of a step, two half steps differ from a whole one by less than this fraction of the change. */
    SAME_RATES(0.02),
    /**
     * The fraction by which errors may differ where a correct scheme has no exact symmetry. Two half steps along one
     * axis, for a whole one along another, halve the Courant number, and errors go with up to its square.
     */
    ALIKE_ERRORS(0.75),
    /** Times are often written with six digits, or added up in floats. */
    EXACT_TIME(2e-5),
    /** A residual that falls more slowly than this has stalled. It lies half way between a wrong term and first order. */
    STALLED(0.5),
    /** Constant coefficients explain a residual if they leave no more than this fraction of it. */
    CONSTANT(0.3),
    /** The least deviation of a coefficient that is named. The error of a short run is about a tenth of it. */
    LEAST_DEVIATION(0.003),
    /**
     * Twice the rounding error of six digits. With fewer digits, rounding is over 1% of the change in a tenth of a
     * step.
     */
    SIX_DIGITS(1e-5);

    private final double value;

    Threshold(double value) {
        this.value = value;
    }

    /** Returns the number. */
    public double value() {
        return value;
    }
}
