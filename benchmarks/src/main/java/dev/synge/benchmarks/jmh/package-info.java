/** The JMH benchmarks themselves. */
@NullMarked
package dev.synge.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
