package dev.synge.verification.problem;

import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.Gas;

/** A flow that is defined in three dimensions, and whose plane solution is a cut through it. */
interface SpatialFlow extends Flow {
    @Override
    ExactField field(Gas gas, Domain domain);

    @Override
    default ExactSolution solution(Gas gas, Domain domain) {
        return field(gas, domain).inPlane();
    }
}
