/** The numbers on which verdicts rest. */
@NullMarked
package dev.synge.verification.grading.internal;

import org.jspecify.annotations.NullMarked;
