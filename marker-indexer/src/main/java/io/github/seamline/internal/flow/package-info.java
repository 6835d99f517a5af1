/** The control flow of source code, as gaps and the pieces of code between them. */
@NullMarked
package io.github.seamline.internal.flow;

import org.jspecify.annotations.NullMarked;
