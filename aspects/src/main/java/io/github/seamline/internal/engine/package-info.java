/** The running agent: finds sources and places, keeps classes woven, and carries hits to the runtime. */
@NullMarked
package io.github.seamline.internal.engine;

import org.jspecify.annotations.NullMarked;
