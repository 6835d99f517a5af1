package io.github.seamline.internal.boundary;

import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.spi.WatchedMember;
import io.github.seamline.internal.spi.Watcher;
import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.internal.state.TypeNames;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be said of a watched call or method without seeing its target and arguments. It is worked out once. */
public final class Callee {
    private static final Pattern REGISTERS = Pattern.compile("(add|remove|(un|de)?(register|subscribe)|on[A-Z]).*");

    private static final Pattern FLUSHES = Pattern.compile("(flush|commit|executeBatch).*|.*(Flush|Commit)");

    public final WatchedMember member;
    public final MethodName name;

    /** Whether its work goes on on another thread. */
    public final boolean handsOff;

    /** Whether its name suggests that it adds or removes a listener. */
    public final boolean registers;

    /** Whether it makes a stream parallel. */
    public final boolean goesParallel;

    /** Whether it is a method of the JDK's collections or streams that takes a function, such as {@code filter}. */
    public final boolean callsFunctions;

    /** Whether it gives the frames of a stack, with their methods and lines. */
    public final boolean readsStack;

    /** Whether it asks a logger if a level is enabled. */
    public final boolean asksLogLevel;

    /** Whether it starts a loop over a collection or map. */
    public final boolean iterates;

    /** Whether it is so frequent and so harmless that it is not worth looking for what it changed beyond its arguments. */
    public final boolean quiet;

    /** Whether its name suggests that it acts on what earlier calls were given, as JPA's {@code flush} assigns keys. */
    public final boolean flushes;

    /** Whether it calls something else by reflection: see {@link ReflectiveCall}. */
    public final boolean reflects;

    /** What has been called by reflection from here. */
    final Map<Executable, WatchedMember> reflected = new ConcurrentHashMap<>();

    final Set<String> ownerTypes;
    final boolean world;
    final boolean logger;
    final boolean ownerInProject;
    final boolean indifferent;

    /** Whether its owner is a class of the project with no superclass, so that it can have inherited no method of a library. */
    final boolean ownCode;

    /** Whether it is a static method of another class of the project that hands out a collaborator. */
    final boolean handsOut;

    private final Class<?>[] parameters;
    private final Class<?> result;
    private final Class<?> owner;

    private Callee(WatchedMember member, Watcher watcher) {
        this.member = member;
        ClassLookup classes = new ClassLookup(member.in.loader());
        List<String> types = typeNames(member.descriptor);
        name = new MethodName(member.owner, member.name, types.subList(0, types.size() - 1));
        parameters = new Class<?>[name.parameters.size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = find(classes, types.get(i));
        }
        Class<?> type = find(classes, member.owner);
        boolean creates = member.kind == WatchedMember.MemberKind.CONSTRUCTOR_CALL;
        Class<?> returned = creates ? type : find(classes, types.get(types.size() - 1));
        owner = type;
        result = returned;
        ownerTypes = TypeNames.supertypes(type);
        logger = Collaborators.isLogger(type) || Collaborators.isLogger(returned);
        // A subclass inherits the methods that reach the world, but not the constructors.
        Set<String> declarers = creates || type == Object.class ? Collections.singleton(member.owner) : ownerTypes;
        world = declarers.stream().anyMatch(declarer -> WorldCalls.isWorld(declarer, member.name, member.descriptor));
        ownerInProject = watcher.isInProject(type);
        ownCode = ownerInProject && type.getSuperclass() == Object.class;
        indifferent = WorldCalls.isIndifferentToCollaborators(member.owner) && !member.name.equals("shuffle");
        handsOut = member.kind == WatchedMember.MemberKind.STATIC_CALL
                && ownerInProject
                && !member.in.name.startsWith(member.owner)
                && !watcher.isInProject(returned)
                && Collaborators.isCollaboratorType(returned);
        flushes = FLUSHES.matcher(member.name).matches();
        reflects = ReflectiveCall.isMadeBy(member);
        handsOff = WorldCalls.handsOff(ownerTypes, member.name);
        registers = REGISTERS.matcher(member.name).matches();
        goesParallel = (ownerTypes.contains("java.util.Collection") && member.name.equals("parallelStream"))
                || (ownerTypes.contains("java.util.stream.BaseStream") && member.name.equals("parallel"));
        callsFunctions = indifferent
                && member.owner.startsWith("java.")
                && Arrays.stream(parameters).anyMatch(Callee::isFunction);
        readsStack = returned == StackTraceElement[].class;
        asksLogLevel = logger && returned == boolean.class && member.name.startsWith("is");
        iterates = Arrays.asList("iterator", "stream", "forEach", "keySet", "values", "entrySet", "toArray")
                .contains(member.name);
        quiet = world
                || ownerTypes.contains("java.sql.ResultSet")
                || (ownerTypes.contains("java.sql.Statement") && member.name.startsWith("set"));
    }

