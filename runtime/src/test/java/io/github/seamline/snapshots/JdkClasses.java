package io.github.seamline.snapshots;

import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** The classes that the sweeps go over. */
final class JdkClasses {
    private JdkClasses() {}

    /** Returns the public classes of java.base and java.sql that can have objects of their own. */
    static List<Class<?>> ofBaseAndSql() throws Exception {
        List<Class<?>> classes = publicClassesOf("java.base");
        classes.addAll(publicClassesOf("java.sql"));
        return classes;
    }

    private static List<Class<?>> publicClassesOf(String moduleName) throws Exception {
        Module module = ModuleLayer.boot().findModule(moduleName).orElseThrow();
        List<Class<?>> classes = new ArrayList<>();
        try (ModuleReader reader =
                ModuleFinder.ofSystem().find(moduleName).orElseThrow().open()) {
            for (String file : reader.list()
                    .filter(name -> name.matches("javax?/.*\\.class"))
                    .toList()) {
                Class<?> type = Class.forName(module, file.replace('/', '.').replaceFirst("\\.class$", ""));
                if (type != null
                        && Modifier.isPublic(type.getModifiers())
                        && !Modifier.isAbstract(type.getModifiers())) {
                    classes.add(type);
                }
            }
        }
        classes.removeAll(List.of(Class.class, Object.class, String.class));
        return classes;
    }
}
