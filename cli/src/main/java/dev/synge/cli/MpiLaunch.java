package dev.synge.cli;

import dev.synge.verification.runner.internal.cluster.Follower;
import dev.synge.verification.runner.internal.cluster.Leader;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Runs a command under mpirun: on rank 0, with the other ranks as its followers. */
final class MpiLaunch {
    private static final List<String> OTHER_SIZES = List.of("PMI_SIZE", "MV2_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS");
    private static final List<String> RANKS =
            List.of("OMPI_COMM_WORLD_RANK", "PMI_RANK", "PMIX_RANK", "MV2_COMM_WORLD_RANK", "SLURM_PROCID");

    /** Time for rank 0 to say why the job is refused, and for the launcher to end the other ranks. */
    private static final Duration RANK_ZERO_FIRST = Duration.ofSeconds(3);

    private MpiLaunch() {}

    /** Runs the command once, however many processes were started, and loads MPI only if there are several. */
    static int run(Map<String, String> environment, Terminal terminal, ToIntFunction<Optional<Leader>> command) {
        if (number(environment, "OMPI_COMM_WORLD_SIZE") > 1) {
            OpenMpi mpi;
            try {
                mpi = new OpenMpi();
            } catch (LinkageError | RuntimeException e) {
                return refuse(
                        environment,
                        terminal,
                        "cannot load Open MPI's library; set SYNGE_MPI_LIBRARY to its libmpi.so ("
                                + String.valueOf(e.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse("") + ")");
            }
            return mpi.rank() == 0 ? lead(mpi, command) : follow(mpi, terminal);
        }
        return isOneOfSeveralForeignTasks(environment)
                ? refuse(
                        environment,
                        terminal,
                        "this was started by another MPI or by srun, but only Open MPI's mpirun is supported")
                : command.applyAsInt(Optional.empty());
    }

    /** PMIx gives a rank and no size, so its task is alone only if the launcher says so in another way. */
    private static boolean isOneOfSeveralForeignTasks(Map<String, String> environment) {
        if (environment.containsKey("OMPI_COMM_WORLD_SIZE")) {
            return false;
        }
        int size = largest(environment, OTHER_SIZES);
        boolean alone =
                (size == 0 ? number(environment, "SLURM_NTASKS") : size) == 1 && number(environment, "PMIX_RANK") == 0;
        return size > 1 || (environment.containsKey("PMIX_RANK") && !alone);
    }

    /** Returns this process's fair share of the cores, if other ranks run on the same machine. */
    static int threadsPerRank(Map<String, String> environment) {
        int available = Runtime.getRuntime().availableProcessors();
        int neighbours = number(environment, "OMPI_COMM_WORLD_LOCAL_SIZE");
        if (neighbours <= 1) {
            return available;
        }
        // If the rank is bound to cores of its own it may use them all, so the fraction is of the whole machine.
        File[] cores = new File("/sys/devices/system/cpu").listFiles((folder, name) -> name.matches("cpu\\d+"));
        return Math.max(1, Math.min(available, (cores == null ? available : cores.length) / neighbours));
    }

    private static int lead(OpenMpi mpi, ToIntFunction<Optional<Leader>> command) {
        Leader leader = new Leader(mpi);
        int status = command.applyAsInt(Optional.of(leader));
        if (leader.dismiss()) {
            mpi.finish();
        } else {
            mpi.abort(status);
        }
        return status;
    }

    private static int follow(OpenMpi mpi, Terminal terminal) {
        // On Ctrl-C this rank must outlive the snapshot that rank 0 writes.
        Interruption untilDismissed = new Interruption();
        try (untilDismissed) {
            new Follower(mpi).serve();
            mpi.finish();
            return Main.SUCCESS;
        } catch (RuntimeException | Error e) {
            int status = Main.fail(terminal, "rank " + mpi.rank() + ": ", e);
            mpi.abort(status);
            return status;
        }
    }

    /**
     * Every rank fails, and none before it has said why, since a launcher may kill the job at the first failure. The
     * others let rank 0 speak first, so that such a launcher shows the message once.
     */
    private static int refuse(Map<String, String> environment, Terminal terminal, String reason) {
        int rank = largest(environment, RANKS);
        if (rank > 0) {
            try {
                Thread.sleep(RANK_ZERO_FIRST.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        terminal.error(rank > 0 ? "rank " + rank + ": " + reason : reason);
        return Main.BAD_INPUT;
    }

    private static int largest(Map<String, String> environment, List<String> names) {
        return names.stream().mapToInt(name -> number(environment, name)).max().orElse(0);
    }

    private static int number(Map<String, String> environment, String name) {
        String value = environment.getOrDefault(name, "");
        return value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
    }
}
