package dev.synge.solver.flux;

import dev.synge.solver.flux.Scheme.Integration;
import dev.synge.solver.flux.Scheme.Slopes;
import dev.synge.solver.internal.flux.BgkFlux;
import dev.synge.solver.internal.flux.BgkTypeFlux;
import dev.synge.solver.internal.flux.FittedRules;
import dev.synge.solver.internal.flux.HllFlux;
import dev.synge.solver.internal.flux.KfvsFlux;
import dev.synge.solver.internal.flux.KineticFactory;
import dev.synge.solver.internal.flux.LlfFlux;
import dev.synge.solver.internal.flux.SbgkFlux;
import dev.synge.solver.internal.flux.SingleIntegral;
import java.util.List;
import java.util.Optional;

/** The built-in schemes. */
public final class Schemes {
    /** The simplified BGK scheme (4.21). */
    public static final Scheme SBGK = sbgk(SingleIntegral.TIGHTEST);

    /** The full BGK scheme (4.12), with the tolerance 1e-6 of {@link #bgk}. */
    public static final Scheme BGK = bgk(1e-6);

    /** Kinetic flux-vector splitting. */
    public static final Scheme KFVS = new Scheme(
            "kfvs",
            "kinetic flux-vector splitting, two Runge-Kutta stages",
            Slopes.NONE,
            Integration.RUNGE_KUTTA_2,
            new KineticFactory("kfvs", SingleIntegral.TIGHTEST, true, KfvsFlux::new));

    /** A blend of the KFVS flux and the Euler flux of the joined mass, momentum and energy. */
    public static final Scheme BGK_TYPE = new Scheme(
            "bgk-type",
            "KFVS blended with an equilibrium flux, two Runge-Kutta stages",
            Slopes.NONE,
            Integration.RUNGE_KUTTA_2,
            new KineticFactory("bgk-type", SingleIntegral.TIGHTEST, false, BgkTypeFlux::new));

    /** The local Lax-Friedrichs scheme of the paper's Section 6. */
    public static final Scheme LLF = new Scheme(
            "llf",
            "local Lax-Friedrichs flux, two Runge-Kutta stages",
            Slopes.NONE,
            Integration.RUNGE_KUTTA_2,
            LlfFlux::new);

    /** The HLLC scheme of Mignone and Bodo (2005), which holds a stationary contact to rounding. */
    public static final Scheme HLLC = new Scheme(
            "hllc", "HLLC flux, predictor and corrector", Slopes.NONE, Integration.RUNGE_KUTTA_2, HllFlux.Variant.HLLC);

    /** The HLL scheme: {@link #HLLC} without its contact wave. */
    public static final Scheme HLL = new Scheme(
            "hll", "HLL flux, predictor and corrector", Slopes.NONE, Integration.RUNGE_KUTTA_2, HllFlux.Variant.HLL);

    private Schemes() {}

    /**
     * Returns the simplified BGK scheme, with as many nodes in its integral as a tolerance needs. It is named
     * {@code sbgk} at any tolerance.
     *
     * @param tolerance the error aimed at, as a fraction of the energy density, from 1e-10 to 1e-3
     */
    public static Scheme sbgk(double tolerance) {
        requireWithin(tolerance, SingleIntegral.TIGHTEST);
        return new Scheme(
                "sbgk",
                "simplified BGK flux, one stage",
                Slopes.MIDDLE,
                Integration.ONE_STAGE,
                new KineticFactory("sbgk", tolerance, false, SbgkFlux::new));
    }

    /**
     * Returns the full BGK scheme, with as many nodes in its quadrature as a tolerance needs. It is named {@code bgk} at
     * any tolerance. The counts were fitted for theta from 1e-3 to 1e3 and four-velocities up to 10. No error is
     * estimated in a run, so outside that range the tolerance is not assured.
     *
     * @param tolerance the error aimed at, as a fraction of the energy density, from 1e-9 to 1e-3
     */
    public static Scheme bgk(double tolerance) {
        requireWithin(tolerance, 1e-9);
        return new Scheme(
                "bgk",
                "full BGK flux by quadrature over momentum, one stage",
                Slopes.ALL,
                Integration.ONE_STAGE,
                new KineticFactory(
                        "bgk",
                        SingleIntegral.TIGHTEST,
                        false,
                        halves -> new BgkFlux(halves, new FittedRules(tolerance))));
    }

    private static void requireWithin(double tolerance, double tightest) {
        if (!(tolerance >= tightest && tolerance <= 1e-3)) {
            throw new IllegalArgumentException(
                    "the tolerance must lie between " + tightest + " and 0.001, but is " + tolerance);
        }
    }

    /** Returns all built-in schemes, the default first. */
    public static List<Scheme> all() {
        return List.of(SBGK, BGK, KFVS, BGK_TYPE, LLF, HLLC, HLL);
    }

    /** Returns the built-in scheme of the given name, if there is one. */
    public static Optional<Scheme> named(String name) {
        return all().stream().filter(scheme -> scheme.name().equals(name)).findFirst();
    }
}
