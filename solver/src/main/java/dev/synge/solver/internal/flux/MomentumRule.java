package dev.synge.solver.internal.flux;

import java.util.stream.IntStream;

/**
 * A product rule over half of momentum space.
 *
 * @param cut the kinetic energy, in units of theta, at which the rapidity ends
 * @param angles the cosines of the midpoint rule on [0, pi]; just 0 gives the paper's double integral
 */
public record MomentumRule(double cut, GaussRule rapidities, GaussRule masses, double[] angles) {
    /** Converged to about 1e-13. */
    public static MomentumRule converged() {
        return of(45, clustered(GaussRule.legendre(96)), 40, 14);
    }

    public static MomentumRule of(double cut, GaussRule rapidities, int masses, int angles) {
        double[] cosines = IntStream.range(0, angles)
                .mapToDouble(k -> StrictMath.sin(Math.PI * (angles - 1 - 2 * k) / (2 * angles)))
                .toArray();
        return new MomentumRule(cut, rapidities, GaussRule.laguerre(masses, 0), cosines);
    }

    /** Draws the nodes towards both ends, where the rest mass cuts off a hot gas in a thin layer. */
    public static GaussRule clustered(GaussRule rule) {
        double[] nodes = new double[rule.size()];
        double[] weights = new double[rule.size()];
        for (int k = 0; k < rule.size(); k++) {
            nodes[k] = StrictMath.sin(Math.PI / 2 * rule.nodes()[k]);
            weights[k] = rule.weights()[k] * Math.PI / 2 * StrictMath.cos(Math.PI / 2 * rule.nodes()[k]);
        }
        return new GaussRule(nodes, weights);
    }
}
