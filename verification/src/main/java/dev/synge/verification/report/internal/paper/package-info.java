/** The paper's tables, figures and claims, recomputed. */
@NullMarked
package dev.synge.verification.report.internal.paper;

import org.jspecify.annotations.NullMarked;
