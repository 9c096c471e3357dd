/**
 * The solver's equations of state, one class each. No scheme knows one by name, and none shares code with the exact
 * solutions that judge the solver. A new gas extends {@link dev.synge.solver.internal.gas.GasLaw}, has a twin in
 * {@code internal.vector}, and is listed in {@link dev.synge.solver.EquationOfState}.
 */
@NullMarked
package dev.synge.solver.internal.gas;

import org.jspecify.annotations.NullMarked;
