package dev.synge.benchmarks.internal.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettlingTest {
    static volatile Object kept;

    @Test
    void timesThatStillFallAreNotLevel() {
        assertThat(Settling.isLevel(List.of(20309.0, 16384.0, 2122.0, 1467.0, 1376.0, 900.0, 600.0, 418.0)))
                .isFalse();
        assertThat(Settling.isLevel(List.of(420.0, 418.0, 419.0))).isFalse();
        assertThat(Settling.isLevel(List.of(2122.0, 420.0, 500.0, 418.0, 430.0, 900.0, 415.0, 419.0, 425.0)))
                .isTrue();
    }

    @Test
    void slowWorkThatStillAllocatesIsUnsettled() {
        Runnable boxing = () -> kept = new BigInteger("3").pow(20_000);

        assertThatThrownBy(() -> Settling.await(boxing, 0, Duration.ofMillis(600)))
                .hasMessageStartingWith(Settling.UNSETTLED);
    }

    @Test
    void workThatAllocatesByNatureSettlesSoThatItsBytesAreReported() {
        assertThatCode(() -> Settling.await(() -> kept = new double[8], 0)).doesNotThrowAnyException();
    }
}
