package dev.synge.verification.grading;

import dev.synge.verification.grading.internal.Threshold;
import java.util.Optional;

/** Whether a mesh is fine enough for the errors of correct codes on a tube to fall steadily. */
record Resolution(Limits limits, Brief brief) {
    boolean isTooCoarse(Mesh mesh) {
        return brief.features() instanceof Features.Jumps jumps && finestWidth(mesh) > neededWidth(jumps);
    }

    /** Adds a finding if the finest grid is too coarse to measure the order. */
    Optional<Finding> finding(Convergence series) {
        Mesh mesh = series.finest().mesh();
        if (!isTooCoarse(mesh) || !(brief.features() instanceof Features.Jumps jumps)) {
            return Optional.empty();
        }
        double needed = neededWidth(jumps);
        long cells = (long) Math.ceil(mesh.extent().length(series.axis()) / needed);
        return Optional.of(new Finding(
                Finding.Subject.RESOLUTION,
                Optional.empty(),
                Finding.Status.NOT_JUDGED,
                finestWidth(mesh),
                needed,
                "on these grids the order of this tube shows only gross faults: " + jumps.obstacle()
                        + (needed > 0 ? ", so errors may not fall steadily below about " + cells + " cells" : ""),
                Reason.UNRESOLVED));
    }

    private double neededWidth(Features.Jumps jumps) {
        return jumps.neededWidth() / (limits.designOrder().orElse(2) < 2 ? Threshold.FINER_AT_FIRST_ORDER.value() : 1);
    }

    private double finestWidth(Mesh mesh) {
        return brief.widest(mesh, mesh.finestWidth()::along);
    }
}
