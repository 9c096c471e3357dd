package dev.synge.verification.exact;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any gas as polynomials on narrow ranges of the temperature, made as they are needed. It agrees with the gas to a few
 * units in the last place, and costs the same whatever the gas does. Several threads may share it.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class TabulatedGas implements Gas {
    /** Four bits of the mantissa make 16 ranges to an octave, on which 9 Chebyshev nodes reach rounding. */
    private static final int DROPPED_BITS = 48;

    private static final int NODES = 9;
    private static final double COLDEST = 0x1p-100;
    private static final double HOTTEST = 0x1p100;
    private static final long FIRST_RANGE = range(COLDEST);

    private final Gas gas;

    /** The heat capacity if the gas is ideal, which needs no table for its energy; else 0. */
    private final double idealCapacity;

    /** A race makes a panel twice, to no harm: a record's fields are final. */
    private final @Nullable Panel[] panels = new Panel[(int) (range(HOTTEST) - FIRST_RANGE)];

    /** Newton's divided differences, over a position that runs from 0 to 1. */
    private record Panel(
            double start,
            double perWidth,
            double[] nodes,
            double[] energyOverTheta,
            double[] heatCapacity,
            double[] sigma) {}

    /** Takes the gas to stand in for. */
    public TabulatedGas(Gas gas) {
        this.gas = gas;
        idealCapacity = gas instanceof IdealGas ideal ? 1 / (ideal.gamma() - 1) : 0;
    }

    @Override
    public Thermal at(double theta) {
        Panel panel = panel(theta);
        return panel == null
                ? gas.at(theta)
                : new Thermal(
                        theta,
                        theta * value(panel, panel.energyOverTheta(), theta),
                        value(panel, panel.heatCapacity(), theta),
                        value(panel, panel.sigma(), theta));
    }

    /** Returns the specific internal energy alone, which is 0 where theta is. */
    public double energy(double theta) {
        if (idealCapacity > 0 && theta >= 0) {
            return idealCapacity * theta;
        }
        Panel panel = panel(theta);
        if (panel == null) {
            return theta == 0 ? 0 : theta > 0 ? gas.at(theta).energy() : Double.NaN;
        }
        return theta * value(panel, panel.energyOverTheta(), theta);
    }

    /** Returns de/dtheta alone. */
    double heatCapacity(double theta) {
        Panel panel = panel(theta);
        return panel == null ? gas.at(theta).heatCapacity() : value(panel, panel.heatCapacity(), theta);
    }

    @Override
    public String description() {
        return gas.description();
    }

    private static long range(double theta) {
        return Double.doubleToRawLongBits(theta) >> DROPPED_BITS;
    }

    private @Nullable Panel panel(double theta) {
        if (!(theta >= COLDEST && theta < HOTTEST)) {
            return null;
        }
        int index = (int) (range(theta) - FIRST_RANGE);
        Panel panel = panels[index];
        if (panel == null) {
            panel = interpolate(range(theta));
            panels[index] = panel;
        }
        return panel;
    }

    private static double value(Panel panel, double[] differences, double theta) {
        double position = (theta - panel.start()) * panel.perWidth();
        double sum = differences[NODES - 1];
        for (int k = NODES - 2; k >= 0; k--) {
            sum = sum * (position - panel.nodes()[k]) + differences[k];
        }
        return sum;
    }

    private Panel interpolate(long range) {
        double start = Double.longBitsToDouble(range << DROPPED_BITS);
        double width = Double.longBitsToDouble((range + 1) << DROPPED_BITS) - start;
        List<Thermal> states = IntStream.range(0, NODES)
                .mapToObj(k -> gas.at(start + width * (0.5 - 0.5 * Math.cos(Math.PI * k / (NODES - 1)))))
                .toList();
        double[] nodes = states.stream()
                .mapToDouble(state -> (state.theta() - start) / width)
                .toArray();
        return new Panel(
                start,
                1 / width,
                nodes,
                differences(nodes, states, state -> state.energy() / state.theta()),
                differences(nodes, states, Thermal::heatCapacity),
                differences(nodes, states, Thermal::sigma));
    }

    private static double[] differences(double[] nodes, List<Thermal> states, ToDoubleFunction<Thermal> function) {
        double[] table = states.stream().mapToDouble(function).toArray();
        for (int order = 1; order < NODES; order++) {
            for (int k = NODES - 1; k >= order; k--) {
                table[k] = (table[k] - table[k - 1]) / (nodes[k] - nodes[k - order]);
            }
        }
        return table;
    }
}
