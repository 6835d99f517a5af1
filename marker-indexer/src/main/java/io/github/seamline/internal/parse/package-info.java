/**
 * Turns source text into markers and flow, with JavaParser.
 *
 * <p>{@link io.github.seamline.internal.parse.Indexer} is the entry. The flow is built backwards: each method of a
 * builder is given the step that follows a construct, and returns the construct's first step. So for {@code a(); b();}
 * the piece for {@code b()} is made first, and the piece for {@code a()} can point at it.
 */
@NullMarked
package io.github.seamline.internal.parse;

import org.jspecify.annotations.NullMarked;
