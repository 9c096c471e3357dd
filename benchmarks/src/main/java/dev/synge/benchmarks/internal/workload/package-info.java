/** The work that the benchmarks time, and its errors. It knows nothing of JMH. */
@NullMarked
package dev.synge.benchmarks.internal.workload;

import org.jspecify.annotations.NullMarked;
