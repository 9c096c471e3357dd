/** Schemes, and what a flux of one's own implements. */
@NullMarked
package dev.synge.solver.flux;

import org.jspecify.annotations.NullMarked;
