package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpiLaunchTest {
    @ParameterizedTest
    @CsvSource({"PMI_SIZE, PMI_RANK", "SLURM_STEP_NUM_TASKS, SLURM_PROCID"})
    void anotherLauncherIsNamedOnceAndNothingRuns(String size, String rank) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(err), new PrintWriter(err, true), false);
        assertThat(MpiLaunch.run(Map.of(size, "4", rank, "0"), terminal, leader -> 99))
                .isEqualTo(2);
        assertThat(MpiLaunch.run(Map.of(size, "4", rank, "3"), terminal, leader -> 99))
                .isZero();
        assertThat(err.toString().lines()).singleElement().asString().contains("only Open MPI");
        assertThat(MpiLaunch.run(Map.of(size, "1", rank, "0"), terminal, leader -> 99))
                .isEqualTo(99);
    }
}
