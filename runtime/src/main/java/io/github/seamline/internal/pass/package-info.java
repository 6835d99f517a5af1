/** Follows each thread through watched code, and tells the passes that are under way on it what happens inside them. */
@NullMarked
package io.github.seamline.internal.pass;

import org.jspecify.annotations.NullMarked;
