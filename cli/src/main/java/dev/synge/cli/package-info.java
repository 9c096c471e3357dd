/** The {@code synge} command: options, progress and exit status. None of it is API. */
@NullMarked
package dev.synge.cli;

import org.jspecify.annotations.NullMarked;
