/**
 * The Vector API twins of {@code internal.kernel}, where each kernel is explained. They call no helper of their own: C2
 * stops inlining ordinary methods after a few dozen vector operations, and then boxes every vector that they pass.
 */
@NullMarked
package dev.synge.solver.internal.vector;

import org.jspecify.annotations.NullMarked;
