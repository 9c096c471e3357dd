/** Convergence studies. Start with {@link dev.synge.verification.study.Study}. */
@NullMarked
package dev.synge.verification.study;

import org.jspecify.annotations.NullMarked;
