/**
 * Finite-volume schemes for special-relativistic hydrodynamics with the Synge gas, in units c = 1. Start with
 * {@link dev.synge.solver.Simulation}. Equation numbers refer to Chen, Kuang and Tang (2020), arXiv:2011.00820.
 */
@NullMarked
package dev.synge.solver;

import org.jspecify.annotations.NullMarked;
