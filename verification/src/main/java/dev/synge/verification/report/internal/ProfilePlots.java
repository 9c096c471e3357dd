package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plots of the variables along a line. */
final class ProfilePlots {
    private ProfilePlots() {}

    /** Returns the name of an axis, with that of its coordinate if the geometry is curved. */
    static String name(Geometry geometry, Direction axis) {
        return axis.label() + (geometry.isCurved() ? " (" + geometry.label(axis) + ")" : "");
    }

    /** Returns the words for a geometry that follow a gas or a time; none for the Cartesian one. */
    static String in(Geometry geometry) {
        return geometry.isCurved() ? ", with x, y and z in " + geometry.description() + " coordinates" : "";
    }

    /** Returns the end of a title, such as " at t = 0.4". */
    static String when(double time) {
        return " at t = " + Numbers.significant(time, 6);
    }

    /** Returns the end of a title for the line along one of a mesh's axes through a point. */
    static String where(double time, List<Direction> axes, Direction along, Vector3 through) {
        return axes.stream()
                .filter(other -> other != along)
                .map(other -> ", " + other.label() + " = " + Numbers.significant(through.along(other), 4))
                .collect(Collectors.joining("", when(time), ""));
    }

    /** Returns one plot for each field, leaving out a velocity across the line that is zero throughout. */
    static List<LinePlot> of(
            String where, String axis, Optional<Lineout> exact, Map<String, Lineout> lines, Style style) {
        return of(Field.ALL, where, axis, exact, lines, style);
    }

    /** The same for some of the fields. */
    static List<LinePlot> of(
            List<Field> fields,
            String where,
            String axis,
            Optional<Lineout> exact,
            Map<String, Lineout> lines,
            Style style) {
        List<Lineout> all =
                Stream.concat(exact.stream(), lines.values().stream()).toList();
        List<LinePlot> plots = new ArrayList<>();
        for (Field field : fields) {
            DoubleSummaryStatistics range = all.stream()
                    .flatMapToDouble(line -> Arrays.stream(line.of(field)))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (field.isVelocity()
                    && !field.label().equals("v" + axis.split(" ", 2)[0])
                    && !(range.getMin() < 0 || range.getMax() > 0)) {
                continue;
            }
            boolean manyDecades = !field.isVelocity() && range.getMin() > 0 && range.getMax() > 2000 * range.getMin();
            LinePlot plot = new LinePlot(field.label() + where, axis, field.label()).logarithmic(false, manyDecades);
            lines.forEach((name, line) -> plot.add(new Curve(name, style, line.positions(), line.of(field))));
            exact.ifPresent(line -> plot.add(new Curve("exact", Style.REFERENCE, line.positions(), line.of(field))));
            plots.add(plot);
        }
        return plots;
    }
}
