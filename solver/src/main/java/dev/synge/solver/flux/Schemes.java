package dev.synge.solver.flux;

import dev.synge.solver.flux.Scheme.Integration;
import dev.synge.solver.flux.Scheme.Slopes;
import dev.synge.solver.internal.flux.SbgkFlux;
import java.util.List;
import java.util.Optional;

/** The built-in schemes. */
public final class Schemes {
    /** The simplified BGK scheme (4.21). */
    public static final Scheme SBGK =
            new Scheme("sbgk", "simplified BGK flux, one stage", Slopes.MIDDLE, Integration.ONE_STAGE, SbgkFlux::new);

    private Schemes() {}

    /** Returns all built-in schemes, the default first. */
    public static List<Scheme> all() {
        return List.of(SBGK);
    }

    /** Returns the built-in scheme of the given name, if there is one. */
    public static Optional<Scheme> named(String name) {
        return all().stream().filter(scheme -> scheme.name().equals(name)).findFirst();
    }
}
