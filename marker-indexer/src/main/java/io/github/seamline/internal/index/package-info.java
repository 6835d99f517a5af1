/** The markers of a source file, and the cache that keeps them between runs. */
@NullMarked
package io.github.seamline.internal.index;

import org.jspecify.annotations.NullMarked;
