/** Fits the coordinates in files to the problem's domain, and makes sure that the cells tile it. */
@NullMarked
package dev.synge.verification.formats.internal.mesh;

import org.jspecify.annotations.NullMarked;
