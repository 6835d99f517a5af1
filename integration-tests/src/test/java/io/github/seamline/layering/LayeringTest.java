package io.github.seamline.layering;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static java.util.stream.Collectors.toSet;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Which module may use what, and what users can see. */
public class LayeringTest {
    private static final String API = "io.github.seamline";
    private static final List<String> EVERYWHERE = List.of("java..", "javax..", "org.w3c.dom..", "org.jspecify..");

    private final Map<String, JavaClasses> modules = new TreeMap<>();

    @BeforeClass
    public void importModules() {
        for (Object[] row : layers()) {
            Path classes = Path.of("..", (String) row[0], "target", "classes", API.replace('.', '/'));
            modules.put((String) row[0], new ClassFileImporter().importPath(classes));
        }
    }

    @DataProvider
    public Object[][] layers() {
        return new Object[][] {
            {"marker-indexer", List.of(), List.of("com.github.javaparser..", "picocli..")},
            {"runtime", List.of(), List.of("org.hamcrest..")},
            {"aspects", List.of("marker-indexer", "runtime"), List.of("org.objectweb.asm..", "org.aspectj..")},
            {"testng-listener", List.of("runtime"), List.of("org.testng..")},
        };
    }

    @Test(dataProvider = "layers")
    public void aModuleUsesOnlyWhatLiesBelowIt(String module, List<String> below, List<String> libraries) {
        Set<String> packages = new HashSet<>(packagesOf(module));
        below.forEach(other -> packages.addAll(packagesOf(other)));
        packages.addAll(libraries);
        packages.addAll(EVERYWHERE);
        classes()
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(packages.toArray(String[]::new))
                        .or(describe(
                                "are primitive",
                                type -> type.getBaseComponentType().isPrimitive())))
                .check(modules.get(module));
    }

    @Test
    public void noPackageSpansTwoModules() {
        Map<String, List<String>> owners = new TreeMap<>();
        for (String module : modules.keySet()) {
            packagesOf(module)
                    .forEach(name -> owners.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(module));
        }
        assertThat(owners.keySet(), hasItem(API));
        owners.forEach((name, owner) -> assertThat(name + " is in " + owner, owner, hasSize(1)));
    }

    @Test
    public void onlyTheListenerIsPublicOutsideTheApiPackage() {
        List<JavaClass> outside = api().stream()
                .filter(type -> !type.getPackageName().equals(API))
                .toList();
        assertThat(outside.toString(), outside, hasSize(1));
        assertThat(outside.get(0).isAssignableTo("org.testng.ITestNGListener"), is(true));
    }

    @Test
    public void noPublicSignatureNamesAnInternalType() {
        Set<String> leaks = new TreeSet<>();
        for (JavaClass type : api()) {
            Set<JavaClass> named = new HashSet<>();
            type.getSuperclass().ifPresent(parent -> named.addAll(parent.getAllInvolvedRawTypes()));
            type.getInterfaces().forEach(parent -> named.addAll(parent.getAllInvolvedRawTypes()));
            type.getMembers().stream()
                    .filter(member -> isVisible(member.getModifiers()))
                    .forEach(member -> named.addAll(member.getAllInvolvedRawTypes()));
            named.stream().filter(LayeringTest::isInternal).forEach(leak -> leaks.add(type + " shows " + leak));
        }
        assertThat(leaks, is(empty()));
    }

    private List<JavaClass> api() {
        return modules.values().stream()
                .flatMap(JavaClasses::stream)
                .filter(type -> !isInternal(type) && isVisible(type.getModifiers()))
                .toList();
    }

    private Set<String> packagesOf(String module) {
        return modules.get(module).stream().map(JavaClass::getPackageName).collect(toSet());
    }

    private static boolean isInternal(JavaClass type) {
        return type.getName().startsWith(API + ".internal.");
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }
}
