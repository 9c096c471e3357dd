/** GAMER. Dens is D, and Engy is E - D. */
@NullMarked
package dev.synge.verification.formats.internal.gamer;

import org.jspecify.annotations.NullMarked;
