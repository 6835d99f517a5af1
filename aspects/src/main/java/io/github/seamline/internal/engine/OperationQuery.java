package io.github.seamline.internal.engine;

import io.github.seamline.internal.operation.ClassHierarchy;
import io.github.seamline.internal.operation.GenericParameters;
import io.github.seamline.internal.operation.MemberUse;
import io.github.seamline.internal.operation.UseKind;
import io.github.seamline.internal.spi.Address;
import io.github.seamline.internal.state.Collaborators;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Decides which operations a point such as {@code call(in, OrderDao.class, "insert")} means.
 *
 * <p>The code may name the member through the owner or a subtype of it, and then the operation counts. It may also name
 * it through a supertype, as in {@code Dao<Order> dao}. Such an operation counts at those hits whose target is an instance
 * of the owner.
 */
final class OperationQuery {
    /** How an operation counts. */
    static final class Inclusion {
        /** The value of {@code $callee}. */
        final String callee;

        /** Decides for each hit by its target; null if every hit counts. */
        final @Nullable Predicate<@Nullable Object> targets;

        Inclusion(String owner, MemberUse use, @Nullable Predicate<@Nullable Object> targets) {
            this.callee = owner + "." + use.sourceName();
            this.targets = targets;
        }
    }

    private final Address address;
    private final Class<?> in;
    private final ClassHierarchy hierarchy;

    OperationQuery(Address address, ClassHierarchy hierarchy) {
        this.address = address;
        this.in = Objects.requireNonNull(address.type);
        this.hierarchy = hierarchy;
    }

    /** Returns the kind of use that the point is about. */
    UseKind kind() {
        if (address.kind == Address.Kind.FIELD_READ) {
            return UseKind.READ;
        }
        return address.kind == Address.Kind.FIELD_WRITE ? UseKind.WRITE : UseKind.CALL;
    }

    /** Returns how the operations with a use count, or null if they do not. */
    @Nullable
    Inclusion select(MemberUse use) {
        boolean isNamed = address.kind == Address.Kind.CALLS ? !use.isConstructor() : use.name.equals(memberName());
        if (use.kind != kind() || !isNamed) {
            return null;
        }
        if (address.owners.isEmpty()) {
            return selectCollaborator(use);
        }
        Inclusion byTarget = null;
        for (Class<?> owner : address.owners) {
            Inclusion selection = hasParameters(use, owner) ? select(use, owner) : null;
            if (selection != null && selection.targets == null) {
                return selection;
            } else if (selection != null) {
                byTarget = byTarget == null ? selection : either(byTarget, selection, use);
            }
        }
        return byTarget;
    }

    /** Returns the member's name as the class file has it. */
    String memberName() {
        return address.text.equals("new") ? MemberUse.CONSTRUCTOR : address.text;
    }

    private @Nullable Inclusion select(MemberUse use, Class<?> owner) {
        String given = Type.getInternalName(owner);
        Inclusion always = new Inclusion(owner.getSimpleName(), use, null);
        if (use.owner.equals(given) || use.isConstructor()) {
            return use.owner.equals(given) ? always : null;
        }
        boolean throughSubtype = hierarchy.isSubtype(use.owner, given);
        if (!throughSubtype && !hierarchy.isSubtype(given, use.owner)) {
            return null;
        }
        // Static methods and fields are hidden, not overridden: both types must mean the same declaration.
        if (use.isStatic || use.kind != UseKind.CALL) {
            ClassNode meant = hierarchy.declarerOf(given, use, use.descriptor);
            if (meant == null || meant != hierarchy.declarerOf(use.owner, use, use.descriptor)) {
                return null;
            }
        }
        return throughSubtype || use.isStatic ? always : new Inclusion(owner.getSimpleName(), use, owner::isInstance);
    }

    /** Where a target may be an instance of several owners, the callee is named as the code declares it. */
    private static Inclusion either(Inclusion first, Inclusion second, MemberUse use) {
        return new Inclusion(
                MemberUse.simpleName(use.owner),
                use,
                Objects.requireNonNull(first.targets).or(Objects.requireNonNull(second.targets)));
    }

    /** A call of the class's own instance is its own work, even if that is a bean. Values are never collaborators. */
    private @Nullable Inclusion selectCollaborator(MemberUse use) {
        ClassNode owner = use.isStatic ? null : hierarchy.read(use.owner);
        boolean isValue = use.owner.startsWith("[")
                || (use.owner.matches("java/(lang|math|time)/.*")
                        && owner != null
                        && (owner.access & Opcodes.ACC_FINAL) != 0);
        if (use.isStatic || isValue || use.owner.equals("java/lang/Object")) {
            return null;
        }
        return new Inclusion(
                MemberUse.simpleName(use.owner),
                use,
                target -> target != null && target.getClass() != in && Collaborators.isCollaborator(target));
    }

    /**
     * Returns whether a call is of the overload that the point's parameter types pick. Erasure may stand between the two:
     * {@code save(Order)} of an {@code OrderDao} is the {@code save(Object)} that {@code Dao<T>} declares.
     */
    private boolean hasParameters(MemberUse use, Class<?> owner) {
        Type[] given = address.parameters.stream().map(Type::getType).toArray(Type[]::new);
        Type[] declared = use.parameterTypes();
        if (given.length == 0 || Arrays.equals(given, declared)) {
            return true;
        } else if (given.length != declared.length) {
            return false;
        }
        String ownerName = Type.getInternalName(owner);
        boolean isOverload = !use.owner.equals(ownerName)
                || hierarchy.methodsNamed(ownerName, use.name).stream()
                        .noneMatch(method -> Arrays.equals(Type.getArgumentTypes(method.desc), given));
        return (isOverload && isErasure(use.owner, use.name, declared, given))
                || (!use.owner.equals(ownerName) && isErasure(ownerName, use.name, given, declared));
    }

    /** Returns whether a type has a method with the wider parameters, of which type variables stand for the narrower. */
    private boolean isErasure(String owner, String name, Type[] wider, Type[] narrower) {
        for (MethodNode method : hierarchy.methodsNamed(owner, name)) {
            if (method.signature != null && Arrays.equals(Type.getArgumentTypes(method.desc), wider)) {
                BitSet generic = GenericParameters.of(method.signature);
                return IntStream.range(0, wider.length)
                        .allMatch(i ->
                                wider[i].equals(narrower[i]) || (generic.get(i) && isSubtype(narrower[i], wider[i])));
            }
        }
        return false;
    }

    private boolean isSubtype(Type type, Type supertype) {
        if (type.getSort() == Type.ARRAY && supertype.getSort() == Type.ARRAY) {
            return isSubtype(
                    Type.getType(type.getDescriptor().substring(1)),
                    Type.getType(supertype.getDescriptor().substring(1)));
        }
        return type.getSort() >= Type.ARRAY
                && supertype.getSort() == Type.OBJECT
                && hierarchy.isSubtype(type.getInternalName(), supertype.getInternalName());
    }
}
