package io.github.seamline.layering;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static io.github.seamline.layering.ProductModule.API;
import static io.github.seamline.layering.ProductModule.INTERNAL;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Which module and package may use what, as {@link ProductModule} states it, and what users can see. */
public class LayeringTest {
    private static final List<String> EVERYWHERE = List.of("java..", "javax..", "org.w3c.dom..", "org.jspecify..");

    @DataProvider
    public Object[] modules() {
        return ProductModule.values();
    }

    @Test(dataProvider = "modules")
    void aModuleUsesOnlyWhatLiesBelowIt(ProductModule module) {
        Set<String> packages = new HashSet<>(module.packages());
        module.below.forEach(other -> packages.addAll(other.packages()));
        packages.addAll(module.libraries);
        packages.addAll(EVERYWHERE);
        classes()
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(packages.toArray(String[]::new))
                        .or(describe(
                                "are primitive",
                                type -> type.getBaseComponentType().isPrimitive())))
                .check(module.classes());
    }

    /** The API package is left out: its entry classes call the internals, and those implement its interfaces. */
    @Test(dataProvider = "modules")
    void thePackagesOfAModuleKeepTheirOrderAndFormNoCycle(ProductModule module) {
        PackageGraph graph = new PackageGraph();
        List<String> order = module.packageOrder;
        for (int i = 1; i < order.size(); i++) {
            graph.add(order.get(i), order.get(i - 1), order.get(i) + " is listed after " + order.get(i - 1));
        }
        for (JavaClass type : module.classes()) {
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass used = use.getTargetClass().getBaseComponentType();
                if (isInternal(type) && isInternal(used)) {
                    graph.add(type.getPackageName(), used.getPackageName(), use.getDescription());
                }
            }
        }
        assertThat(
                module.packages().stream()
                        .filter(name -> name.startsWith(INTERNAL + "."))
                        .toList(),
                containsInAnyOrder(order.toArray(String[]::new)));
        assertThat(String.join("\n", graph.findCycle()), is(emptyString()));
    }

    @Test
    public void noPackageSpansTwoModules() {
        Map<String, List<ProductModule>> owners = new TreeMap<>();
        for (ProductModule module : ProductModule.values()) {
            module.packages()
                    .forEach(name -> owners.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(module));
        }
        assertThat(owners.keySet(), hasItem(API));
        owners.forEach((name, owner) -> assertThat(name + " is in " + owner, owner, hasSize(1)));
    }

    @Test
    public void noTwoClassesShareASimpleName() {
        Map<String, List<String>> named = ProductModule.allClasses().stream()
                .filter(type ->
                        !type.getSimpleName().isEmpty() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));

        assertThat(named, hasKey("Seamline"));
        assertThat(named.values().stream().filter(names -> names.size() > 1).toList(), is(empty()));
    }

    @Test
    public void onlyTheAdaptersForRunnersArePublicOutsideTheApiPackage() {
        assertThat(
                api().filter(type -> !type.getPackageName().equals(API))
                        .map(JavaClass::getSimpleName)
                        .toList(),
                containsInAnyOrder("SeamlineListener", "SeamlineExtension", "SeamlineRule"));
    }

    @Test
    public void noPublicSignatureNamesAnInternalType() {
        Set<String> leaks = new TreeSet<>();
        for (JavaClass type : api().toList()) {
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

    private static Stream<JavaClass> api() {
        return ProductModule.allClasses().stream().filter(type -> !isInternal(type) && isVisible(type.getModifiers()));
    }

    private static boolean isInternal(JavaClass type) {
        return type.getName().startsWith(INTERNAL + ".");
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }
}
