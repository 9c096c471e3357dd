/** Benchmark results as tables, plots and pages. */
@NullMarked
package dev.synge.benchmarks.internal.present;

import org.jspecify.annotations.NullMarked;
