package dev.synge.verification.audit;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Side;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/** Fits the battery's case files to curved coordinates. As shipped, those of curved flows are spherical. */
final class CurvedFitting {
    private CurvedFitting() {}

    static String in(Entry entry, String text, Claims claims) {
        Geometry geometry = entry.geometry();
        String own = entry.method() == Entry.Method.TERMS
                ? terms(text, geometry, claims.dimensions())
                : entry.method() == Entry.Method.STEP
                        ? inAShell(text, geometry)
                        : text.replace("spherical", geometry.label());
        // The flows are judged only where no signal from a side has come, so a wall does as well.
        own = own.replaceFirst(
                "(?m)^boundary = .*",
                "boundary = \"" + (claims.boundaries().contains(Side.Kind.OUTFLOW) ? "outflow" : "wall") + "\"");
        return switch (geometry) {
            // In the plane of R and phi, a cylinder expands about a line beside the axis.
            case CYLINDRICAL -> own.replace("[0, 0, 0.7]", "[0.6, 0.3]").replace("[0, \"pi\"]", "[0, \"2*pi\"]");
            case AXISYMMETRIC -> own.replace("x = [0.5, 2]\ny = [0, \"pi\"]", "x = [0, 1]\ny = [-0.5, 1.5]");
            case CARTESIAN, SPHERICAL -> own;
        };
    }

    /** Far from the centre, the curvature changes the rates beside a jump by much less than 1%. */
    private static String inAShell(String text, Geometry geometry) {
        return text.replace("x = [-7, 8]", "geometry = \"" + geometry.label() + "\"\nx = [9993, 10008]")
                .replace("at = 0.5", "at = 10000.5");
    }

    /** Moves the data off the axis, gives each angle 1.2 radians, and adds the rotation that makes the sources large. */
    private static String terms(String text, Geometry geometry, int dimensions) {
        int length = dimensions == 3 ? 240 : 960 / dimensions;
        String own = text.replace(
                        "[domain]\nx = [0, " + length + "]",
                        "[domain]\ngeometry = \"" + geometry.label() + "\"\nx = [100, " + (100 + length) + "]")
                .replace("x/240", "(x - 100)/240")
                .replace("uy = \"-0.1", "uy = \"-0.5")
                .replace("uz = \"0.1", "uz = \"0.5");
        for (Direction axis : Direction.ALL) {
            if (geometry.coordinate(axis).isAngle()) {
                own = own.replace(axis.label() + " = [0, " + length + "]", axis.label() + " = [0.4, 1.6]")
                        .replace(axis.label() + "/240", "(" + axis.label() + " - 0.4)*" + length + "/288");
            }
        }
        return own;
    }

    /** Most of the error lies in the cell that holds the shock. So the run ends when the shock is on a face of every grid. */
    static String withShockOnAFace(String text, Problem problem) {
        if (problem.whyNotExact().isPresent()) {
            return text;
        }
        ExactField flow = problem.field();
        Box box = problem.domain().box();
        DoubleUnaryOperator speed =
                radius -> flow.at(box.centre().plus(radius - box.centre().x(), Direction.X.unit()), problem.time())
                        .velocity()
                        .length();
        double radius = new BisectionSolver(1e-12)
                .solve(100, place -> speed.applyAsDouble(place) - 0.5, 1e-3, box.length(Direction.X));
        double width = box.length(Direction.X)
                / problem.settings().studyShapes().get(0).along(Direction.X);
        return text.replaceFirst(
                "(?m)^time = .*", "time = " + (float) (problem.time() * Math.rint(radius / width) * width / radius));
    }
}
