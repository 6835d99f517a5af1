/**
 * The control flow of source code: a graph of steps for each {@link io.github.seamline.internal.flow.Routine}.
 *
 * <p>A gap is a place where a statement could be written, and a piece is the code between gaps. For
 * <pre>
 * if (a &amp;&amp; b) { f(); }
 * g();
 * </pre>
 * the flow is: gap, test {@code a}, test {@code b}, gaps before the block and before {@code f()}, piece {@code f()},
 * gap at the closing brace, gap before {@code g()}, piece {@code g()}. Either test leads straight to the gap before
 * {@code g()} when it is false. The matcher assigns each bytecode instruction to a piece, and so learns where the gaps
 * lie in the class file.
 */
@NullMarked
package io.github.seamline.internal.flow;

import org.jspecify.annotations.NullMarked;
