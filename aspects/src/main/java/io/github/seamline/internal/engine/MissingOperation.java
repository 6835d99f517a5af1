package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.operation.ClassHierarchy;
import io.github.seamline.internal.operation.MemberUse;
import io.github.seamline.internal.operation.UseKind;
import io.github.seamline.internal.spi.Address;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldNode;

/** Words the refusal of a point whose class has no such call or field access: why not, and what it has instead. */
final class MissingOperation {
    private static final int MOST_LISTED = 20;

    private final Address address;
    private final OperationQuery query;
    private final OperationIndex index;
    private final ClassHierarchy hierarchy;
    private final String in;

    MissingOperation(Address address, OperationQuery query, OperationIndex index, ClassHierarchy hierarchy) {
        this.address = address;
        this.query = query;
        this.index = index;
        this.hierarchy = hierarchy;
        this.in = MemberUse.simpleName(Objects.requireNonNull(address.type).getName());
    }

    SeamlineException refusal() {
        String name = OperationPlace.nameOf(address).replaceFirst("^end of the ", "");
        String start = (address.kind == Address.Kind.CALLS ? "There are no " : "There is no ") + name;
        if (isConstant()) {
            return new SeamlineException(start + ": '" + address.text
                    + "' is a compile-time constant, which the compiler has copied to its uses."
                    + " Assign the variable or the argument that receives its value instead.");
        }
        return new SeamlineException(
                start + "." + whatOwnerLacks() + whatItHas() + " Correct the point, or name the class whose code "
                        + (query.kind() == UseKind.CALL ? "makes the call" : "has the access")
                        + "; a superclass's code does not count, nor does code that only the compiler wrote.");
    }

    private boolean isConstant() {
        FieldNode field = query.kind() == UseKind.CALL ? null : hierarchy.fieldNamed(owner(), address.text);
        return field != null && field.value != null;
    }

    private String whatOwnerLacks() {
        if (address.kind == Address.Kind.CALLS || hierarchy.read(owner()) == null) {
            return "";
        }
        String owner = " " + address.owners.get(0).getSimpleName();
        if (query.kind() != UseKind.CALL) {
            return hierarchy.fieldNamed(owner(), address.text) == null
                    ? owner + " has no field '" + address.text + "'."
                    : "";
        }
        return hierarchy.methodsNamed(owner(), query.memberName()).isEmpty()
                ? owner + " has no method '" + address.text + "'."
                : "";
    }

    /** Lists the class's operations of the same kind: those with the same name first, then those of the same owner. */
    private String whatItHas() {
        List<String> all = index.uses.stream()
                .map(uses -> uses.use)
                .filter(use -> use.kind == query.kind())
                .sorted(Comparator.comparing((MemberUse use) -> !use.name.equals(query.memberName()))
                        .thenComparing(use -> address.owners.stream()
                                .noneMatch(owner -> hierarchy.isSubtype(use.owner, Type.getInternalName(owner))))
                        .thenComparing(use -> use.owner.startsWith("java/"))
                        .thenComparing(MemberUse::isConstructor))
                .map(use -> MemberUse.simpleName(use.owner) + "." + use.signature())
                .distinct()
                .collect(Collectors.toList());
        String verb = query.kind() == UseKind.CALL ? " calls " : query.kind() == UseKind.READ ? " reads " : " writes ";
        return " " + in + verb
                + (all.isEmpty() ? "nothing" : String.join(", ", all.subList(0, Math.min(MOST_LISTED, all.size()))))
                + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more." : ".");
    }

    private String owner() {
        return Type.getInternalName(address.owners.get(0));
    }
}
