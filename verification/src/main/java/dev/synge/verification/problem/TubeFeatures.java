package dev.synge.verification.problem;

import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Tube;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.grading.Features;
import java.util.stream.Stream;

/**
 * Finds how fine a grid must be before the errors of correct second-order codes on a tube fall steadily. The figures
 * are fitted to three such schemes on 260 random tubes, from 50 to 1,600 cells.
 */
final class TubeFeatures {
    /** The cells that a shell needs without shear. Each unit of the jump in the tangential four-velocity adds as many. */
    private static final double CELLS_IN_SHELL = 8;

    /** From this jump on, mixing at the contact moves the other waves, however far from it they are. */
    private static final double STRONG_SHEAR = 2;

    /** Under strong shear a tube behaves as if its shell were no wider than this share of the light's path. */
    private static final double SHEARED_SHELL = 0.04;

    /**
     * Where the middle holds less than this share of the thinner side's density, or one of two fans leaves less of its own
     * side's, a code's floors set its errors.
     */
    private static final double NEAR_VACUUM = 0.02;

    private TubeFeatures() {}

    static Features.Jumps of(Tube tube, double time) {
        RiemannSolution waves = tube.waves();
        double middle = Math.max(tube.leftStar().rho(), tube.rightStar().rho());
        double thinner = Math.min(tube.atSpeed(-1).rho(), tube.atSpeed(1).rho());
        double leftOver = Math.min(
                tube.leftStar().rho() / tube.atSpeed(-1).rho(),
                tube.rightStar().rho() / tube.atSpeed(1).rho());
        if (middle <= NEAR_VACUUM * thinner || (waves.pattern().equals("RCR") && leftOver <= NEAR_VACUUM)) {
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
        boolean sheared = shear > STRONG_SHEAR;
        return new Features.Jumps(
                (sheared ? Math.min(shell, SHEARED_SHELL * time) : shell) / (CELLS_IN_SHELL * (1 + shear)),
                sheared ? "the shear across its contact is strong" : "the shell behind its shock is thin");
    }
}
