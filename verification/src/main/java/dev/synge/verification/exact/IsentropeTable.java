package dev.synge.verification.exact;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * An isentrope as Chebyshev interpolants in the compression ln(rho / rho0), made as they are needed. They agree with the
 * integral to about 1e-13, and make it cheap to sample millions of cells.
 */
final class IsentropeTable {
    private static final int NODES = 14;
    private static final double WIDTH = Isentrope.PANEL / 2;

    private final Isentrope isentrope;
    private final Map<Integer, Panel> panels = new ConcurrentHashMap<>();

    /** Functions of the compression between {@code low} and {@code high}. */
    private record Panel(
            double low, double high, UnivariateFunction heating, UnivariateFunction flow, UnivariateFunction wave) {}

    IsentropeTable(Isentrope isentrope) {
        this.isentrope = isentrope;
    }

    double waveRapidity(double compression) {
        return holding(compression).wave().value(compression);
    }

    FluidState atCompression(double compression) {
        return state(holding(compression), compression);
    }

    /** Returns the state in a fan, which ends at {@code tailHeating}, whose characteristic has the given rapidity. */
    FluidState atWaveRapidity(double rapidity, double tailHeating) {
        int last = (int) Math.floor(tailHeating / WIDTH);
        int index = -1;
        while (index > last && ahead(panel(index), panel(index).low(), rapidity) > 0) {
            index--;
        }
        Panel panel = panel(index);
        // Rounding may put a point at the edge of the fan just outside its panel.
        if (ahead(panel, panel.high(), rapidity) <= 0) {
            return state(panel, panel.high());
        }
        if (ahead(panel, panel.low(), rapidity) >= 0) {
            return state(panel, panel.low());
        }
        return state(panel, Roots.between(s -> ahead(panel, s, rapidity), panel.low(), panel.high(), 100, "fan state"));
    }

    private double ahead(Panel panel, double compression, double rapidity) {
        return isentrope.direction * (panel.wave().value(compression) - rapidity);
    }

    private FluidState state(Panel panel, double compression) {
        double theta = isentrope.start.theta() * Math.exp(panel.heating().value(compression));
        double rho = isentrope.start.rho() * Math.exp(compression);
        double uy = isentrope.start.uy() == 0
                ? 0
                : isentrope.uy(isentrope.thermal(panel.heating().value(compression)));
        return FluidState.ofRapidity(rho, panel.flow().value(compression), uy, rho * theta);
    }

    private Panel holding(double compression) {
        int index = compression < 0 ? -1 : 0;
        while (compression < panel(index).low()) {
            index--;
        }
        while (compression > panel(index).high()) {
            index++;
        }
        return panel(index);
    }

    private Panel panel(int index) {
        Panel known = panels.get(index);
        return known != null ? known : panels.computeIfAbsent(index, this::interpolate);
    }

    private Panel interpolate(int index) {
        double[] heating = new double[NODES];
        double[] compression = new double[NODES];
        double[] flow = new double[NODES];
        double[] wave = new double[NODES];
        for (int k = 0; k < NODES; k++) {
            heating[k] = WIDTH * (index + 0.5 - 0.5 * Math.cos(Math.PI * k / (NODES - 1)));
            Thermal thermal = isentrope.thermal(heating[k]);
            compression[k] = isentrope.compression(thermal);
            flow[k] = isentrope.flowRapidity(heating[k]);
            wave[k] = isentrope.waveRapidity(thermal, flow[k]);
        }
        DividedDifferenceInterpolator interpolator = new DividedDifferenceInterpolator();
        return new Panel(
                compression[0],
                compression[NODES - 1],
                interpolator.interpolate(compression, heating),
                interpolator.interpolate(compression, flow),
                interpolator.interpolate(compression, wave));
    }
}
