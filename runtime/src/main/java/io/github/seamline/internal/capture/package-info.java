/** Captures: the state of variables, copied at each hit. */
@NullMarked
package io.github.seamline.internal.capture;

import org.jspecify.annotations.NullMarked;
