/** Follows TestNG's life cycle, to give each invocation a scope. */
@NullMarked
package io.github.seamline.internal.testng;

import org.jspecify.annotations.NullMarked;
