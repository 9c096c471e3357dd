package dev.synge.verification.exact;

import dev.synge.verification.internal.math.Hyperbolic;

/**
 * The states that one wave connects to the gas ahead of it, by their pressure (the paper's Appendix C, with tangential
 * velocity). A boost along x keeps uy and adds to rapidities, so all speeds are handled as rapidities.
 */
final class WaveCurve {
    /** Below this ln(p / p0), the jump conditions lose more digits than the isentrope is off by. */
    private static final double WEAK_SHOCK = 3e-5;

    final Isentrope isentrope;

    private final Gas gas;
    private final FluidState ahead;
    private final Thermal thermalAhead;

    private record Shock(double rho, double uy, double flowRapidity, double rapidity) {}

    WaveCurve(Gas gas, FluidState ahead, double direction) {
        this.gas = gas;
        this.ahead = ahead;
        isentrope = new Isentrope(gas, ahead, direction);
        thermalAhead = gas.at(ahead.theta());
    }

    /** Returns the rapidity of the flow behind the wave in which ln(p / p0) reaches the given value. */
    double flowRapidity(double logRatio) {
        return logRatio > WEAK_SHOCK
                ? shock(logRatio).flowRapidity()
                : isentrope.flowRapidity(isentrope.heatingAtPressure(logRatio));
    }

    double vacuumRapidity() {
        return isentrope.flowRapidity(isentrope.vacuumHeating());
    }

    Wave intoVacuum() {
        double front = vacuumRapidity();
        FluidState limit = FluidState.ofRapidity(0, front, ahead.uy() * thermalAhead.enthalpy(), 0);
        return new Wave(Wave.Kind.RAREFACTION, limit, Math.tanh(headRapidity()), Math.tanh(front));
    }

    /** Returns the wave that leads to the star pressure and rapidity. */
    Wave wave(double logRatio, double p, double flowRapidity) {
        double head = headRapidity();
        if (logRatio == 0) {
            return new Wave(Wave.Kind.NONE, ahead, Math.tanh(head), Math.tanh(head));
        }
        if (logRatio > WEAK_SHOCK) {
            Shock shock = shock(logRatio);
            double speed = Math.tanh(shock.rapidity());
            return new Wave(
                    Wave.Kind.SHOCK, FluidState.ofRapidity(shock.rho(), flowRapidity, shock.uy(), p), speed, speed);
        }
        Thermal behind = isentrope.thermal(isentrope.heatingAtPressure(logRatio));
        FluidState star = FluidState.ofRapidity(p / behind.theta(), flowRapidity, isentrope.uy(behind), p);
        double tail = isentrope.waveRapidity(behind, flowRapidity);
        double mean = Math.tanh((head + tail) / 2);
        return logRatio > 0
                ? new Wave(Wave.Kind.SHOCK, star, mean, mean)
                : new Wave(Wave.Kind.RAREFACTION, star, Math.tanh(head), Math.tanh(tail));
    }

    private double headRapidity() {
        return isentrope.waveRapidity(thermalAhead, ahead.rapidity());
    }

    private Shock shock(double logRatio) {
        // Pressures are in units of the one ahead, and h / rho = h theta / p.
        double ratio = Math.exp(logRatio);
        double jump = Math.expm1(logRatio);
        double hAhead = thermalAhead.enthalpy();
        double volumeAhead = hAhead * ahead.theta();
        double heating = Roots.between(
                value -> {
                    // Taub's adiabat (C.6), scaled to order 1 so that the search sees no overflow.
                    Thermal trial = gas.at(ahead.theta() * Math.exp(value));
                    double work = (trial.enthalpy() * trial.theta() / ratio + volumeAhead) * jump;
                    double gain = trial.enthalpyMinusOne() - thermalAhead.enthalpyMinusOne();
                    return gain * (trial.enthalpy() + hAhead) / work - 1;
                },
                0,
                logRatio,
                1,
                "shock temperature");
        Thermal behind = gas.at(ahead.theta() * Math.exp(heating));
        double massFlux = Math.sqrt(jump / (volumeAhead - behind.enthalpy() * behind.theta() / ratio));
        double uy = ahead.uy() * (hAhead / behind.enthalpy());
        double intoAhead = Hyperbolic.asinh(massFlux * ahead.theta() / Math.hypot(1, ahead.uy()));
        double outOfBehind = Hyperbolic.asinh(massFlux * behind.theta() / (ratio * Math.hypot(1, uy)));
        double rapidity = ahead.rapidity() + isentrope.direction * intoAhead;
        return new Shock(
                ahead.p() * ratio / behind.theta(), uy, rapidity - isentrope.direction * outOfBehind, rapidity);
    }
}
