/** What all readers share: names of variables, binary input, and complaints about damage. */
@NullMarked
package dev.synge.verification.formats.internal.data;

import org.jspecify.annotations.NullMarked;
