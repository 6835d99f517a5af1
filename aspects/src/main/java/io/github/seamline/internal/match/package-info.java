/** Matches the flow of source code to bytecode, to find the edges that each gap lies on. */
@NullMarked
package io.github.seamline.internal.match;

import org.jspecify.annotations.NullMarked;
