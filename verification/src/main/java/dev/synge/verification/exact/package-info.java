/** Exact solutions, in units c = 1. They share no code with the solver that they judge. */
@NullMarked
package dev.synge.verification.exact;

import org.jspecify.annotations.NullMarked;
