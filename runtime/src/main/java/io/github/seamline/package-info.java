/** Injection testing: start at {@link io.github.seamline.Seamline}. */
@NullMarked
package io.github.seamline;

import org.jspecify.annotations.NullMarked;
