package dev.synge.verification.exact;

/** The primitive variables behind conserved densities, for any gas. */
public final class Primitives {
    private static final int MOST_STEPS = 200;

    /** After a Newton step this small, relative to theta, the error is near its square. */
    private static final double CONVERGED = 1e-8;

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
        double low = 1e-17 * Math.min(heat, Math.sqrt(heat));
        double high = heat;
        double theta = heat / (1.5 + Math.sqrt(2.25 + 6 * heat));
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double e;
            double heatCapacity;
            if (gas instanceof TabulatedGas table) {
                e = table.energy(theta);
                heatCapacity = table.heatCapacity(theta);
            } else {
                Thermal thermal = gas.at(theta);
                e = thermal.energy();
                heatCapacity = thermal.heatCapacity();
            }
            double h = 1 + (e + theta);
            double inverseLorentzSquared = h * h / (h * h + momentum * momentum);
            double slack = theta * inverseLorentzSquared;
            double miss = 2 * e + (e - theta) * (e + theta) + theta * slack - heat;
            double rise =
                    heatCapacity + (e * heatCapacity - theta) + slack * (1 + (theta - slack) * (heatCapacity + 1) / h);
            double next = theta - miss / (2 * rise);
            if (Math.abs(next - theta) <= CONVERGED * theta) {
                return next;
            }
            low = miss < 0 ? theta : low;
            high = miss < 0 ? high : theta;
            theta = next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high);
        }
        throw new ArithmeticException("no temperature gives (E - D) / D = " + kinetic + " with |m| / D = " + momentum);
    }
}
