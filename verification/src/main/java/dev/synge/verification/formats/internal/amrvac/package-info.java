/** MPI-AMRVAC. Its v1 to v3 are four-velocities; beside momenta, rho is D and e is E - D. */
@NullMarked
package dev.synge.verification.formats.internal.amrvac;

import org.jspecify.annotations.NullMarked;
