/** The agent's entry points: all of it that the application's class loader sees, beside the API. */
@NullMarked
package io.github.seamline.internal.agent;

import org.jspecify.annotations.NullMarked;
