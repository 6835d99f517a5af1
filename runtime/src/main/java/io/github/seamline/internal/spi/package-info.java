/** What the runtime asks of the agent, and what the agent hands it at a hit. */
@NullMarked
package io.github.seamline.internal.spi;

import org.jspecify.annotations.NullMarked;
