/** Makes recordings: of one pass, for a test, and for a running application. */
@NullMarked
package io.github.seamline.internal.record;

import org.jspecify.annotations.NullMarked;
