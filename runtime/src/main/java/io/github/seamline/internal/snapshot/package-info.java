/** Snapshots: frozen state as text, its files, and the comparison of two texts. */
@NullMarked
package io.github.seamline.internal.snapshot;

import org.jspecify.annotations.NullMarked;
