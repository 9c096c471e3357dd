package dev.synge.verification.formats.internal;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What the files are wanted for.
 *
 * @param domain the problem's domain
 * @param geometry the coordinates that it is in
 * @param stated the axes whose range the case gives, which the cells must tile
 * @param varying the axes along which the exact flow varies
 * @param time the problem's time, which also stands for files that state none
 * @param gas the gas with which conserved densities are converted
 * @param columns the names of the columns of tables, in place of any header; empty if none are given
 * @param fourVelocity whether the velocities are four-velocities, whatever they are called
 * @param moving whether the cells may have drifted along the flow
 * @param progress takes a few words now and then during long work
 */
public record Request(
        Box domain,
        Geometry geometry,
        Set<Direction> stated,
        Set<Direction> varying,
        double time,
        Gas gas,
        List<String> columns,
        Optional<Boolean> fourVelocity,
        boolean moving,
        Consumer<String> progress) {
    /** Files give times to 7 digits, or as floats. */
    private static final double SAME_TIME = 1e-6;

    static boolean isSameTime(double first, double second, double error) {
        return Math.abs(first - second) <= Math.max(error, SAME_TIME * Math.abs(first));
    }

    OutputFile file(Path path, String start) {
        return new OutputFile(path, start, columns, time, progress);
    }

    /** Returns how far a time is from the problem's. */
    double distance(double other) {
        return file(Path.of(""), "").distance(other);
    }
}
