/** What case files and code files share: tables of TOML whose errors name the place. */
@NullMarked
package dev.synge.verification.internal.toml;

import org.jspecify.annotations.NullMarked;
