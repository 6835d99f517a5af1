/** Injections, the registry that holds them, and what happens at a hit. */
@NullMarked
package io.github.seamline.internal.inject;

import org.jspecify.annotations.NullMarked;
