/** Rewrites a class: puts join points at the anchors that are asked for, and has AspectJ weave the aspects into them. */
@NullMarked
package io.github.seamline.internal.weave;

import org.jspecify.annotations.NullMarked;
