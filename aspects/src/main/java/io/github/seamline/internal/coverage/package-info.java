/** Which lines and branches replays reach. JaCoCo's library places the probes and reads them. */
@NullMarked
package io.github.seamline.internal.coverage;

import org.jspecify.annotations.NullMarked;
