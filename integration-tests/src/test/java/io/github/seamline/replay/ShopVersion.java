package io.github.seamline.replay;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.github.seamline.Region;
import io.github.seamline.Seamline;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

/** One version of the shop in {@code src/test/resources/replay}, edited, compiled and loaded by a loader of its own. */
final class ShopVersion {
    private final ClassLoader loader;

    /**
     * Makes a version.
     *
     * @param edits pairs of a text and its replacement. A comment in capitals stands for all up to the next END.
     */
    ShopVersion(String... edits) throws Exception {
        String source = Files.readString(Path.of("src/test/resources/replay/shop/Orders.java"));
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(source, containsString(edits[i]));
            int start = source.indexOf(edits[i]);
            source = edits[i].matches("/\\*[A-Z]+\\*/")
                    ? source.substring(0, start) + edits[i + 1] + source.substring(source.indexOf("/*END*/", start))
                    : source.replace(edits[i], edits[i + 1]);
        }
        loader = Program.loaderOf(Program.compile(source, "shop/Orders.java"));
    }

    Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("shop." + name);
    }

    Region checkout() throws ClassNotFoundException {
        return Seamline.region(type("Orders"), "checkout");
    }

    Region pricing() throws ClassNotFoundException {
        return Seamline.region(Seamline.label(type("Orders"), "PRICE"), Seamline.label(type("Orders"), "PRICED"));
    }

    /** Checks out three carts: of a gold customer, of one whose mail fails, and of one who does not exist. */
    void use() throws Exception {
        Method run = type("Use").getDeclaredMethod("run");
        run.setAccessible(true);
        run.invoke(null);
    }

    Object staticField(String type, String name) throws Exception {
        Field field = type(type).getDeclaredField(name);
        field.setAccessible(true);
        return field.get(null);
    }
}
