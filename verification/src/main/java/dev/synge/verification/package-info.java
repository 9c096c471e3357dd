/** What all of verification shares. */
@NullMarked
package dev.synge.verification;

import org.jspecify.annotations.NullMarked;
