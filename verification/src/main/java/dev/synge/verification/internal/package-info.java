/** What the commands share with this module. No package named {@code internal} is API; any release may change it. */
@NullMarked
package dev.synge.verification.internal;

import org.jspecify.annotations.NullMarked;
