/** Frozen state: what an object graph held at one moment, from which copies and snapshots are made. */
@NullMarked
package io.github.seamline.internal.state;

import org.jspecify.annotations.NullMarked;
