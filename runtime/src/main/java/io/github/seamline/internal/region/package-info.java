/** Regions as tests name them: finding their code, and starting their recording and their replays. */
@NullMarked
package io.github.seamline.internal.region;

import org.jspecify.annotations.NullMarked;
