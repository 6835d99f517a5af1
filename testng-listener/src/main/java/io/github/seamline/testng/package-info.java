/** The TestNG listener, for a build that wants to declare it. Seamline registers itself without. */
@NullMarked
package io.github.seamline.testng;

import org.jspecify.annotations.NullMarked;
