/** Replays many recordings in a JVM of their own: both ends of that, and what passes between them. */
@NullMarked
package io.github.seamline.internal.batch;

import org.jspecify.annotations.NullMarked;
