/** What case files share with code files and with the command line. */
@NullMarked
package dev.synge.verification.problem.internal;

import org.jspecify.annotations.NullMarked;
