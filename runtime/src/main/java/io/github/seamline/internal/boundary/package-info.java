/** The boundary of a region: which calls go outside, and which objects are collaborators. */
@NullMarked
package io.github.seamline.internal.boundary;

import org.jspecify.annotations.NullMarked;
