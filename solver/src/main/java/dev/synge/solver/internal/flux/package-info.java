/** The built-in fluxes. Each owns one thread's scratch arrays, and runs kernels over a row of faces. */
@NullMarked
package dev.synge.solver.internal.flux;

import org.jspecify.annotations.NullMarked;
