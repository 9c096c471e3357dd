package dev.synge.verification.formats.internal.data;

import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.internal.io.SnapshotNames;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the settings in a file's header say about its gas, its geometry and its writer. */
public final class Labels {
    private static final Pattern OWN_SNAPSHOT = Pattern.compile(SnapshotNames.ANY + "\\.\\w+");

    private Labels() {}

    /** Adds what a file's labels say: the gas, the geometry and, for Synge's own snapshots, the run. */
    public static Dump labelled(Dump dump, Map<String, String> labels) {
        String name = String.valueOf(dump.file().getFileName());
        if (labels.containsKey("synge_version") && OWN_SNAPSHOT.matcher(name).matches()) {
            dump.inRun("synge", name);
        }
        // Synge's own solver is Cartesian.
        String geometry =
                labels.getOrDefault("geometry", labels.containsKey("synge_version") ? Geometry.CARTESIAN.label() : "");
        Geometry.ALL.stream()
                .filter(known -> known.label().equalsIgnoreCase(geometry))
                .forEach(dump::inGeometry);
        String gas = labels.getOrDefault("gas", "");
        String gamma = labels.getOrDefault("gamma", "");
        Optional<Gases.Named> named =
                Gases.NAMED.stream().filter(known -> known.name().equals(gas)).findFirst();
        if (named.isPresent()) {
            return dump.withGas(named.get().exact());
        }
        return gamma.matches("1\\.\\d*[1-9]\\d*|2(\\.0*)?")
                ? withIndex(dump, Double.parseDouble(gamma), gas.equals(Gases.IDEAL))
                : dump;
    }

    /** Adds an adiabatic index, and the ideal gas if the file says that it is one. */
    public static Dump withIndex(Dump dump, double gamma, boolean ideal) {
        return ideal && gamma > 1 && gamma <= 2
                ? dump.withGamma(gamma).withGas(Gas.ideal(gamma))
                : dump.withGamma(gamma);
    }
}
