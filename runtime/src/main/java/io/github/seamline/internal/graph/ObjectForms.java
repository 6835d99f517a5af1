package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides, once for each class, which form its objects have. */
final class ObjectForms {
    /** Classes of the JDK whose fields are their data, and are the same on every JDK. */
    private static final List<String> PLAIN = Arrays.asList(
            "java.lang.Object",
            "java.util.Optional",
            "java.util.OptionalInt",
            "java.util.OptionalLong",
            "java.util.OptionalDouble",
            "java.util.AbstractMap$SimpleEntry",
            "java.util.AbstractMap$SimpleImmutableEntry",
            "java.util.KeyValueHolder",
            "java.util.EventObject",
            "java.util.concurrent.atomic.AtomicInteger",
            "java.util.concurrent.atomic.AtomicLong",
            "java.util.concurrent.atomic.AtomicReference");

    /** Superclasses whose fields are bookkeeping, so that a subclass's own fields are all of its data. */
    private static final List<String> BOOKKEEPING =
            Arrays.asList("java.util.AbstractList", "java.util.AbstractSequentialList", "java.util.AbstractMap");

    private static final ClassValue<ObjectForm> FORMS = new ClassValue<ObjectForm>() {
        @Override
        protected ObjectForm computeValue(Class<?> type) {
            try {
                return choose(type);
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                // The type of one of its fields is missing from the class path.
                return new ObjectForm(StoredKind.OPAQUE, type.getName());
            }
        }
    };

    private ObjectForms() {}

    static ObjectForm of(Class<?> type) {
        return FORMS.get(type);
    }

    static ObjectForm ofObject(Object live) throws ReflectiveOperationException {
        return of(live.getClass()).forObject(live);
    }

    /** Returns the form of an object that cannot be taken apart. */
    static ObjectForm opaque(Class<?> type) {
        return new ObjectForm(StoredKind.OPAQUE, CollaboratorTypes.of(type, Object.class));
    }

    /** Returns whether an object is a literal whose own equals may be called. */
    static boolean isValue(Object live) {
        if (LiteralCodec.isCommonLiteral(live)) {
            return true;
        }
        ObjectForm form = of(live.getClass());
        return !(form instanceof FieldsForm) && form.isLiteral(live);
    }

    static boolean isContainer(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    private static ObjectForm choose(Class<?> type) throws ReflectiveOperationException {
        if (isLiteral(type)) {
            return new ObjectForm(StoredKind.OBJECT, type.getName()) {
                @Override
                boolean isLiteral(Object live) {
                    return true;
                }
            };
        }
        ObjectForm value = ValueForm.forClass(type);
        if (value != null) {
            return value;
        } else if (XmlCalendarForm.covers(type)) {
            return new XmlCalendarForm();
        } else if (type.isArray()) {
            return new ArrayForm(type);
        } else if (Collaborators.isLogger(type)) {
            return new ObjectForm(StoredKind.LOGGER, LoggerStandIns.interfaceOf(type));
        } else if (LazyAssociations.isLazy(type)) {
            return LazyAssociations.formOf(type);
        } else if (TypeNames.isLambda(type)) {
            return new ObjectForm(StoredKind.CALLBACK, type.getInterfaces()[0].getName());
        } else if (TypeNames.isProxy(type)) {
            return opaque(type);
        } else if (LibraryTableForm.covers(type.getName())) {
            return new LibraryTableForm(type);
        } else if (Throwable.class.isAssignableFrom(type)) {
            return new ThrowableForm(type);
        }
        return Jdk.isJdkClass(type) ? ofJdk(type) : ofProgram(type, TypeNames.jdkBase(type));
    }

    private static boolean isLiteral(Class<?> type) {
        return Arrays.<Class<?>>asList(
                                String.class,
                                Integer.class,
                                Long.class,
                                Boolean.class,
                                Double.class,
                                Float.class,
                                Class.class)
                        .contains(type)
                || Enum.class.isAssignableFrom(type)
                || TextValues.of(type) != null
                || ((Jdk.isJdkClass(type) || type.isAnonymousClass()) && NamedInstances.existFor(type));
    }

    private static ObjectForm ofJdk(Class<?> type) throws ReflectiveOperationException {
        if (ViewForm.covers(type)) {
            return new ViewForm(type);
        } else if (type.getName().equals(MapBackedSetForm.CLASS_NAME)) {
            return new MapBackedSetForm();
        } else if (isContainer(type)) {
            ObjectForm made = FactoryContainerForm.of(type);
            if (made != null) {
                return made;
            }
            return isFillable(type) ? new ContainerForm(type, type) : new SubstitutedContainerForm(type);
        } else if (PLAIN.contains(type.getName())) {
            return new FieldsForm(StoredKind.OBJECT, type, type.getName(), FieldsForm.fieldsOf(type, Object.class));
        } else if (Map.Entry.class.isAssignableFrom(type)) {
            return entryForm();
        }
        return opaque(type);
    }

    private static ObjectForm ofProgram(Class<?> type, Class<?> base) throws ReflectiveOperationException {
        if (isContainer(base) && isFillable(base)) {
            return new ContainerForm(type, type.isAnonymousClass() ? type.getSuperclass() : type);
        } else if (type.isAnonymousClass()) {
            StoredKind kind = TypeTokens.isToken(type) ? StoredKind.OPAQUE : StoredKind.CALLBACK;
            return new ObjectForm(kind, CollaboratorTypes.of(type, Object.class));
        }
        boolean plain = PLAIN.contains(base.getName());
        if (plain
                || BOOKKEEPING.contains(base.getName())
                || FieldsForm.fieldsOf(base, Object.class).isEmpty()) {
            return new FieldsForm(
                    StoredKind.OBJECT, type, type.getName(), FieldsForm.fieldsOf(type, plain ? Object.class : base));
        }
        return new ObjectForm(StoredKind.OPAQUE, type.getName());
    }

    /** An entry of a map is built as a free-standing one. */
    private static ObjectForm entryForm() throws ReflectiveOperationException {
        Class<?> simple = AbstractMap.SimpleEntry.class;
        return new FieldsForm(StoredKind.OBJECT, simple, simple.getName(), FieldsForm.fieldsOf(simple, Object.class)) {
            @Override
            boolean isBuiltApartFromItsSource() {
                return true;
            }

            @Override
            @Nullable
            Object[] read(Object live) {
                return new @Nullable Object[] {((Map.Entry<?, ?>) live).getKey(), ((Map.Entry<?, ?>) live).getValue()};
            }
        };
    }

    private static boolean isFillable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !Modifier.isAbstract(type.getModifiers())
                && Arrays.stream(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    /** Returns a class of containers that keep their items in the order in which they are added. */
    static Class<?> plainContainer(StoredKind kind) {
        if (kind == StoredKind.LIST) {
            return ArrayList.class;
        }
        return kind == StoredKind.MAP ? LinkedHashMap.class : LinkedHashSet.class;
    }
}
