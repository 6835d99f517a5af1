package io.github.seamline.internal.match;

import java.util.LinkedHashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Names the tool that has rewritten a method, for a message. It goes by the classes that the added code uses. */
final class ToolNames {
    /** The start of a class's internal name, and the tool that has such classes. */
    private static final String[][] KNOWN = {
        {"mockit/", "JMockit"},
        {"org/powermock/", "PowerMock"},
        {"org/mockito/", "Mockito"},
        {"org/jboss/byteman/", "Byteman"},
        {"org/pitest/", "pitest"},
        {"sun/pitest/", "pitest"},
        {"net/bytebuddy/", "Byte Buddy"},
        {"javassist/", "Javassist"},
        {"org/aspectj/", "AspectJ"},
        {"org/jacoco/", "JaCoCo"}
    };

    private ToolNames() {}

    /** Returns a noun phrase such as "Byteman", or "a tool that calls com.acme.Tracer". */
    static String of(MethodNode compiled, MethodNode rewritten) {
        Set<String> added = classesUsedBy(rewritten);
        added.removeAll(classesUsedBy(compiled));
        for (String[] tool : KNOWN) {
            if (added.stream().anyMatch(name -> name.startsWith(tool[0]))) {
                return tool[1];
            }
        }
        return added.stream()
                .filter(name -> !name.startsWith("java/"))
                .findFirst()
                .map(name -> "a tool that calls " + name.replace('/', '.'))
                .orElse("another agent or a class loader");
    }

    private static Set<String> classesUsedBy(MethodNode method) {
        Set<String> names = new LinkedHashSet<>();
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof MethodInsnNode) {
                names.add(((MethodInsnNode) node).owner);
            } else if (node instanceof FieldInsnNode) {
                names.add(((FieldInsnNode) node).owner);
            }
        }
        return names;
    }
}
