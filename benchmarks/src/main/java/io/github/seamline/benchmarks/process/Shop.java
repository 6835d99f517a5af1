package io.github.seamline.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.shop.FullPriceTest;
import com.example.shop.HalfPriceAspect;
import com.example.shop.HalfPriceTest;
import com.example.shop.InjectionTest;
import com.example.shop.Invoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A project in Maven's layout, around {@link Invoice} and its tests. Its other source files are renamed copies of that
 * class, which no test loads and which are not compiled.
 *
 * @param files how many main source files it has
 * @param labelled how many of them keep their labels; {@code Invoice} is the first to
 */
public record Shop(int files, int labelled) {
    private static final int FILES_PER_PACKAGE = 50;

    /** Returns its folder, having written the project if this is its first use. */
    Path root() throws IOException {
        Path root = Folders.WORK.resolve("shop-" + files + "-" + labelled);
        if (!Files.exists(root)) {
            write(root);
        }
        return root;
    }

    private void write(Path root) throws IOException {
        String withLabels = sourceOf(Invoice.class);
        String without = withLabels.replaceAll("// <\\w+>", "// next step");
        add(
                Invoice.class,
                labelled > 0 ? withLabels : without,
                root.resolve("src/main/java"),
                root.resolve("target/classes"));
        for (Class<?> test :
                List.of(FullPriceTest.class, HalfPriceTest.class, InjectionTest.class, HalfPriceAspect.class)) {
            add(test, sourceOf(test), root.resolve("src/test/java"), root.resolve("target/test-classes"));
        }
        for (int i = 1; i < files; i++) {
            String part = "part" + i / FILES_PER_PACKAGE;
            String text = (labelled > 0 && i % (files / labelled) == 0 ? withLabels : without)
                    .replace("com.example.shop", "com.example." + part)
                    .replace("Invoice", "Invoice" + i)
                    .replace("// <", "// <COPY" + i + ":");
            Folders.write(
                    root.resolve("src/main/java/com/example/" + part + "/Invoice" + i + ".java"), text.getBytes(UTF_8));
        }
    }

    private static void add(Class<?> type, String source, Path sources, Path classes) throws IOException {
        String name = type.getName().replace('.', '/');
        Folders.write(sources.resolve(name + ".java"), source.getBytes(UTF_8));
        Folders.write(classes.resolve(name + ".class"), Files.readAllBytes(Path.of("target/classes", name + ".class")));
    }

    private static String sourceOf(Class<?> type) throws IOException {
        return Files.readString(Path.of("src/main/java", type.getName().replace('.', '/') + ".java"));
    }
}
