package dev.synge.verification.exact;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The states that hold a flow's mean conserved densities over cells, at one time. It uses Gauss rules of order 8 or more,
 * split at the flow's fronts. Several threads may use it at once.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class CellAverages {
    /** A front this close to a face, as a fraction of the cell, lies on it. */
    private static final double ON_FACE = 1e-9;

    /** For one, two and three varying axes. Even rules put no node on a jump through the centre. */
    private static final List<GaussIntegrator> RULES =
            Stream.of(6, 4, 4).map(new GaussIntegratorFactory()::legendre).toList();

    private final Gas gas;
    private final Geometry geometry;
    private final ExactField flow;
    private final double time;
    private final ExactField.Front[] fronts;
    private final List<Direction> axes;
    private final boolean hiddenJumps;

    /** Takes the flow, and the gas that gives its states their densities. */
    public CellAverages(Gas gas, ExactField flow, double time) {
        this(gas, flow, time, Geometry.CARTESIAN);
    }

    /** Takes a flow in a geometry's coordinates. Its means are over true volumes, of the momenta along the local unit vectors. */
    public CellAverages(Gas gas, ExactField flow, double time, Geometry geometry) {
        this.gas = gas;
        this.geometry = geometry;
        this.flow = flow;
        this.time = time;
        fronts = flow.fronts(time).toArray(ExactField.Front[]::new);
        axes = Direction.ALL.stream().filter(flow::variesAlong).toList();
        hiddenJumps = flow.hasHiddenJumps();
    }

    /** Returns the state with a cell's mean densities. */
    public FlowState over(Vector3 centre, Vector3 width) {
        FlowState middle = flow.at(centre, time);
        // The way through the densities would cost a uniform cell of fast or cold gas its digits.
        boolean[] uniform = {true};
        Densities mean = mean(0, centre, width, point -> {
            FlowState state = flow.at(point, time);
            uniform[0] &= state.equals(middle);
            return Densities.of(gas, state);
        });
        return uniform[0] ? middle : mean.state(gas);
    }

    /** Returns the state that a cell starts from: that of its centre, or its mean if a jump runs through it. */
    public FlowState start(Vector3 centre, Vector3 width) {
        return isCut(centre, width) ? over(centre, width) : flow.at(centre, time);
    }

    /** Returns whether a front runs through a cell, or an unknown jump passes exactly through its centre. */
    public boolean isCut(Vector3 centre, Vector3 width) {
        for (ExactField.Front front : fronts) {
            Vector3 n = front.normal();
            double reach = Math.abs(n.x()) * width.x() + Math.abs(n.y()) * width.y() + Math.abs(n.z()) * width.z();
            if (Math.abs(n.dot(centre) - front.distance()) < (0.5 - ON_FACE) * reach) {
                return true;
            }
        }
        if (!hiddenJumps) {
            return false;
        }
        // A step that lies along no axis and no diagonal.
        Vector3 step = new Vector3(width.x(), 0.61 * width.y(), 0.23 * width.z());
        FlowState before = flow.at(centre.plus(-ON_FACE, step), time);
        FlowState after = flow.at(centre.plus(ON_FACE, step), time);
        return Math.abs(after.rho() / before.rho() - 1)
                        + Math.abs(after.p() / before.p() - 1)
                        + after.fourVelocity().plus(-1, before.fourVelocity()).length() / before.lorentz()
                > 1e3 * ON_FACE;
    }

    private Densities mean(int depth, Vector3 centre, Vector3 width, Function<Vector3, Densities> integrand) {
        if (depth == axes.size()) {
            return integrand.apply(centre);
        }
        Direction axis = axes.get(depth);
        GaussIntegrator rule = RULES.get(axes.size() - 1);
        double[] cuts = cuts(depth, centre, width);
        Geometry.Coordinate coordinate = geometry.coordinate(axis);
        double meanWeight = coordinate.meanWeight(centre.along(axis), width.along(axis));
        Densities sum = Densities.ZERO;
        for (int piece = 1; piece < cuts.length; piece++) {
            double half = (cuts[piece] - cuts[piece - 1]) / 2;
            for (int k = 0; k < rule.getNumberOfPoints(); k++) {
                double share = cuts[piece - 1] + half * (1 + rule.getPoint(k));
                Vector3 point = centre.plus(share * width.along(axis), axis.unit());
                double weight = meanWeight == 0 ? 1 : coordinate.weight(point.along(axis)) / meanWeight;
                sum = sum.plus(half * rule.getWeight(k) * weight, mean(depth + 1, point, width, integrand));
            }
        }
        return sum;
    }

    /** From -1/2 to 1/2 of the cell: where a front passes a corner of what is still to be integrated. Between them all is smooth. */
    private double[] cuts(int depth, Vector3 centre, Vector3 width) {
        if (fronts.length == 0) {
            return new double[] {-0.5, 0.5};
        }
        Direction axis = axes.get(depth);
        DoubleStream.Builder cuts = DoubleStream.builder().add(-0.5).add(0.5);
        for (ExactField.Front front : fronts) {
            for (int corner = 0; corner < 1 << (axes.size() - depth - 1); corner++) {
                double gap = front.distance() - front.normal().dot(centre);
                for (int inner = depth + 1; inner < axes.size(); inner++) {
                    double side = (corner >> (inner - depth - 1) & 1) - 0.5;
                    gap -= side * width.along(axes.get(inner)) * front.normal().along(axes.get(inner));
                }
                double share = gap / (front.normal().along(axis) * width.along(axis));
                if (Math.abs(share) < 0.5 - ON_FACE) {
                    cuts.add(share);
                }
            }
        }
        return cuts.build().sorted().distinct().toArray();
    }
}
