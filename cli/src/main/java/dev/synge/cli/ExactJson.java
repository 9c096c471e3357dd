package dev.synge.cli;

import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.grading.Field;
import dev.synge.verification.report.internal.ExactReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code exact}; all but the notes and the files is null or empty unless it is a Riemann problem. */
record ExactJson(
        @Nullable String pattern,
        double pStar,
        double vStar,
        @Nullable WaveJson left,
        @Nullable WaveJson right,
        List<SampleJson> samples,
        List<String> notes,
        List<String> files) {

    record WaveJson(double rhoStar, double vxStar, double vyStar, double vzStar, double head, double tail) {
        static WaveJson of(Wave wave, FlowState star) {
            return new WaveJson(
                    star.rho(), Field.VX.of(star), Field.VY.of(star), Field.VZ.of(star), wave.head(), wave.tail());
        }
    }

    record SampleJson(double xi, double rho, double vx, double vy, double vz, double p) {
        static SampleJson of(double xi, FlowState state) {
            return new SampleJson(
                    xi, state.rho(), Field.VX.of(state), Field.VY.of(state), Field.VZ.of(state), state.p());
        }
    }

    static ExactJson of(ExactReport report, List<Double> samples, List<String> files) {
        return report.tube()
                .map(tube -> new ExactJson(
                        tube.waves().pattern(),
                        tube.waves().starPressure(),
                        tube.waves().starVelocity(),
                        WaveJson.of(tube.waves().left(), tube.leftStar()),
                        WaveJson.of(tube.waves().right(), tube.rightStar()),
                        samples.stream()
                                .map(xi -> SampleJson.of(xi, tube.atSpeed(xi)))
                                .toList(),
                        report.notes(),
                        files))
                .orElse(new ExactJson(null, Double.NaN, Double.NaN, null, null, List.of(), report.notes(), files));
    }
}
