/** Seamline's workings. Nothing in or below this package is public API. */
@NullMarked
package io.github.seamline.internal;

import org.jspecify.annotations.NullMarked;
