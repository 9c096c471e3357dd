/**
 * The scalar form of every inner loop: short kernels over padded arrays, without branches. Each has a twin in
 * {@code internal.vector} that does the same operations in the same order, and so gives the same bits. A twin may run
 * past {@code n} into the padding. Sums of a left and a right term, or of an x and a y term, are never fused, so that
 * mirrored and transposed flows keep their symmetry exactly.
 */
@NullMarked
package dev.synge.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;
