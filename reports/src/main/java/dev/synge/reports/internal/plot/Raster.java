package dev.synge.reports.internal.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Values on a rectangle of equal cells.
 *
 * @param left the lower end of x
 * @param right the upper end of x
 * @param bottom the lower end of y
 * @param top the upper end of y
 * @param rows the values, from the bottom row up
 */
public record Raster(double left, double right, double bottom, double top, double[][] rows) {
    /** Returns the magnitude of the gradient, by central differences. */
    public Raster gradient() {
        int nx = rows[0].length;
        int ny = rows.length;
        double[][] slopes = new double[ny][nx];
        for (int j = 0; j < ny; j++) {
            for (int i = 0; i < nx; i++) {
                slopes[j][i] = Math.hypot(
                        (at(i + 1, j) - at(i - 1, j)) * nx / (2 * (right - left)),
                        (at(i, j + 1) - at(i, j - 1)) * ny / (2 * (top - bottom)));
            }
        }
        return new Raster(left, right, bottom, top, slopes);
    }

    /** Returns it with its mirror images beyond the right and top edges, each multiplied by a sign. */
    public Raster mirrored(int signAcrossRight, int signAcrossTop) {
        int nx = rows[0].length;
        int ny = rows.length;
        double[][] whole = new double[2 * ny][2 * nx];
        for (int j = 0; j < 2 * ny; j++) {
            for (int i = 0; i < 2 * nx; i++) {
                int sign = (i < nx ? 1 : signAcrossRight) * (j < ny ? 1 : signAcrossTop);
                whole[j][i] = sign * rows[Math.min(j, 2 * ny - 1 - j)][Math.min(i, 2 * nx - 1 - i)];
            }
        }
        return new Raster(left, 2 * right - left, bottom, 2 * top - bottom, whole);
    }

    DoubleStream values() {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream);
    }

    /** Returns the value of the cell that holds a point; NaN outside the rectangle. */
    public double valueAt(double x, double y) {
        return x < left || x > right || y < bottom || y > top
                ? Double.NaN
                : sample((x - left) / (right - left), (y - bottom) / (top - bottom), false);
    }

    /** Returns the value at the given fractions of the width and height, interpolated or as the cell has it. */
    double sample(double across, double up, boolean interpolate) {
        double x = across * rows[0].length - 0.5;
        double y = up * rows.length - 0.5;
        if (!interpolate) {
            return at((int) Math.round(x), (int) Math.round(y));
        }
        int i = (int) Math.floor(x);
        int j = (int) Math.floor(y);
        double lower = at(i, j) + (x - i) * (at(i + 1, j) - at(i, j));
        double upper = at(i, j + 1) + (x - i) * (at(i + 1, j + 1) - at(i, j + 1));
        return lower + (y - j) * (upper - lower);
    }

    private double at(int i, int j) {
        return rows[Math.max(0, Math.min(rows.length - 1, j))][Math.max(0, Math.min(rows[0].length - 1, i))];
    }
}
