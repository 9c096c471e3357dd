/** Problems: the built-in ones, and users' case files. Start with {@link dev.synge.verification.problem.Problems}. */
@NullMarked
package dev.synge.verification.problem;

import org.jspecify.annotations.NullMarked;
