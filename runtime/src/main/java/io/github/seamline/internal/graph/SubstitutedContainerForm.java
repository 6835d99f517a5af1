package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import org.jspecify.annotations.Nullable;

/**
 * A container of the JDK that cannot be made with given items in a given order: a view such as a key set or a sublist, or one
 * from {@code Set.of}. It is stored by its items, and built as another class that behaves as nearly like it as can be.
 */
final class SubstitutedContainerForm extends ObjectForm {
    /** These views call the methods of the container behind them. The others read its fields. */
    private static final String DELEGATING =
            "java\\.util\\.((AbstractList\\$)?(RandomAccess)?SubList|AbstractMap\\$.*|Reverse.*View.*|Collections\\$(Checked|AsLIFO).*)";

    private final Class<?> original;
    private final boolean delegates;

    SubstitutedContainerForm(Class<?> type) {
        super(ContainerForm.kindOf(type), type.getName(), namesOf(type));
        original = type;
        delegates = type.getName().matches(DELEGATING);
    }

    private static String[] namesOf(Class<?> type) {
        boolean sorted = SortedMap.class.isAssignableFrom(type) || SortedSet.class.isAssignableFrom(type);
        return sorted ? new String[] {"comparator"} : StoredObject.NO_NAMES;
    }

    /** Returns the containers and arrays that a view of the JDK is backed by. */
    static List<Object> sourcesOf(Object view) throws ReflectiveOperationException {
        List<Object> sources = new ArrayList<>(2);
        for (Field field : Reflection.instanceFields(view.getClass())) {
            boolean holdsSource =
                    ObjectForms.isContainer(field.getType()) || field.getType().isArray();
            Object source = holdsSource && !FieldsForm.cachesView(field) ? field.get(view) : null;
            if (source != null) {
                sources.add(source);
            }
        }
        return sources;
    }

    /** Returns whether listing the items of a container of the JDK would run the methods of one that is not the JDK's. */
    static boolean leadsOutOfJdk(Object container) throws ReflectiveOperationException {
        for (Object source : sourcesOf(container)) {
            ObjectForm form = ObjectForms.of(source.getClass());
            boolean passesOn = form.kind == StoredKind.VIEW
                    || (form instanceof SubstitutedContainerForm && ((SubstitutedContainerForm) form).delegates);
            if (passesOn
                    ? leadsOutOfJdk(source)
                    : form.kind != StoredKind.ARRAY && !Jdk.isJdkClass(source.getClass())) {
                return true;
            }
        }
        return false;
    }

    @Override
    ObjectForm forObject(Object live) throws ReflectiveOperationException {
        return delegates && leadsOutOfJdk(live) ? ObjectForms.opaque(original) : this;
    }

    @Override
    boolean isBuiltApartFromItsSource() {
        return true;
    }

    @Override
    @Nullable
    Object[] read(Object live) {
        @Nullable Object[] fields = new Object[names.length];
        if (names.length > 0) {
            fields[0] = live instanceof SortedMap
                    ? ((SortedMap<?, ?>) live).comparator()
                    : ((SortedSet<?>) live).comparator();
        }
        return ContainerForm.join(fields, ContainerForm.itemsOf(live));
    }

    @Override
    boolean createsFrom(int part) {
        return part < names.length;
    }

    @Override
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        if (names.length > 0) {
            Class<?> map = ConcurrentMap.class.isAssignableFrom(original) ? ConcurrentSkipListMap.class : TreeMap.class;
            Class<?> sorted = kind == StoredKind.MAP ? map : TreeSet.class;
            return sorted.getConstructor(Comparator.class).newInstance(parts[0]);
        } else if (isImmutable()) {
            return kind == StoredKind.MAP
                    ? Collections.unmodifiableMap(new LinkedHashMap<>())
                    : Collections.unmodifiableSet(new LinkedHashSet<>());
        }
        Class<?> plain =
                Queue.class.isAssignableFrom(original) ? LinkedBlockingDeque.class : ObjectForms.plainContainer(kind);
        return plain.getConstructor().newInstance();
    }

    @Override
    boolean keepsItsForm() {
        return isImmutable();
    }

    @Override
    void setItems(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {
        Object filled = isImmutable() ? ObjectForms.of(live.getClass()).read(live)[0] : live;
        ContainerForm.replaceItems(Objects.requireNonNull(filled), parts, names.length);
    }

    private boolean isImmutable() {
        return kind != StoredKind.LIST && type.startsWith("java.util.ImmutableCollections$");
    }
}
