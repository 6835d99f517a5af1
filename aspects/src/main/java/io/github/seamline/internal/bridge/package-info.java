/** What woven code calls. It is defined in the boot class loader, so that every loader sees it, and uses only the JDK. */
@NullMarked
package io.github.seamline.internal.bridge;

import org.jspecify.annotations.NullMarked;
