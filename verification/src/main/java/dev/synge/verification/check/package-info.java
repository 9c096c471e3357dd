/** Grading another code's output files. Start with {@link dev.synge.verification.check.Check}. */
@NullMarked
package dev.synge.verification.check;

import org.jspecify.annotations.NullMarked;
