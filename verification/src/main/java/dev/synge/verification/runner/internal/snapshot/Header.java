package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Conserved;
import dev.synge.solver.Repairs;
import dev.synge.verification.Version;
import dev.synge.verification.exact.internal.Gases;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a snapshot records beside its cells.
 *
 * @param setUp the case
 * @param time the time
 * @param every the time between the run's snapshots, or 0 if it wrote only the last
 * @param steps the steps since time 0
 * @param repairs the repairs since time 0
 * @param initialMeans the mean conserved densities at time 0
 */
public record Header(
        RestartSignature setUp, double time, double every, long steps, Repairs repairs, Conserved initialMeans) {
    /** Returns what every format records as text, by key. */
    Map<String, String> labels() {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put("problem", setUp.problem());
        labels.put("scheme", setUp.numerics().scheme().name());
        labels.put("limiter", setUp.numerics().limiter().label());
        labels.put("gas", Gases.name(setUp.gas()).orElseThrow());
        Gases.gamma(setUp.gas()).ifPresent(gamma -> labels.put("gamma", Double.toString(gamma)));
        labels.put("synge_version", Version.number());
        return labels;
    }
}
