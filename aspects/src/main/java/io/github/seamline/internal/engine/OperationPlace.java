package io.github.seamline.internal.engine;

import io.github.seamline.internal.operation.MemberUse;
import io.github.seamline.internal.spi.Address;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The calls or field accesses that one point names, with their join points. */
final class OperationPlace implements Place {
    private static final int MOST_LINES = 3;

    /** What the point knows of one of its join points. */
    static final class SelectedUse {
        final Class<?> holder;
        final MemberUse use;
        final OperationQuery.Inclusion selection;

        SelectedUse(Class<?> holder, MemberUse use, OperationQuery.Inclusion selection) {
            this.holder = holder;
            this.use = use;
            this.selection = selection;
        }
    }

    private final Address address;
    private final Class<?> in;
    private final Map<JoinPoint, SelectedUse> entries;
    private final List<JoinPoint> joinPoints;
    private final String position;

    OperationPlace(Address address, String fileName, Map<JoinPoint, SelectedUse> entries) {
        this.address = address;
        this.in = Objects.requireNonNull(address.type);
        this.entries = entries;
        this.joinPoints = Collections.unmodifiableList(new ArrayList<>(entries.keySet()));
        List<String> lines = joinPoints.stream()
                .map(joinPoint -> ((OperationJoinPoint) joinPoint).details.line)
                .filter(line -> line > 0)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.toList());
        this.position = fileName
                + (lines.isEmpty() ? "" : ":" + String.join(", ", lines.subList(0, Math.min(MOST_LINES, lines.size()))))
                + (lines.size() > MOST_LINES ? " and more" : "");
    }

    /** Returns the name of the place that an address means, such as {@code the call of OrderDao.insert in OrderService}. */
    static String nameOf(Address address) {
        String owners = address.owners.stream().map(Class::getSimpleName).collect(Collectors.joining(", "));
        String member = owners + "." + address.text;
        if (!address.parameters.isEmpty()) {
            member += address.parameters.stream().map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")"));
        }
        String in = " in "
                + MemberUse.simpleName(Objects.requireNonNull(address.type).getName());
        switch (address.kind) {
            case CALLS:
                return "calls of " + (owners.isEmpty() ? "collaborators" : owners) + in;
            case AFTER_CALL:
                return "end of the call of " + member + in;
            case FIELD_READ:
                return "read of " + member + in;
            case FIELD_WRITE:
                return "write of " + member + in;
            default:
                return "call of " + member + in;
        }
    }

    @Override
    public String name() {
        return nameOf(address);
    }

    @Override
    public String position() {
        return position;
    }

    /** All points that name one operation act together, in the order of their verbs. */
    @Override
    public int order() {
        return 0;
    }

    @Override
    public List<JoinPoint> joinPoints() {
        return joinPoints;
    }

    @Override
    public Class<?> declaringClass(JoinPoint joinPoint) {
        return entryOf(joinPoint).holder;
    }

    @Override
    public @Nullable ClassLoader loader() {
        return in.getClassLoader();
    }

    @Override
    public boolean isIn(Class<?> type) {
        return outermost(type) == outermost(in);
    }

    @Override
    public @Nullable Predicate<@Nullable Object> targetsAt(JoinPoint joinPoint) {
        return entryOf(joinPoint).selection.targets;
    }

    @Override
    public String calleeAt(JoinPoint joinPoint) {
        return entryOf(joinPoint).selection.callee;
    }

    @Override
    public @Nullable String overloadAt(JoinPoint joinPoint) {
        SelectedUse entry = entryOf(joinPoint);
        return address.kind != Address.Kind.CALLS && address.parameters.isEmpty() && entry.selection.targets == null
                ? entry.use.signature()
                : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OperationPlace
                && ((OperationPlace) other).entries.keySet().equals(entries.keySet())
                && ((OperationPlace) other).in == in
                && ((OperationPlace) other).address.owners.equals(address.owners);
    }

    @Override
    public int hashCode() {
        return entries.keySet().hashCode();
    }

    private SelectedUse entryOf(JoinPoint joinPoint) {
        return Objects.requireNonNull(entries.get(joinPoint));
    }

    private static Class<?> outermost(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return outer == null ? type : outermost(outer);
    }
}
