/** Turns source text into markers and flow, with JavaParser. */
@NullMarked
package io.github.seamline.internal.parse;

import org.jspecify.annotations.NullMarked;
