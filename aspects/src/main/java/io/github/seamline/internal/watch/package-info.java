/** The weaving stage for regions, which watches the entries, exits, calls and static fields of the project's classes. */
@NullMarked
package io.github.seamline.internal.watch;

import org.jspecify.annotations.NullMarked;
