/** Elementary functions that the JDK lacks. */
@NullMarked
package dev.synge.verification.internal.math;

import org.jspecify.annotations.NullMarked;
