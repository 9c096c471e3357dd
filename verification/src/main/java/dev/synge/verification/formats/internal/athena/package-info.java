/** Athena++ and AthenaK, whose text and VTK files begin alike. Their velocities are four-velocities. */
@NullMarked
package dev.synge.verification.formats.internal.athena;

import org.jspecify.annotations.NullMarked;
