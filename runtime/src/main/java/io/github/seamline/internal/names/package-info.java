/** Resolves a variable's name as the source would, and converts values as an assignment would. */
@NullMarked
package io.github.seamline.internal.names;

import org.jspecify.annotations.NullMarked;
