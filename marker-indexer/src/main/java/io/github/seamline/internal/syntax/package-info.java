/** Rules of the Java language over JavaParser's nodes, which the indexer and {@code explain} both apply. */
@NullMarked
package io.github.seamline.internal.syntax;

import org.jspecify.annotations.NullMarked;
