package dev.synge.benchmarks.internal;

import java.util.Map;

/**
 * One case for JMH.
 *
 * @param group the cases that fraction a plot
 * @param name what the history calls it
 * @param benchmark a class with one benchmark
 * @param parameters its parameters
 * @param units the faces or cells that one call handles
 */
public record JmhCase(String group, String name, Class<?> benchmark, Map<String, ?> parameters, long units) {}
