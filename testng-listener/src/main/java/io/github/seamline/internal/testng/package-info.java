/** Follows TestNG's events, and turns them into the calls of {@code internal.lifecycle}. */
@NullMarked
package io.github.seamline.internal.testng;

import org.jspecify.annotations.NullMarked;
