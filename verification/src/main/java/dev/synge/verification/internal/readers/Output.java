package dev.synge.verification.internal.readers;

import dev.synge.verification.check.VelocityKind;
import dev.synge.verification.study.StoredSolution;
import dev.synge.verification.study.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One snapshot of another code, on the problem's domain.
 *
 * @param source its file, for messages
 * @param solution its values; those of an absent variable are 0
 * @param statesTime whether the time is the file's own
 * @param absent the variables that it lacks
 * @param velocity how its velocities were read; empty if it has none of its own
 * @param digits the significant digits of its densities
 * @param rounding the mean error of rho that those digits alone cause
 * @param notes what was noticed in reading it
 */
public record Output(
        String source,
        StoredSolution solution,
        boolean statesTime,
        Set<Variable> absent,
        Optional<VelocityKind> velocity,
        int digits,
        double rounding,
        List<String> notes) {}
