/** Cactus' text output. CarpetX's tables and xgraph files are ordinary tables. */
@NullMarked
package dev.synge.verification.formats.internal.cactus;

import org.jspecify.annotations.NullMarked;
