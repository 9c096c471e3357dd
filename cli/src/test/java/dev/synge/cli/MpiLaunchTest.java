package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MpiLaunchTest {
    private static final int COMMAND_RAN = 99;

    private final StringWriter err = new StringWriter();

    private int launch(String assignments) {
        Map<String, String> environment = Stream.of(assignments.split(" "))
                .map(assignment -> assignment.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Terminal terminal = new Terminal(new PrintWriter(err), new PrintWriter(err, true), false);
        // Cuts short the wait for rank 0.
        Thread.currentThread().interrupt();
        try {
            return MpiLaunch.run(environment, terminal, leader -> COMMAND_RAN);
        } finally {
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PMI_SIZE=1 PMI_RANK=0",
                "PMIX_RANK=0 SLURM_STEP_NUM_TASKS=1 SLURM_PROCID=0",
                "PMIX_RANK=0 SLURM_STEP_NUM_TASKS=1 SLURM_NTASKS=8",
                "PMIX_RANK=0 SLURM_NTASKS=1",
                "PMIX_RANK=0 OMPI_COMM_WORLD_SIZE=1 SLURM_STEP_NUM_TASKS=4",
                "SLURM_NTASKS=8 SLURM_PROCID=0"
            })
    void aTaskThatIsAloneRuns(String environment) {
        assertThat(launch(environment)).isEqualTo(COMMAND_RAN);
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PMI_SIZE=4 PMI_RANK=0",
                "PMI_SIZE=4 PMI_RANK=3",
                "MV2_COMM_WORLD_SIZE=2 MV2_COMM_WORLD_RANK=1",
                "SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=0",
                "SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=2",
                "SLURM_STEP_NUM_TASKS=1 PMI_SIZE=4",
                "SLURM_STEP_NUM_TASKS=1 PMIX_RANK=1",
                "PMIX_RANK=0"
            })
    void everyTaskOfAnotherLauncherSaysWhyItFails(String environment) {
        assertThat(launch(environment)).isEqualTo(2);
        assertThat(err.toString().lines()).singleElement().asString().contains("only Open MPI");
    }
}
