/** Reading users' text, and writing files that appear whole or not at all. */
@NullMarked
package dev.synge.verification.internal.io;

import org.jspecify.annotations.NullMarked;
