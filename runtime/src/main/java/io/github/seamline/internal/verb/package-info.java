/** Checks what a test asks for, and turns it into injections. */
@NullMarked
package io.github.seamline.internal.verb;

import org.jspecify.annotations.NullMarked;
