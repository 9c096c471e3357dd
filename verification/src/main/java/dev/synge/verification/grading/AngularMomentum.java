package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import java.util.Optional;

/** The total angular momentum about the polar axis. It is reported and not judged, since only codes that evolve it conserve it. */
final class AngularMomentum {
    private final Geometry geometry;
    private final Direction azimuth;
    private final Sum change = new Sum();
    private final Sum size = new Sum();

    AngularMomentum(Geometry geometry, Direction azimuth) {
        this.geometry = geometry;
        this.azimuth = azimuth;
    }

    /** Takes the cells' conserved densities and those of their initial data: mass first, then the three momenta. */
    void add(Comparison block, double[][] found, double[][] start) {
        double[] now = found[1 + azimuth.ordinal()];
        double[] first = start[1 + azimuth.ordinal()];
        for (int k = 0; k < block.size(); k++) {
            if (now[k] != 0 || first[k] != 0) {
                double weight = geometry.scaleFactor(block.centre(k), azimuth) * block.volume[k];
                change.add(weight * (now[k] - first[k]));
                size.add(weight * Math.abs(first[k]));
            }
        }
    }

    void join(AngularMomentum other) {
        change.add(other.change);
        size.add(other.size);
    }

    /** Returns NaN if the initial data do not turn. */
    double imbalance() {
        return size.value() > 0 ? Math.abs(change.value()) / size.value() : Double.NaN;
    }

    static Optional<String> note(Measurement grid) {
        return grid.balance()
                .map(Balance::angularImbalance)
                .filter(Double::isFinite)
                .map(share -> "The angular momentum about the axis has changed by " + NumberFormats.small(share)
                        + " of its size on " + grid.mesh().label()
                        + " cells. That is not judged, since only a code that evolves it conserves it.");
    }
}
