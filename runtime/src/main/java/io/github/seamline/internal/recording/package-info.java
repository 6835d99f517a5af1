/** A recording in memory and as a file: its parts, its text, and where it is kept. */
@NullMarked
package io.github.seamline.internal.recording;

import org.jspecify.annotations.NullMarked;
