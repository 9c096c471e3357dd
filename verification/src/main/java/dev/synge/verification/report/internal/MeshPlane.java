package dev.synge.verification.report.internal;

import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.Raster;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** The plane of two axes of a mesh, drawn in its true shape: that of a radius and an angle is a sector. */
record MeshPlane(Geometry geometry, Box box, Direction across, Direction up) {
    private static final int PIXELS = 600;
    private static final int POINTS_PER_ARC = 90;

    /** Draws values that are given in equal pixels over the two coordinates, under the outlines of some blocks. */
    FieldPlot plot(String title, String quantity, double[][] rows, FieldPlot.Style style, List<Box> blocks) {
        Raster raster = new Raster(
                box.low().along(across),
                box.high().along(across),
                box.low().along(up),
                box.high().along(up),
                rows);
        if (!isSector()) {
            return new FieldPlot(title, quantity, raster, style)
                    .axes(geometry.label(across), geometry.label(up))
                    .outlines(blocks.stream()
                            .map(part -> new FieldPlot.Outline(
                                    part.low().along(across),
                                    part.high().along(across),
                                    part.low().along(up),
                                    part.high().along(up)))
                            .toList());
        }
        return new FieldPlot(title, quantity, sector(raster), style)
                .axes(
                        isMeridional() ? "r sin theta" : geometry.label(Direction.X) + " cos phi",
                        isMeridional() ? "r cos theta" : geometry.label(Direction.X) + " sin phi")
                .paths(Stream.concat(Stream.of(box), blocks.stream())
                        .map(this::outline)
                        .toList());
    }

    private boolean isSector() {
        return (across == Direction.X || up == Direction.X)
                && geometry.coordinate(angle()).isAngle();
    }

    private Direction angle() {
        return across == Direction.X ? up : across;
    }

    /** Theta is measured from the vertical, and phi from the horizontal. */
    private boolean isMeridional() {
        return geometry.coordinate(angle()) == Geometry.Coordinate.POLAR_ANGLE;
    }

    /** Returns the values on square pixels of the plane; NaN outside the mesh. */
    Raster sector(Raster inCoordinates) {
        FieldPlot.Path edge = outline(box);
        DoubleSummaryStatistics x = Arrays.stream(edge.x()).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(edge.y()).summaryStatistics();
        double width = x.getMax() - x.getMin();
        double height = y.getMax() - y.getMin();
        double pixel = Math.max(width, height) / PIXELS;
        double[][] rows = new double[(int) Math.ceil(height / pixel)][(int) Math.ceil(width / pixel)];
        double least = box.low().along(angle());
        for (int j = 0; j < rows.length; j++) {
            double vertical = y.getMin() + height * (j + 0.5) / rows.length;
            for (int i = 0; i < rows[j].length; i++) {
                double horizontal = x.getMin() + width * (i + 0.5) / rows[j].length;
                double radius = Math.sqrt(horizontal * horizontal + vertical * vertical);
                double angle = isMeridional() ? Math.atan2(horizontal, vertical) : Math.atan2(vertical, horizontal);
                angle -= 2 * Math.PI * Math.floor((angle - least) / (2 * Math.PI));
                rows[j][i] = across == Direction.X
                        ? inCoordinates.valueAt(radius, angle)
                        : inCoordinates.valueAt(angle, radius);
            }
        }
        return new Raster(x.getMin(), x.getMax(), y.getMin(), y.getMax(), rows);
    }

    /** Along the inner arc, back along the outer one, and to the start. */
    private FieldPlot.Path outline(Box part) {
        int steps = (int) Math.ceil(POINTS_PER_ARC * part.length(angle()) / Math.PI);
        double[] x = new double[2 * steps + 3];
        double[] y = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            int point = k % (x.length - 1);
            boolean inner = point <= steps;
            double radius = (inner ? part.low() : part.high()).x();
            double angle =
                    part.low().along(angle()) + part.length(angle()) * (inner ? point : 2 * steps + 1 - point) / steps;
            x[k] = radius * (isMeridional() ? Math.sin(angle) : Math.cos(angle));
            y[k] = radius * (isMeridional() ? Math.cos(angle) : Math.sin(angle));
        }
        return new FieldPlot.Path(x, y);
    }
}
