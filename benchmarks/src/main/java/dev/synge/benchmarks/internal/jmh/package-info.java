/** The JMH benchmarks themselves. */
@NullMarked
package dev.synge.benchmarks.internal.jmh;

import org.jspecify.annotations.NullMarked;
