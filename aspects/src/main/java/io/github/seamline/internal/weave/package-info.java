/** Rewrites a class: makes join points of its gaps, and has AspectJ weave the aspects into them. */
@NullMarked
package io.github.seamline.internal.weave;

import org.jspecify.annotations.NullMarked;
