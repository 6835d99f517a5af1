package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** Compares the parameters of a compiled method with those of a routine, by their number and their names. */
final class ParameterNames {
    private static final Pattern MADE_UP = Pattern.compile("arg\\d+");

    private ParameterNames() {}

    /** Returns whether a name may be one that AspectJ gave to a parameter whose name it did not know. */
    static boolean mayBeMadeUp(String name) {
        return name.startsWith("arg") && MADE_UP.matcher(name).matches();
    }

    /**
     * Returns whether a method can have been compiled from a routine. Compilers add parameters to lambdas and
     * constructors, so there the written ones need only be among them.
     */
    static boolean agree(MethodNode method, Routine routine) {
        Type[] types = Type.getArgumentTypes(method.desc);
        List<String> names = new ArrayList<>();
        int slot = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
        for (Type type : types) {
            names.add(LocalFlow.parameterAt(method, slot)
                    .map(variable -> variable.name)
                    .filter(name -> !mayBeMadeUp(name) || routine.scope.find(name) != null)
                    .orElse("_"));
            slot += type.getSize();
        }
        List<String> written =
                routine.parameters.stream().map(parameter -> parameter.name).collect(Collectors.toList());
        if (routine.name.equals("lambda") && method.name.startsWith("lambda$")) {
            int captured = names.size() - written.size();
            return captured >= 0
                    && areSame(names.subList(captured, names.size()), written)
                    && names.subList(0, captured).stream()
                            .allMatch(name -> routine.scope.find(name) != null
                                    ? !written.contains(name)
                                    : name.equals("_") || name.contains("$"));
        }
        if (method.name.equals("<init>")) {
            names.removeIf(name -> (name.equals("_") || name.contains("$")) && !written.contains(name));
        }
        return areSame(names, written);
    }

    /** An underscore stands for a name that is not known, and is the same as any. */
    private static boolean areSame(List<String> compiled, List<String> written) {
        for (int i = 0; i < Math.min(compiled.size(), written.size()); i++) {
            if (!compiled.get(i).equals(written.get(i))
                    && !compiled.get(i).equals("_")
                    && !written.get(i).equals("_")) {
                return false;
            }
        }
        return compiled.size() == written.size();
    }
}
