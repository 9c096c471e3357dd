/** Results as tables, plots and pages. This is the one package of verification that uses the reports module. */
@NullMarked
package dev.synge.verification.report.internal;

import org.jspecify.annotations.NullMarked;
