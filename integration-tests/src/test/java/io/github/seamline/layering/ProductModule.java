package io.github.seamline.layering;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The modules that ship: the modules and libraries that each may use, and the order of its internal packages, lowest
 * first. A package may use only those before it.
 */
enum ProductModule {
    MARKER_INDEXER(
            List.of(),
            List.of("com.github.javaparser..", "picocli.."),
            "jdk source syntax index flow parse resolve simulate explain cli"),
    RUNTIME(
            List.of(),
            List.of("org.hamcrest.."),
            "spi scope lifecycle state snapshot names capture inject verb graph recording boundary pass record replay region"),
    ASPECTS(
            List.of(MARKER_INDEXER, RUNTIME),
            List.of("org.objectweb.asm..", "org.aspectj..", "org.jacoco.core..", "picocli..", "org.xml.sax.."),
            "agent bridge report match operation weave watch engine coverage page batch command"),
    TESTNG_LISTENER(List.of(RUNTIME), List.of("org.testng.."), "testng"),
    JUNIT(List.of(RUNTIME), List.of("org.junit..", "org.opentest4j.."), "junit");

    static final String API = "io.github.seamline";
    static final String INTERNAL = API + ".internal";

    final List<ProductModule> below;
    final List<String> libraries;
    final List<String> packageOrder;

    private JavaClasses classes;

    ProductModule(List<ProductModule> below, List<String> libraries, String packageOrder) {
        this.below = below;
        this.libraries = libraries;
        this.packageOrder = Stream.of(packageOrder.split(" "))
                .map(name -> INTERNAL + "." + name)
                .toList();
    }

    static List<JavaClass> allClasses() {
        return Stream.of(values()).flatMap(module -> module.classes().stream()).toList();
    }

    JavaClasses classes() {
        if (classes == null) {
            String folder = name().toLowerCase(Locale.ROOT).replace('_', '-');
            classes =
                    new ClassFileImporter().importPath(Path.of("..", folder, "target/classes", API.replace('.', '/')));
        }
        return classes;
    }

    List<String> packages() {
        return classes().stream().map(JavaClass::getPackageName).distinct().toList();
    }
}
