/** The Allure dashboard. It needs allure-generator, which this module does not pass on to its users. */
@NullMarked
package dev.synge.reports.internal.dashboard;

import org.jspecify.annotations.NullMarked;
