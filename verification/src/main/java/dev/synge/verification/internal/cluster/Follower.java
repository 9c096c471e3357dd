package dev.synge.verification.internal.cluster;

import dev.synge.solver.Ranks;
import dev.synge.solver.Simulation;
import dev.synge.solver.SolverException;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What every rank but the first does: it follows rank 0's orders until it is dismissed. */
public final class Follower {
    private final Ranks ranks;
    private final Map<Integer, Simulation> simulations = new HashMap<>();

    /** Takes ranks of which this process is not the first. */
    public Follower(Ranks ranks) {
        this.ranks = ranks;
    }

    /** Returns when dismissed. What it throws has happened on this rank alone, which must then end the job. */
    public void serve() {
        for (Order order = Order.await(ranks); order.kind() != Order.Kind.LEAVE; order = Order.await(ranks)) {
            try {
                follow(order);
            } catch (InputException e) {
                throw e;
            } catch (IllegalArgumentException | SolverException sharedByAllRanks) {
                // Rank 0 has the same failure, reports it, and may still ask for the last good state.
            }
        }
    }

    private void follow(Order order) {
        if (order.kind() == Order.Kind.START) {
            // A study without an exact solution reads the last grid beside the new one, and none before it.
            simulations.keySet().removeIf(number -> number < order.simulation() - 1);
            Problem problem = Problems.parse(
                            "case", ranks.first(Optional.empty()).orElseThrow())
                    .withGas(Gas.SYNGE);
            simulations.put(
                    order.simulation(),
                    order.job(problem, ranks.first(Optional.empty()).map(Path::of))
                            .start(ranks));
            return;
        }
        Simulation simulation = Objects.requireNonNull(simulations.get(order.simulation()));
        if (order.kind() == Order.Kind.STEP) {
            simulation.stepTowards(order.arguments()[0]);
        } else {
            Parcel.shared(order.window(), simulation.patch()).ifPresent(part -> {
                part.fill(simulation);
                ranks.exchange(part.values(), 0, new double[1], Ranks.NOBODY, part.values().length);
            });
        }
    }
}
