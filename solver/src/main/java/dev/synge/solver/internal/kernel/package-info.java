/**
 * The scalar form of the inner loops: short kernels over padded arrays, without branches. Each has a twin in
 * {@code internal.vector} that does the same operations in the same order, and so gives the same bits.
 *
 * <p>Each kernel says what it reads and writes. Unless it says otherwise:
 *
 * <ul>
 *   <li>It works on entries 0 to n - 1. A parameter {@code at} is the offset of the rows that precede it.
 *   <li>Its twin reads and writes on to the end of its last vector, so arrays need {@code ConservedRow.PADDING} spare
 *       entries, and what lies beyond n is undefined.
 *   <li>Entry i of a result depends on entry i of the inputs alone. So an output may be an input of the same type and
 *       offset, but outputs must differ from each other.
 *   <li>It allocates nothing and checks nothing. A <i>margin</i> is positive where an entry is good; NaN is not.
 *   <li>A <i>complete</i> state has its enthalpy density rho h and adiabatic index. {@code gammaP} is that index times p.
 * </ul>
 *
 * <p>Sums of a left and a right term, or of an x and a y term, are never fused, so that mirrored and transposed flows
 * keep their symmetry exactly.
 */
@NullMarked
package dev.synge.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;
