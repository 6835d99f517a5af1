/**
 * Follows JUnit's events, and turns them into the calls of {@code internal.lifecycle}. A project has only one of JUnit 4
 * and Jupiter, so no class here may use both: those for Jupiter have its name.
 */
@NullMarked
package io.github.seamline.internal.junit;

import org.jspecify.annotations.NullMarked;
