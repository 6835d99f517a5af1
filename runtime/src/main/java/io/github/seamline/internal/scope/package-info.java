/** Which test owns an injection, on which threads it fires, and when it is verified and cleared. */
@NullMarked
package io.github.seamline.internal.scope;

import org.jspecify.annotations.NullMarked;
