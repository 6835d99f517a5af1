/** Source files as text: where they are, how they are decoded, and the labels in their comments. */
@NullMarked
package io.github.seamline.internal.source;

import org.jspecify.annotations.NullMarked;
