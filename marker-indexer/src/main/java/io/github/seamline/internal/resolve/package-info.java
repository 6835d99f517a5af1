/** Finds the classes and members that names in a source file mean, from the project's sources and the JDK. */
@NullMarked
package io.github.seamline.internal.resolve;

import org.jspecify.annotations.NullMarked;
