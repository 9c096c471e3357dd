package dev.synge.verification.runner.internal.cluster;

import dev.synge.solver.Ranks;
import dev.synge.solver.Simulation;
import dev.synge.solver.SolverException;
import dev.synge.verification.InputException;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What every rank but the first does: it follows rank 0's commands until it is dismissed. */
public final class Follower {
    private final Ranks ranks;
    private final Map<Integer, Simulation> simulations = new HashMap<>();

    /** Takes ranks of which this process is not the first. */
    public Follower(Ranks ranks) {
        this.ranks = ranks;
    }

    /** Returns when dismissed. What it throws has happened on this rank alone, which must then end the job. */
    public void serve() {
        for (RankCommand command = RankCommand.await(ranks);
                command.kind() != RankCommand.Kind.LEAVE;
                command = RankCommand.await(ranks)) {
            try {
                follow(command);
            } catch (InputException e) {
                throw e;
            } catch (IllegalArgumentException | SolverException sharedByAllRanks) {
                // Rank 0 has the same failure, reports it, and may still ask for the last good state.
            }
        }
    }

    private void follow(RankCommand command) {
        if (command.kind() == RankCommand.Kind.START) {
            // A study without an exact solution reads the last grid beside the new one, and none before it.
            simulations.keySet().removeIf(number -> number < command.simulation() - 1);
            Problem problem =
                    Problems.parse("case", ranks.first(Optional.empty()).orElseThrow());
            simulations.put(
                    command.simulation(),
                    command.job(problem, ranks.first(Optional.empty()).map(Path::of))
                            .start(ranks));
            return;
        }
        Simulation simulation = Objects.requireNonNull(simulations.get(command.simulation()));
        if (command.kind() == RankCommand.Kind.STEP) {
            simulation.stepTowards(command.arguments()[0]);
        } else {
            CellBuffer.shared(command.window(), simulation.patch()).ifPresent(part -> {
                part.fill(simulation);
                ranks.exchange(part.values(), 0, new double[1], Ranks.NOBODY, part.values().length);
            });
        }
    }
}
