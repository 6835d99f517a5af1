/**
 * Predicts what source code does with given values, so that {@code explain} can choose inputs that lead through a
 * region.
 *
 * <p>The project need not compile, and none of its classes is loaded. Its syntax trees are interpreted. Strings,
 * numbers and collections are real objects, on which the JDK's methods that only compute are really called. Whatever
 * else the code touches yields {@link io.github.seamline.internal.simulate.Unknown#VALUE}. For
 * <pre>
 * if (name.length() &lt; 5 || gateway.isDown()) return;
 * total = cells[2];
 * </pre>
 * a run with {@code name = "text"} ends at the {@code return}. With a longer name the condition is unknown, so the run
 * guesses the branch that goes on, and then fails unless {@code cells} has three elements.
 *
 * <p>A prediction can be wrong. It only chooses inputs: what a test pins always comes from the real code.
 */
@NullMarked
package io.github.seamline.internal.simulate;

import org.jspecify.annotations.NullMarked;
