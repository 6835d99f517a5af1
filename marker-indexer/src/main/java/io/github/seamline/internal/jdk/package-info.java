/** What differs between Java 8 and later JDKs, for this module and for the agent's engine. */
@NullMarked
package io.github.seamline.internal.jdk;

import org.jspecify.annotations.NullMarked;
