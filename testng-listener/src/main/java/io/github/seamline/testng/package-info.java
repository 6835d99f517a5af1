/** The TestNG listener, which registers itself. */
@NullMarked
package io.github.seamline.testng;

import org.jspecify.annotations.NullMarked;
