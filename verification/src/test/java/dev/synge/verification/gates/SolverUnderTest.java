package dev.synge.verification.gates;

import dev.synge.solver.Execution;
import dev.synge.solver.Numerics;
import dev.synge.verification.study.Launcher;
import dev.synge.verification.study.Solver;

/** The solver that a gate judges. */
@FunctionalInterface
interface SolverUnderTest {
    SolverUnderTest UNALTERED = numerics -> Solver.of(numerics, Execution.fastest(), Launcher.LOCAL);

    Solver solver(Numerics numerics);
}
