/**
 * Finite-volume schemes for special-relativistic hydrodynamics, in units c = 1. Start with
 * {@link dev.synge.solver.Simulation}.
 *
 * <p>Throughout this module, "the paper", and numbers of equations and sections, refer to Yaping Chen, Yangyu Kuang and
 * Huazhong Tang (2020), <i>Second-order accurate BGK schemes for the special relativistic hydrodynamics with the Synge
 * equation of state</i>, arXiv:2011.00820.
 */
@NullMarked
package dev.synge.solver;

import org.jspecify.annotations.NullMarked;
