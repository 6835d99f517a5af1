/**
 * Finds the operations of a class file: the calls, method references and field accesses that its source wrote. It needs
 * neither the source nor debug information, and uses both where they tell the source's calls from the compiler's.
 */
@NullMarked
package io.github.seamline.internal.operation;

import org.jspecify.annotations.NullMarked;
