package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceType;
import io.github.seamline.internal.source.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Checks, over a whole class, that its line numbers and debug information go with the source. */
public final class StaleSourceCheck {
    private StaleSourceCheck() {}

    /** Returns whether the class was compiled with line numbers and the names of variables. */
    public static boolean hasDebugInformation(ClassNode node) {
        boolean lines = false;
        boolean names = false;
        boolean needsNames = false;
        for (MethodNode method : node.methods) {
            if (method.instructions.size() > 0) {
                lines |= !linesOf(method).isEmpty();
                names |= !method.localVariables.isEmpty();
                needsNames |= isWritten(method)
                        && ((method.access & Opcodes.ACC_STATIC) == 0 || !method.desc.startsWith("()"));
            }
        }
        return lines && (names || !needsNames);
    }

    /**
     * Returns, as a clause, a sign that a class was compiled from another text; or null. Other tools add lines and methods
     * of their own, so a sign counts only if the class file on disk has one too.
     */
    public static @Nullable String inClass(
            ClassNode node, ClassFiles classes, SourceText source, @Nullable SourceType type) {
        String sign = movedLines(node, source, type);
        boolean isToolsWork = sign != null
                && movedLines(classes.asCompiled(), source, type) == null
                && hasSameLines(node, classes.asCompiled());
        return isToolsWork ? null : sign;
    }

    /** Returns whether each compiled method still has some of its lines, as it has not if the file is newer than the class. */
    private static boolean hasSameLines(ClassNode node, ClassNode compiled) {
        Set<Integer> lines = new HashSet<>();
        node.methods.forEach(method -> lines.addAll(linesOf(method)));
        return compiled.methods.stream()
                .map(StaleSourceCheck::linesOf)
                .allMatch(own -> own.isEmpty() || !Collections.disjoint(own, lines));
    }

    /** Returns, as a clause, a sign that lines have moved or a constant has changed since compiling; or null. */
    public static @Nullable String movedLines(ClassNode node, SourceText source, @Nullable SourceType type) {
        for (MethodNode method : node.methods) {
            // AspectJ copies around advice into the class, with the lines of the aspect.
            boolean hasSource =
                    isWritten(method) || method.name.startsWith("lambda$") || method.name.contains("_aroundBody");
            if (!hasSource || method.name.contains("$advice")) {
                continue;
            }
            for (int line : exactLinesOf(node, method)) {
                // AspectJ numbers the lines of inlined advice from past the file's end, and says so in an attribute.
                boolean mapped = line > source.lineCount() && node.sourceDebug != null;
                if (!source.hasCode(line) && !mapped && line > 1) {
                    return "the class has code for line " + line + ", where the source has none";
                }
            }
            List<Routine> namesakes = type == null || method.name.startsWith("<")
                    ? Collections.emptyList()
                    : type.routines.stream()
                            .filter(routine -> routine.name.equals(method.name)
                                    && routine.parameters.size() == Type.getArgumentTypes(method.desc).length)
                            .collect(Collectors.toList());
            if (!namesakes.isEmpty()
                    && node.sourceDebug == null
                    && namesakes.stream().noneMatch(routine -> isWithin(method, routine.lines))
                    && !isGenerated(method, type)) {
                return "the class has " + method.name + "() at line "
                        + linesOf(method).get(0) + ", and the source at line " + namesakes.get(0).lines.first;
            }
        }
        return type == null ? null : changedConstant(node, type);
    }

    /** The value of a constant field is in no method's code, but the compiler has copied it to wherever it is used. */
    private static @Nullable String changedConstant(ClassNode node, SourceType type) {
        for (FieldNode field : node.fields) {
            Object written = field.value == null ? null : type.constants.get(field.name);
            boolean same = (written instanceof Number && field.value instanceof Number)
                    ? TokenCheck.isSameNumber(((Number) written).doubleValue(), ((Number) field.value).doubleValue())
                    : written == null || written.equals(field.value);
            if (!same) {
                return "the class has " + field.name + " = " + field.value + ", and the source another value";
            }
        }
        return null;
    }

    static boolean isWritten(MethodNode method) {
        return (method.access & Opcodes.ACC_SYNTHETIC) == 0
                && !method.name.contains("_aroundBody")
                && !method.name.startsWith("ajc$")
                && !method.name.startsWith("$");
    }

    /**
     * Returns whether all the code of a method is on some lines. Line 1 is let through: ECJ uses it for a record's
     * methods.
     */
    static boolean isWithin(MethodNode method, Lines lines) {
        return linesOf(method).stream().allMatch(line -> lines.contains(line) || line == 1);
    }

    static boolean touches(MethodNode method, Lines lines) {
        return linesOf(method).stream().anyMatch(lines::contains);
    }

    /**
     * Returns whether a record, an enum or Lombok has made a method: all its code is on one line, outside every
     * routine.
     */
    private static boolean isGenerated(MethodNode method, @Nullable SourceType type) {
        Set<Integer> lines = new HashSet<>(linesOf(method));
        return lines.size() == 1
                && type != null
                && type.routines.stream()
                        .noneMatch(routine -> !routine.isImplicit
                                && routine.lines.contains(lines.iterator().next()));
    }

    /**
     * Returns the lines of a method that must hold code. ECJ may ascribe an enum constant to the comment above it, and
     * the return of a constructor to a comment too, so those are left out.
     */
    private static List<Integer> exactLinesOf(ClassNode node, MethodNode method) {
        List<Integer> lines = linesOf(method);
        if (method.name.equals("<clinit>") && (node.access & Opcodes.ACC_ENUM) != 0) {
            return Collections.emptyList();
        }
        return method.name.equals("<init>") && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
    }

    private static List<Integer> linesOf(MethodNode method) {
        List<Integer> lines = new ArrayList<>();
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof LineNumberNode) {
                lines.add(((LineNumberNode) node).line);
            }
        }
        return lines;
    }
}
