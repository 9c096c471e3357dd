package dev.synge.verification.exact;

/** An equation of state with p = rho theta. It must be convex, so that compression makes shocks and expansion fans. */
public interface Gas {
    /** The relativistic perfect gas of Synge (1957), h = K3(1/theta) / K2(1/theta). */
    Gas SYNGE = new BesselGas();

    /** The Taub-Mathews gas, h = 5 theta / 2 + sqrt(1 + 9 theta^2 / 4). */
    Gas TAUB_MATHEWS = ApproximateGas.TAUB_MATHEWS;

    /** The Ryu-Chattopadhyay gas, h = 2 (6 theta^2 + 4 theta + 1) / (3 theta + 2). */
    Gas RYU_CHATTOPADHYAY = ApproximateGas.RYU_CHATTOPADHYAY;

    /** Returns the gas at a positive temperature. */
    Thermal at(double theta);

    /** Returns its name for a sentence, such as "the Synge gas". */
    String description();

    /** Returns the ideal gas, h = 1 + gamma theta / (gamma - 1), for gamma above 1 and at most 2. */
    static Gas ideal(double gamma) {
        return new IdealGas(gamma);
    }
}