    public static Callee of(WatchedMember member, Watcher watcher) {
        Object known = member.facts;
        if (!(known instanceof Callee)) {
            known = new Callee(member, watcher);
            member.facts = known;
        }
        return (Callee) known;
    }

    /** Returns the names of the parameter types in a descriptor, and then that of its result. */
    public static List<String> typeNames(String descriptor) {
        List<String> names = new ArrayList<>();
        Matcher type = Pattern.compile("(\\[*)(?:L([^;]*);|([A-Z]))").matcher(descriptor);
        String[] primitives = {"void", "boolean", "char", "byte", "short", "int", "float", "long", "double"};
        while (type.find()) {
            String element = type.group(2) != null
                    ? type.group(2).replace('/', '.')
                    : primitives["VZCBSIFJD".indexOf(type.group(3))];
            names.add(element + type.group(1).replace("[", "[]"));
        }
        return names;
    }

    private static Class<?> find(ClassLookup classes, String name) {
        Class<?> type = classes.find(name);
        return type == null ? Object.class : type;
    }

    private static boolean isFunction(Class<?> type) {
        return type.getName().startsWith("java.util.function.") || type == Comparator.class || type == Runnable.class;
    }

    /** Returns the method by which this callee calls one of its arguments, as if that were written in its place. */
    public @Nullable Callee functionAt(int index, Watcher watcher) {
        Class<?> type = parameters[index];
        for (Method method : isFunction(type) ? type.getMethods() : new Method[0]) {
            if (Modifier.isAbstract(method.getModifiers()) && !method.getName().equals("equals")) {
                String descriptor = MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .toMethodDescriptorString();
                return of(
                        new WatchedMember(
                                WatchedMember.MemberKind.INSTANCE_CALL,
                                type.getName(),
                                method.getName(),
                                descriptor,
                                0,
                                member.in,
                                member.line),
                        watcher);
            }
        }
        return null;
    }

    public Class<?> owner() {
        return owner;
    }

    public boolean isLogging() {
        return logger;
    }

    public boolean isWorld() {
        return world;
    }

    /** Returns whether it is named and shaped like a getter or setter. */
    public boolean isAccessor() {
        return name.name.matches(parameters.length == 0 ? "(get|is)[A-Z].*" : "set[A-Z].*")
                && !Collaborators.isCollaboratorType(owner());
    }

    public Class<?>[] parameters() {
        return parameters;
    }

    public Class<?> parameter(int index) {
        return parameters[index];
    }

    /** Returns the type of its result, which for a constructor is its class. */
    public Class<?> result() {
        return result;
    }

    public boolean creates() {
        return member.kind == WatchedMember.MemberKind.CONSTRUCTOR_CALL;
    }

    public String position() {
        return member.in.position(member.line);
    }

    boolean takesObjects() {
        for (Class<?> parameter : parameters) {
            if (mayHoldCollaborator(parameter)) {
                return true;
            }
        }
        return false;
    }

    static boolean mayHoldCollaborator(Class<?> type) {
        return !type.isPrimitive() && type != String.class && !type.isArray() && !type.isEnum();
    }
}
