/** Gives each JUnit test a scope: {@link SeamlineExtension} under Jupiter, and {@link SeamlineRule} under JUnit 4. */
@NullMarked
package io.github.seamline.junit;

import org.jspecify.annotations.NullMarked;
