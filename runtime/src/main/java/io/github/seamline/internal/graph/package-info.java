/** Object graphs as a recording keeps them, with identity, classes and order: storing, building and comparing. */
@NullMarked
package io.github.seamline.internal.graph;

import org.jspecify.annotations.NullMarked;
