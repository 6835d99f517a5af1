/** What a region of a method reads, writes and calls, and a test that runs it alone. */
@NullMarked
package io.github.seamline.internal.explain;

import org.jspecify.annotations.NullMarked;
