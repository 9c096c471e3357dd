/** Running the JMH benchmarks, and what they found. */
@NullMarked
package dev.synge.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
