/** Replays recordings: builds the inputs, answers the outside calls, and reports the first difference. */
@NullMarked
package io.github.seamline.internal.replay;

import org.jspecify.annotations.NullMarked;
