package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;

import java.util.Arrays;

/** The areas, volumes and source terms of one cell in curved coordinates. */
final class Metric {
    /** For each axis, the areas of the lower and the upper face over the volume. */
    final double[][] faces = new double[3][2];

    /** The length of the cell along each axis. */
    final double[] lengths;

    private final Bug bug;
    private final boolean sphere;
    private final boolean pointSource;
    private final int azimuth;
    private final double radius;
    private final double theta;
    private final double inverseRadius;

    Metric(String geometry, double[] centre, double[] width, Variant variant, Bug bug) {
        this.bug = bug;
        sphere = geometry.equals("spherical");
        pointSource = variant == Variant.POINT_SOURCE;
        azimuth = azimuth(geometry);
        radius = centre[0];
        theta = sphere ? centre[1] : Math.PI / 2;
        double inner = Math.max(0, radius - width[0] / 2);
        double outer = radius + width[0] / 2;
        int power = sphere && bug != Bug.CYLINDERS_AREAS ? 2 : 1;
        double volume = (Math.pow(outer, power + 1) - Math.pow(inner, power + 1)) / (power + 1);
        faces[0] = new double[] {
            Math.pow(bug == Bug.AREA_ON_THE_AXIS && inner < width[0] / 2 ? outer : inner, power) / volume,
            Math.pow(outer, power) / volume
        };
        inverseRadius = (Math.pow(outer, power) - Math.pow(inner, power)) / power / volume;
        lengths = width.clone();
        lengths[1] *= sphere || azimuth == 1 ? (bug == Bug.ARC_WITHOUT_RADIUS ? 1 : 1 / inverseRadius) : 1;
        lengths[2] *= azimuth == 2 ? (bug == Bug.ARC_WITHOUT_SINE ? 1 : Math.sin(theta)) / inverseRadius : 1;
        for (int axis = 1; axis < 3; axis++) {
            Arrays.fill(faces[axis], 1 / lengths[axis]);
        }
        for (int side = 0; side < 2 && sphere && bug != Bug.POLAR_AREAS_EQUAL; side++) {
            faces[1][side] *= Math.abs(Math.sin(theta + (side - 0.5) * width[1]))
                    * width[1]
                    / (2 * Math.sin(theta) * Math.sin(width[1] / 2));
        }
    }

    static int azimuth(String geometry) {
        return geometry.equals("cylindrical") ? 1 : 2;
    }

    /** Adds dt times the sources of a state to the momenta. */
    void addSources(double[] w, double[] u, double dt, double[] next) {
        double scale = bug == Bug.SOURCE_AT_OUTER_FACE ? radius / (radius + lengths[0] / 2) : 1;
        double rate = dt * scale * inverseRadius / Fluid.lorentz(w);
        double cot = sphere ? 1 / Math.tan(theta) : 0;
        int phi = azimuth + 1;
        double spin = (bug == Bug.CENTRIFUGAL_WITHOUT_ENTHALPY ? u[0] * w[phi] : u[phi]) * w[phi];
        double radial = pointSource
                ? (sphere ? 2 : 1) / radius
                : faces[0][1] - (bug == Bug.AREA_ON_THE_AXIS && radius < lengths[0] ? 0 : faces[0][0]);
        next[1] += dt * scale * w[P] * radial * (sphere && bug == Bug.CYLINDERS_PRESSURE_SOURCE ? 0.5 : 1);
        next[1] += bug == Bug.NO_CENTRIFUGAL_FORCE ? 0 : rate * (spin + (sphere ? u[2] * w[2] : 0));
        next[phi] -= (bug == Bug.CORIOLIS_SIGN ? -rate : rate) * u[phi] * (w[1] + cot * w[2]);
        if (sphere) {
            next[2] += bug == Bug.NO_POLAR_PRESSURE_SOURCE
                    ? 0
                    : dt * scale * w[P] * (pointSource ? cot / radius : faces[1][1] - faces[1][0]);
            next[2] += rate
                    * (spin
                                    * (bug == Bug.TANGENT_FOR_COTANGENT && Math.abs(cot) > 1e-9
                                            ? Math.max(-9, Math.min(9, 1 / cot))
                                            : cot)
                            - (bug == Bug.NO_POLAR_CORIOLIS_FORCE ? 0 : u[2] * w[1]));
        }
    }
}
