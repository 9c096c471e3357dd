package dev.synge.verification.internal.readers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column can hold, with the names that tables give it, in lower case and without separators. */
public enum Quantity {
    X("x x1 x1v xc xcoord xposition position xcentre xcenter coordinatex"),
    Y("y x2 x2v yc ycoord yposition ycentre ycenter coordinatey"),
    Z("z x3 x3v zc"),
    TIME("time"),
    RHO("rho dens density den rho0 massdensity restdensity restmassdensity \u03c1"),
    P("p press prs pres pressure pgas"),
    VX("vx v vel velx velocity velocityx xvelocity vx1 v1 u"),
    VY("vy vely velocityy yvelocity vx2 v2 vt"),
    VZ("vz velz velocityz zvelocity vx3 v3"),
    UX("ux u1 vel1"),
    UY("uy u2 vel2"),
    UZ("uz u3 vel3"),
    /** rho gamma. */
    MASS("d"),
    MX("mx momx mom1 m1 sx"),
    MY("my momy mom2 m2 sy"),
    MZ("mz momz mom3 m3 sz"),
    /** With the rest mass. */
    ENERGY("e etot"),
    /** E - D. */
    KINETIC("tau engy"),
    LORENTZ("lorentz");

    private final List<String> names;

    Quantity(String names) {
        this.names = List.of(names.split(" "));
    }

    /** Returns the quantity of a column's title, which may carry a unit in brackets or a number in front. */
    static Optional<Quantity> named(String title) {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceFirst("^\\W*\\d+[\\]:.)=]+", "")
                .replaceFirst("(?<=\\S)\\s*[\\[(].*", "")
                .replaceAll("[^\\p{L}\\p{N}]", "");
        return Stream.of(values())
                .filter(quantity -> quantity.names.contains(name))
                .findFirst();
    }

    boolean isCoordinate() {
        return this == X || this == Y || this == Z;
    }
}
