/** The {@code replay} command. It lies here, and not with the other commands, because it needs the agent. */
@NullMarked
package io.github.seamline.internal.command;

import org.jspecify.annotations.NullMarked;
