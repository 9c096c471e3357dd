package dev.synge.verification.formats.internal;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.CoordinateNames;
import java.util.List;
import java.util.stream.Collectors;

/** Compares the geometry that a file states with the problem's. */
final class StatedGeometry {
    private StatedGeometry() {}

    /** Refuses a dump in another geometry. Otherwise it assigns names such as r and vphi to their axes. */
    static Dump checked(Dump dump, Geometry wanted) {
        List<Geometry> named =
                dump.meanings().containsValue(Quantity.X) ? CoordinateNames.geometries(dump.names()) : List.of();
        // Where the columns name their coordinates, the two orders of the cylindrical ones are the same.
        List<Geometry> stated = dump.geometry()
                .map(own -> named.stream()
                        .filter(other -> other.coordinate(Direction.X) == own.coordinate(Direction.X))
                        .toList())
                .filter(alike -> !alike.isEmpty())
                .orElseGet(() -> dump.geometry().map(List::of).orElse(named));
        if (dump.refusal().isEmpty() && !stated.isEmpty() && !stated.contains(wanted)) {
            boolean thetaForPhi =
                    dump.geometry().isEmpty() && named.equals(List.of(Geometry.SPHERICAL)) && wanted.isCurved();
            return dump.refuse("has "
                    + stated.stream().map(Geometry::description).collect(Collectors.joining(" or "))
                    + " coordinates"
                    + (stated.equals(List.of(Geometry.AXISYMMETRIC)) ? ", which some codes call cylindrical" : "")
                    + ", but the problem has " + wanted.description() + " ones; "
                    + (thetaForPhi ? "if theta is the angle about the axis, call it phi, or else " : "")
                    + "set domain.geometry in the case file, or give --geometry"
                    + (stated.size() == 1 ? " " + stated.get(0).label() : ""));
        }
        return named.isEmpty()
                ? dump
                : dump.meaning(CoordinateNames.meanings(dump.names(), wanted))
                        .ignoring(CoordinateNames.foreign(dump.names(), wanted));
    }
}
