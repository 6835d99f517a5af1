/** What weaving a class has produced, in a form that the cache can keep. */
@NullMarked
package io.github.seamline.internal.report;

import org.jspecify.annotations.NullMarked;
