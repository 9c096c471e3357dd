/** Reads the formulas of case files into immutable trees. */
@NullMarked
package dev.synge.verification.internal.formula;

import org.jspecify.annotations.NullMarked;
