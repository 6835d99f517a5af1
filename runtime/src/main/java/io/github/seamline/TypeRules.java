package io.github.seamline;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says, once for a project, how its types are shown in snapshots and which of them are collaborators. Write a class
 * with a constructor that takes nothing, and put its name into the file
 * {@code src/test/resources/META-INF/services/io.github.seamline.TypeRules}.
 *
 * <pre>{@code
 * public class ShopRules implements TypeRules {
 *     public void declare(ProjectTypes types) {
 *         types.show(Money.class, money -> money.amount() + " " + money.currency());
 *         types.collaborator(LegacyGateway.class);
 *         types.data(Basket.class);
 *     }
 * }
 * }</pre>
 */
public interface TypeRules {
    /**
     * Declares the project's types. It is called once, when the first object is captured.
     *
     * @param types takes the declarations
     */
    void declare(ProjectTypes types);

    /** Each declaration covers a type and its subtypes. Where several cover a class, the most specific one counts. */
    interface ProjectTypes {
        /**
         * Shows the objects of a type as what a function makes of them, in place of their fields.
         *
         * @param type the class or interface
         * @param view runs at each hit and must change nothing. It may return any value, such as a string or a map
         * @param <T> the type
         */
        <T> void show(Class<T> type, Function<? super T, ? extends @Nullable Object> view);

        /**
         * Makes the objects of a type collaborators: a snapshot shows only their type, and their calls are pinned and
         * recorded.
         *
         * @param type the class or interface
         */
        void collaborator(Class<?> type);

        /**
         * Makes the objects of a type data, shown and copied by their fields, although they look like infrastructure.
         *
         * @param type the class or interface
         */
        void data(Class<?> type);
    }
}
