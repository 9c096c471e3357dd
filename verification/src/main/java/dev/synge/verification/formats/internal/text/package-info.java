/** Tables and matrices of text, however they were saved. */
@NullMarked
package dev.synge.verification.formats.internal.text;

import org.jspecify.annotations.NullMarked;
