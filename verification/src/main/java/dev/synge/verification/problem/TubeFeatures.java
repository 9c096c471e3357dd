package dev.synge.verification.problem;

import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Tube;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.grading.Features;
import dev.synge.verification.grading.internal.Threshold;
import java.util.stream.Stream;

/**
 * Finds how fine a grid must be before the errors of correct second-order codes on a tube fall steadily. */
final class TubeFeatures {
    private TubeFeatures() {}

    static Features.Jumps of(Tube tube, double time) {
        RiemannSolution waves = tube.waves();
        double middle = Math.max(tube.leftStar().rho(), tube.rightStar().rho());
        double thinner = Math.min(tube.atSpeed(-1).rho(), tube.atSpeed(1).rho());
        double leftOver = Math.min(
                tube.leftStar().rho() / tube.atSpeed(-1).rho(),
                tube.rightStar().rho() / tube.atSpeed(1).rho());
        if (middle <= Threshold.NEAR_VACUUM.value() * thinner
                || (waves.pattern().equals("RCR") && leftOver <= Threshold.NEAR_VACUUM.value())) {
            return new Features.Jumps(0, "it opens a vacuum or nearly one, where a code's floors set the errors");
        }
        double shell = Stream.of(waves.left(), waves.right())
                .filter(wave -> wave.kind() == Wave.Kind.SHOCK)
                .mapToDouble(wave -> time * Math.abs(wave.head() - waves.starVelocity()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double shear = Math.hypot(
                tube.leftStar().uy() - tube.rightStar().uy(),
                tube.leftStar().uz() - tube.rightStar().uz());
        return shear > Threshold.STRONG_SHEAR.value()
                ? new Features.Jumps(0, "the shear across its contact is strong")
                : new Features.Jumps(
                        shell / (Threshold.CELLS_IN_SHELL.value() * (1 + shear)), "the shell behind its shock is thin");
    }
}
