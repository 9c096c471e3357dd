/** Blocks of cells in; norms, totals, orders and findings out. It knows neither the solver nor files. */
@NullMarked
package dev.synge.verification.grading;

import org.jspecify.annotations.NullMarked;
