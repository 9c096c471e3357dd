package dev.synge.verification.formats;

import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a stored variable can be, with the names that files give it, in lower case and without separators. */
public enum Quantity {
    /** A cell's x. */
    X("x x1 x1v xc xcoord xposition position xcentre xcenter coordinatex xs"),
    /** A cell's y. */
    Y("y x2 x2v yc ycoord yposition ycentre ycenter coordinatey ys"),
    /** A cell's z. */
    Z("z x3 x3v zc zcoord zposition zcentre zcenter coordinatez zs"),
    /** A cell's width along x. */
    DX("dx dx1"),
    /** A cell's width along y. */
    DY("dy dx2"),
    /** A cell's width along z. */
    DZ("dz dx3"),
    /** The three-velocity along x. */
    VX("vx v vel velx velocity velocityx xvelocity vx1 v1 u"),
    /** The three-velocity along y. */
    VY("vy vely velocityy yvelocity vx2 v2 vt"),
    /** The three-velocity along z. */
    VZ("vz velz velocityz zvelocity vx3 v3"),
    /** The four-velocity along x. */
    UX("ux u1 vel1"),
    /** The four-velocity along y. */
    UY("uy u2 vel2"),
    /** The four-velocity along z. */
    UZ("uz u3 vel3"),
    /** The momentum density along x. */
    MX("mx momx mom1 m1 sx momentumx"),
    /** The momentum density along y. */
    MY("my momy mom2 m2 sy momentumy"),
    /** The momentum density along z. */
    MZ("mz momz mom3 m3 sz momentumz"),
    /** The magnetic field along x, which must be zero. */
    BX("bx b1 bx1 bcc1 bccx magx bvecx"),
    /** The magnetic field along y. */
    BY("by b2 bx2 bcc2 bccy magy bvecy"),
    /** The magnetic field along z. */
    BZ("bz b3 bx3 bcc3 bccz magz bvecz"),
    /** The time. */
    TIME("time"),
    /** The rest-frame density. */
    RHO("rho dens density den rho0 massdensity restdensity restmassdensity \u03c1"),
    /** The pressure. */
    P("p press prs pres pressure pgas"),
    /** The internal energy in a unit of rest-frame volume. No name says so for sure. */
    INTERNAL_ENERGY(""),
    /** D, which is rho times the Lorentz factor. */
    MASS("d"),
    /** E, with the rest mass. */
    ENERGY("e etot"),
    /** E - D. */
    KINETIC("tau engy"),
    /** The Lorentz factor. */
    LORENTZ("lorentz");

    private static final List<Quantity> ALL = List.of(values());
    private static final Pattern NUMBER_IN_FRONT = Pattern.compile("^\\W*+\\d++[\\]:.)=]+");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S)\\s*+[\\[(].*");
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]");

    private final String names;

    Quantity(String names) {
        this.names = " " + names + " ";
    }

    /** Returns the quantity of a title, which may carry a unit in brackets or a number in front. */
    public static Optional<Quantity> named(String title) {
        String name = bare(title);
        String word = " " + name + " ";
        return ALL.stream()
                .filter(quantity -> !name.isEmpty() && quantity.names.contains(word))
                .findFirst();
    }

    /** Returns a title in lower case, without separators, a unit or a number in front. */
    public static String bare(String title) {
        String name = NUMBER_IN_FRONT.matcher(title.toLowerCase(Locale.ROOT)).replaceFirst("");
        return SEPARATOR.matcher(UNIT.matcher(name).replaceFirst("")).replaceAll("");
    }

    /** Returns the component along an axis of the vector whose x-component this is. */
    public Quantity along(Direction axis) {
        if (ordinal() > BX.ordinal() || ordinal() % 3 != 0) {
            throw new IllegalStateException(this + " is not an x-component");
        }
        return ALL.get(ordinal() + axis.ordinal());
    }

    /** Returns whether it is x, y or z. */
    public boolean isCoordinate() {
        return this == X || this == Y || this == Z;
    }

    /** Returns whether it tells of the gas, and not of a cell's place, size or time. */
    public boolean isFlow() {
        return ordinal() >= VX.ordinal() && this != TIME;
    }
}
