/** Runs a whole code through a battery of problems, and says which part of it is wrong. */
@NullMarked
package dev.synge.verification.audit;

import org.jspecify.annotations.NullMarked;
