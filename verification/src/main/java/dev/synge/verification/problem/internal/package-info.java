/** What problems share with the audit and the command line: parts of case files, and tables of cells. */
@NullMarked
package dev.synge.verification.problem.internal;

import org.jspecify.annotations.NullMarked;
