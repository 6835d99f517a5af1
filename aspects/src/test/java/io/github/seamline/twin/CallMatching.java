package io.github.seamline.twin;

import io.github.seamline.twin.CallScanner.Found;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Decides by the rules of the language, as javac applies them, which calls are meant by a point that names a method. */
final class CallMatching {
    /** When a call counts. */
    enum Verdict {
        /** It is made through the owner or a subtype. */
        ALWAYS,
        /** It is made through a supertype, and counts if the target is an instance of the owner. */
        BY_TARGET,
        NEVER
    }

    private final Javac javac;
    private final TypeElement object;

    CallMatching(Javac javac) {
        this.javac = javac;
        this.object = javac.elements().getTypeElement(Object.class.getName());
    }

    /** Javac gives arrays a {@code clone} of their own, in a class that does not exist. */
    ExecutableElement calledBy(Found call) {
        if (javac.types().erasure(call.through()).getKind() != TypeKind.ARRAY) {
            return call.method();
        }
        return ElementFilter.methodsIn(object.getEnclosedElements()).stream()
                .filter(method -> method.toString().equals(call.method().toString()))
                .findFirst()
                .orElseThrow();
    }

    /** The point names the method's own class as the owner, and its parameters. Without any, it means all overloads. */
    Verdict of(Found call, ExecutableElement named) {
        ExecutableElement called = calledBy(call);
        if (!called.getSimpleName().equals(named.getSimpleName())) {
            return Verdict.NEVER;
        }
        TypeElement owner = (TypeElement) named.getEnclosingElement();
        boolean anyOverload = named.getParameters().isEmpty();
        if (called.getKind() == ElementKind.CONSTRUCTOR || called.getModifiers().contains(Modifier.STATIC)) {
            boolean isOverload = called.getKind() == ElementKind.CONSTRUCTOR
                    ? called.getEnclosingElement().equals(owner)
                    : javac.elements().getAllMembers(owner).contains(called);
            return called.equals(named) || (anyOverload && isOverload) ? Verdict.ALWAYS : Verdict.NEVER;
        }
        if (javac.isSubclass(call.through(), owner.asType())) {
            boolean same = anyOverload || areOneIn(classOf(call.through()), called, named);
            return same ? Verdict.ALWAYS : Verdict.NEVER;
        }
        // Every type is a supertype as far as the methods of Object go.
        boolean throughSupertype =
                called.getEnclosingElement().equals(object) || javac.isSubclass(owner.asType(), call.through());
        return throughSupertype && (anyOverload || areOneIn(owner, called, named)) ? Verdict.BY_TARGET : Verdict.NEVER;
    }

    /** Returns whether two methods have one signature as members of a type. */
    private boolean areOneIn(TypeElement type, ExecutableElement one, ExecutableElement other) {
        ExecutableType first = asMemberOf(type, one);
        ExecutableType second = asMemberOf(type, other);
        return javac.types().isSubsignature(first, second) || javac.types().isSubsignature(second, first);
    }

    private ExecutableType asMemberOf(TypeElement type, ExecutableElement method) {
        boolean isMember =
                javac.isSubclass(type.asType(), method.getEnclosingElement().asType());
        return (ExecutableType)
                (isMember ? javac.types().asMemberOf((DeclaredType) type.asType(), method) : method.asType());
    }

    private TypeElement classOf(TypeMirror type) {
        return javac.types().erasure(type) instanceof DeclaredType declared
                ? (TypeElement) declared.asElement()
                : object;
    }
}
