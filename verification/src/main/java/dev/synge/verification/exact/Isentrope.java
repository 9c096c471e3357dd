package dev.synge.verification.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The states that a simple wave along x connects to a given one. They share its entropy and its h uy (Pons, Marti and
 * Mueller 2000), so the rapidity of the flow is a plain integral over the "heating", ln(theta / theta0).
 */
final class Isentrope {
    /** The width in heating of the panels of that integral. */
    static final double PANEL = 1;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);

    final FluidState start;
    /** +1 for a wave that runs to the right, -1 to the left. */
    final double direction;

    private final Gas gas;
    private final Thermal origin;
    private final double startRapidity;
    private final Map<Integer, Double> gainAtPanelEdge = new HashMap<>(Map.of(0, 0.0));

    Isentrope(Gas gas, FluidState start, double direction) {
        if (!(start.theta() > 0 && Double.isFinite(start.theta()))) {
            throw new IllegalArgumentException(
                    "a wave needs gas with a positive and finite p / rho, not " + start.theta());
        }
        this.gas = gas;
        this.start = start;
        this.direction = direction;
        origin = gas.at(start.theta());
        startRapidity = start.rapidity();
    }

    /** Beyond this heating, what is left of the integral is lost in rounding: the gas has ended. */
    double vacuumHeating() {
        return -Math.ceil(72 + Math.max(0, Math.log(origin.theta())));
    }

    Thermal thermal(double heating) {
        return gas.at(origin.theta() * Math.exp(heating));
    }

    /** Returns ln(rho / rho0). */
    double compression(Thermal thermal) {
        return thermal.sigma() - origin.sigma();
    }

    double uy(Thermal thermal) {
        return start.uy() * (origin.enthalpy() / thermal.enthalpy());
    }

    double flowRapidity(double heating) {
        int edge = (int) (heating / PANEL);
        return startRapidity + direction * (gainAtEdge(edge) + gain(edge * PANEL, heating));
    }

    double waveRapidity(Thermal thermal, double flowRapidity) {
        return flowRapidity + direction * thermal.soundRapidity(uy(thermal));
    }

    FluidState state(double heating) {
        Thermal thermal = thermal(heating);
        double rho = start.rho() * Math.exp(compression(thermal));
        return FluidState.ofRapidity(rho, flowRapidity(heating), uy(thermal), rho * thermal.theta());
    }

    /** Returns the heating at which ln(p / p0) has the given value, or that of the vacuum if it is lower. */
    double heatingAtPressure(double logRatio) {
        double lowest = Math.max(vacuumHeating(), Math.min(0, logRatio) - 1e-9);
        DoubleUnaryOperator miss = heating -> heating + compression(thermal(heating)) - logRatio;
        if (logRatio == 0 || miss.applyAsDouble(lowest) >= 0) {
            return logRatio == 0 ? 0 : lowest;
        }
        return Roots.between(miss::applyAsDouble, lowest, Math.max(0, logRatio) + 1e-9, 10, "temperature");
    }

    private synchronized double gainAtEdge(int edge) {
        Double known = gainAtPanelEdge.get(edge);
        if (known == null) {
            int inner = edge - Integer.signum(edge);
            known = gainAtEdge(inner) + gain(inner * PANEL, edge * PANEL);
            gainAtPanelEdge.put(edge, known);
        }
        return known;
    }

    private double gain(double from, double to) {
        double half = (to - from) / 2;
        return half == 0 ? 0 : half * RULE.integrate(node -> slope(thermal(from + half * (1 + node))));
    }

    /** The integrand of the paper's (C.2), with the tangential velocity. */
    private double slope(Thermal thermal) {
        double uy = uy(thermal);
        double across = Math.sqrt(1 + uy * uy * thermal.oneMinusSoundSquared()) / (1 + uy * uy);
        return thermal.heatCapacity() * Math.sqrt(thermal.soundSquared()) * across;
    }
}
