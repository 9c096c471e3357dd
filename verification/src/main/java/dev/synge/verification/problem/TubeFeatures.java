package dev.synge.verification.problem;

import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Tube;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.grading.Features;
import java.util.stream.Stream;

/** Finds how fine a grid must be before the errors of correct codes on a tube fall steadily. */
final class TubeFeatures {
    private static final double CELLS_IN_SHELL = 4;

    private TubeFeatures() {}

    static Features.Jumps of(Gas gas, Tube tube, double time) {
        RiemannSolution waves = tube.waves();
        double shell = Stream.of(waves.left(), waves.right())
                .filter(wave -> wave.kind() == Wave.Kind.SHOCK)
                .mapToDouble(wave -> time * Math.abs(wave.head() - waves.starVelocity()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new Features.Jumps(shell / CELLS_IN_SHELL, "the shell behind its shock is thin");
    }
}
