/** AssertJ assertions on a study. Add assertj-core to your own test dependencies. */
@NullMarked
package dev.synge.verification.assertions;

import org.jspecify.annotations.NullMarked;
