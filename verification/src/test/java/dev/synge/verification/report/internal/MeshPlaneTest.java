package dev.synge.verification.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.reports.internal.plot.Raster;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import org.junit.jupiter.api.Test;

class MeshPlaneTest {
    /** Two cells in radius, from 1 to 3, by two in angle. */
    private static Raster sector(Geometry geometry, double from, double to) {
        Box box = new Box(new Vector3(1, from, 0), new Vector3(3, to, 1));
        return new MeshPlane(geometry, box, Direction.X, Direction.Y).sector(new Raster(1, 3, from, to, new double[][] {
            {11, 12}, {21, 22}
        }));
    }

    @Test
    void thetaRunsFromTheNorthPoleDownToTheSouthPole() {
        Raster half = sector(Geometry.SPHERICAL, 0, Math.PI);
        assertThat(new double[] {half.left(), half.right(), half.bottom(), half.top()})
                .containsExactly(new double[] {0, 3, -3, 3}, within(1e-3));
        assertThat(half.valueAt(0.2, 1.5)).isEqualTo(11);
        assertThat(half.valueAt(2.5, 0.2)).isEqualTo(12);
        assertThat(half.valueAt(0.2, -2.5)).isEqualTo(22);
        assertThat(half.valueAt(0.5, 0.5)).isNaN();
        assertThat(half.valueAt(2.5, 2.5)).isNaN();
    }

    @Test
    void phiRunsAnticlockwiseFromWhereItsRangeBegins() {
        Raster ring = sector(Geometry.CYLINDRICAL, 0, 2 * Math.PI);
        assertThat(ring.valueAt(-1.5, 0.2)).isEqualTo(11);
        assertThat(ring.valueAt(2.5, -0.2)).isEqualTo(22);
        assertThat(sector(Geometry.CYLINDRICAL, -1, 1).valueAt(2.5, -0.2)).isEqualTo(12);
    }
}
