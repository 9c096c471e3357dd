/**
 * The time step on one rank's cells: ghost cells, sweeps over tiles on several threads, repairs, and the recovery of the
 * states. Start with {@link dev.synge.solver.internal.stepping.Stepper}.
 */
@NullMarked
package dev.synge.solver.internal.stepping;

import org.jspecify.annotations.NullMarked;
