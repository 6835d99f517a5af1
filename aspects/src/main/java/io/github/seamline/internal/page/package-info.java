/** The HTML report of a replay: one file with its data, style and script. */
@NullMarked
package io.github.seamline.internal.page;

import org.jspecify.annotations.NullMarked;
