package io.github.seamline.internal.operation;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** What an operation does to which member, as the source wrote it: accessor methods have been seen through. */
public final class MemberUse {
    public static final String CONSTRUCTOR = "<init>";

    public final UseKind kind;

    /** The internal name of the type through which the code names the member. It may only inherit the member. */
    public final String owner;

    public final String name;

    /** The member's descriptor. A constructor's lacks the outer instance and the captured values. */
    public final String descriptor;

    public final boolean isStatic;

    MemberUse(UseKind kind, String owner, String name, String descriptor, boolean isStatic) {
        this.kind = kind;
        this.owner = owner;
        this.name = name;
        this.descriptor = descriptor;
        this.isStatic = isStatic;
    }

    /** Returns the simple name of a class or array type, from its internal or binary name. */
    public static String simpleName(String type) {
        String name = type.startsWith("[") ? Type.getObjectType(type).getClassName() : type;
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('.')) + 1);
        String nested = name.substring(name.lastIndexOf('$') + 1).replaceFirst("^\\d+", "");
        return nested.isEmpty() ? name : nested;
    }

    public boolean isConstructor() {
        return name.equals(CONSTRUCTOR);
    }

    /** Returns the name by which a test knows the member. */
    public String sourceName() {
        return isConstructor() ? "new" : name;
    }

    /** Returns the types of the values that the code passes: a call's arguments, or the value that is written. */
    public Type[] parameterTypes() {
        if (kind == UseKind.CALL) {
            return Type.getArgumentTypes(descriptor);
        }
        return kind == UseKind.WRITE ? new Type[] {Type.getType(descriptor)} : new Type[0];
    }

    /** Returns the type of the value that the code gets. */
    public Type resultType() {
        if (kind == UseKind.CALL) {
            return isConstructor() ? Type.getObjectType(owner) : Type.getReturnType(descriptor);
        }
        return kind == UseKind.READ ? Type.getType(descriptor) : Type.VOID_TYPE;
    }

    /** Returns the member for a message, such as {@code insert(Order, int)} or {@code total}. */
    public String signature() {
        if (kind != UseKind.CALL) {
            return name;
        }
        return Arrays.stream(parameterTypes())
                .map(type -> simpleName(type.getClassName()))
                .collect(Collectors.joining(", ", sourceName() + "(", ")"));
    }

    /** Returns a text that is the same for two uses exactly if they do the same to the same member. */
    public String identity() {
        return kind + (isStatic ? " static " : " ") + owner + "." + name + " " + descriptor;
    }
}
