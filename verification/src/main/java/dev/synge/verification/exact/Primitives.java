package dev.synge.verification.exact;

/** The primitive variables behind conserved densities, for any gas. */
public final class Primitives {
    private Primitives() {}

    /**
     * Returns the temperature, or NaN if no state has these densities.
     *
     * @param kinetic E - D, over D
     * @param momentum |m| over D
     * @param rounding the relative error of the densities; a temperature lost in it reads as 0
     */
    public static double theta(Gas gas, double kinetic, double momentum, double rounding) {
        double heat = kinetic * (kinetic + 2) - momentum * momentum;
        if (!(kinetic > -1 && heat > -8 * rounding * (1 + kinetic) * (1 + kinetic) && heat < 1e200)) {
            return Double.NaN;
        }
        if (heat < 1e-200) {
            return 0;
        }
        // e (2 + e) - theta^2 v^2 rises with theta, and is at least 2 theta in every gas here.
        return Math.exp(Roots.between(
                logTheta -> {
                    Thermal thermal = gas.at(Math.exp(logTheta));
                    double e = thermal.energy();
                    double slack = thermal.theta() * thermal.enthalpy() / Math.hypot(thermal.enthalpy(), momentum);
                    return Math.log((2 * e + (e - thermal.theta()) * (e + thermal.theta()) + slack * slack) / heat);
                },
                Math.log(Math.min(heat, Math.sqrt(heat))) - 40,
                Math.log(heat),
                1,
                "temperature"));
    }
}
