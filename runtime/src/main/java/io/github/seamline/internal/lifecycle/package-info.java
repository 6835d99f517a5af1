/**
 * The rules of a test's life cycle that hold under every runner. An adapter for a runner only tells these classes which
 * method begins or has ended, and hands the failure that they return to the runner.
 */
@NullMarked
package io.github.seamline.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
