package dev.synge.verification.runner.internal.cluster;

import dev.synge.solver.Conserved;
import dev.synge.solver.Evolution;
import dev.synge.solver.Grid;
import dev.synge.solver.Patch;
import dev.synge.solver.Ranks;
import dev.synge.solver.Repairs;
import dev.synge.solver.Simulation;
import dev.synge.solver.SolverException;
import dev.synge.solver.State;
import dev.synge.verification.InputException;
import dev.synge.verification.runner.internal.Launch;
import dev.synge.verification.runner.internal.Starter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rank 0's side of a cluster. */
public final class Leader implements Starter {
    /** A grid too small to cut runs on rank 0 alone, as a study's coarsest may be; a larger one is refused. */
    private static final long MOST_CELLS_ALONE = 250_000;

    private static final int WINDOW_CELLS = 1 << 16;

    private final Ranks ranks;
    private String caseFile = "";
    private int launched;
    private boolean midCommand;

    /** Takes ranks of which this process is the first. */
    public Leader(Ranks ranks) {
        this.ranks = ranks;
    }

    /** Returns the starter for the problem in this case file's text, which the other ranks get from here. */
    public Starter forCase(String text) {
        caseFile = text;
        return this;
    }

    @Override
    public int ranks() {
        return ranks.size();
    }

    @Override
    public Evolution start(Launch job) {
        if (Patch.of(job.grid(), 0, ranks.size()).isEmpty() && job.grid().cells() <= MOST_CELLS_ALONE) {
            return LOCAL.start(job);
        }
        // Every rank would find these faults, but before the point at which they agree on failures.
        job.problem().setUp(job.grid(), job.numerics(), job.execution());
        job.problem().field();
        int number = ++launched;
        return new DistributedSimulation(number, obey(RankCommand.start(number, job), () -> {
            ranks.first(Optional.of(caseFile));
            ranks.first(job.restart().map(file -> file.toAbsolutePath().toString()));
            return job.start(ranks);
        }));
    }

    /** Lets the other ranks go; returns false if they are in the middle of a command and must be ended by force. */
    public boolean dismiss() {
        if (!midCommand) {
            new RankCommand(RankCommand.Kind.LEAVE, 0).announce(ranks);
        }
        return !midCommand;
    }

    /** The solver throws these two on all ranks at once; after any other failure the ranks are out of step. */
    private <T> T obey(RankCommand command, Supplier<T> ownPart) {
        midCommand = true;
        command.announce(ranks);
        try {
            T result = ownPart.get();
            midCommand = false;
            return result;
        } catch (IllegalArgumentException | SolverException e) {
            midCommand = e instanceof InputException;
            throw e;
        }
    }

    /** A simulation of which rank 0 holds its own part and one window of cells. Read it row by row. */
    private final class DistributedSimulation implements Evolution {
        private final int number;
        private final Simulation own;
        private final List<Patch> patches;
        private @Nullable CellBuffer window;

        DistributedSimulation(int number, Simulation own) {
            this.number = number;
            this.own = own;
            patches = IntStream.range(0, ranks.size())
                    .mapToObj(rank -> Patch.of(own.grid(), rank, ranks.size()).orElseThrow())
                    .toList();
        }

        @Override
        public Grid grid() {
            return own.grid();
        }

        @Override
        public double time() {
            return own.time();
        }

        @Override
        public long steps() {
            return own.steps();
        }

        @Override
        public Repairs repairs() {
            return own.repairs();
        }

        @Override
        public void stepTowards(double endTime) {
            window = null;
            obey(new RankCommand(RankCommand.Kind.STEP, number, endTime), () -> {
                own.stepTowards(endTime);
                return own;
            });
        }

        @Override
        public State state(int i, int j) {
            return around(i, j).state(i, j);
        }

        @Override
        public Conserved conserved(int i, int j) {
            return around(i, j).conserved(i, j);
        }

        /** A window starts one cell early, for readers that interpolate. */
        private CellBuffer around(int i, int j) {
            if (window == null || !window.cells().contains(i, j)) {
                int nx = grid().x().cells();
                Patch wanted = grid().dimensions() == 1
                        ? new Patch(i - 1, i + WINDOW_CELLS, 0, 1)
                        : new Patch(0, nx, j - 1, j + Math.max(3, WINDOW_CELLS / nx));
                CellBuffer whole = CellBuffer.shared(
                                wanted, new Patch(0, nx, 0, grid().y().cells()))
                        .orElseThrow();
                window = obey(RankCommand.sendCells(number, whole.cells()), () -> collect(whole));
            }
            return window;
        }

        private CellBuffer collect(CellBuffer whole) {
            for (int rank = 0; rank < patches.size(); rank++) {
                Optional<CellBuffer> part = CellBuffer.shared(whole.cells(), patches.get(rank));
                if (part.isPresent()) {
                    if (rank == 0) {
                        part.get().fill(own);
                    } else {
                        ranks.exchange(
                                whole.values(),
                                Ranks.NOBODY,
                                part.get().values(),
                                rank,
                                part.get().values().length);
                    }
                    whole.insert(part.get());
                }
            }
            return whole;
        }
    }
}
