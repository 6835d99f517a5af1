/** The command line: list, check and explain. */
@NullMarked
package io.github.seamline.internal.cli;

import org.jspecify.annotations.NullMarked;
