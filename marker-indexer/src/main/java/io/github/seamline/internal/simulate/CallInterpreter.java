package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Simulates calls: of the project's methods by running their source, and of the JDK's through {@link JdkCalls}. */
final class CallInterpreter {
    private static final int DEEPEST = 12;

    private final Simulation run;
    private final Map<String, @Nullable Object> answers = new HashMap<>();
    /** How many called bodies are running. */
    int depth;

    CallInterpreter(Simulation run) {
        this.run = run;
    }

    @Nullable
    Object method(MethodCallExpr call, SimulatedScope scope) {
        Expression qualifier = call.getScope().orElse(null);
        KnownType owner = qualifier == null
                ? run.simulator.ownerOfBareCall(call)
                : run.expressions.classNamedBy(qualifier, scope);
        boolean hasReceiver = qualifier != null && owner == null;
        Object receiver = qualifier != null && hasReceiver ? run.expressions.evaluate(qualifier, scope) : null;
        List<@Nullable Object> arguments = run.expressions.evaluateAll(call.getArguments(), scope);
        String answer = run.observer.answer(call, owner, arguments);
        String name = call.getNameAsString();
        if (answer != null) {
            return valueOfAnswer(answer);
        } else if (qualifier == null && !call.findCompilationUnit().isPresent()) {
            return supportMethod(call, arguments);
        } else if (hasReceiver && receiver == null) {
            throw AbruptCompletion.throwing(NullPointerException.class);
        } else if (qualifier != null && qualifier.isSuperExpr()) {
            return Unknown.VALUE;
        } else if (receiver != null) {
            return onObject(receiver, name, arguments);
        } else if (owner != null && owner.jdk != null) {
            return run.simulator.jdk.call(owner.jdk, null, name, arguments);
        }
        SimulatedObject self = qualifier == null ? scope.self : null;
        boolean isOwn = self != null
                && self.type != null
                && !run.simulator.members.methods(self.type, name).isEmpty();
        return sourceMethod(self != null && isOwn ? self.type : owner, self, name, arguments);
    }

    @Nullable
    Object creation(ObjectCreationExpr creation, SimulatedScope scope) {
        KnownType type = run.typeOf(creation.getType());
        List<@Nullable Object> arguments = run.expressions.evaluateAll(creation.getArguments(), scope);
        String answer = run.observer.answer(creation, type, arguments);
        if (answer != null) {
            return valueOfAnswer(answer);
        }
        return type.jdk != null && !creation.getAnonymousClassBody().isPresent()
                ? run.simulator.jdk.call(type.jdk, null, "new", arguments)
                : run.heap.create(type, arguments);
    }

    /** Calls the method that a reference names. A reference to a static method or a constructor is not followed. */
    @Nullable
    Object reference(MethodReferenceExpr reference, SimulatedScope scope, List<@Nullable Object> arguments) {
        String answer = run.observer.answer(reference, null, arguments);
        if (answer != null) {
            return valueOfAnswer(answer);
        }
        Expression qualifier = reference.getScope();
        SimulatedVariable variable = qualifier.isTypeExpr() ? scope.find(qualifier.toString()) : null;
        boolean isBound = variable != null || !qualifier.isTypeExpr();
        Object receiver = variable != null
                ? variable.get()
                : isBound ? run.expressions.evaluate(qualifier, scope) : arguments.isEmpty() ? null : arguments.get(0);
        if (receiver == null
                || (!isBound
                        && !run.isInstance(receiver, qualifier.asTypeExpr().getType())
                                .equals(true))) {
            boolean isNullTest = reference.toString().matches("Objects::(non|is)Null") && receiver != Unknown.VALUE;
            return isNullTest
                    ? (Object) ((receiver == null) == reference.getIdentifier().equals("isNull"))
                    : Unknown.VALUE;
        }
        return onObject(receiver, reference.getIdentifier(), arguments.subList(isBound ? 0 : 1, arguments.size()));
    }

    private @Nullable Object onObject(Object receiver, String name, List<@Nullable Object> arguments) {
        if (receiver == Unknown.VALUE) {
            return Unknown.VALUE;
        } else if (receiver instanceof SimulatedLambda) {
            return name.matches("run|call|get\\w*|apply\\w*|accept|test|compare")
                    ? ((SimulatedLambda) receiver).call(arguments)
                    : Unknown.VALUE;
        } else if (receiver instanceof SimulatedObject) {
            return sourceMethod(((SimulatedObject) receiver).type, (SimulatedObject) receiver, name, arguments);
        }
        List<@Nullable Object> elements =
                name.equals("clone") && receiver.getClass().isArray() ? ArrayValues.elementsOf(receiver) : null;
        return elements != null
                ? ArrayValues.of(receiver.getClass().getComponentType(), elements)
                : run.simulator.jdk.call(receiver.getClass(), receiver, name, arguments);
    }

    /** Returns the overload that fits some values best, or null if none does. */
    <T extends CallableDeclaration<?>> @Nullable T bestOverload(List<T> overloads, List<@Nullable Object> arguments) {
        T best = null;
        int bestCost = JdkCalls.NO_FIT;
        for (T each : overloads) {
            int cost =
                    ClassMembers.takes(each, arguments.size()) ? (spreads(each, arguments) ? 100 : 0) : JdkCalls.NO_FIT;
            for (int i = 0; i < arguments.size() && cost < bestCost; i++) {
                Parameter parameter =
                        each.getParameter(Math.min(i, each.getParameters().size() - 1));
                Object argument = arguments.get(i);
                boolean isArray = parameter.isVarArgs() && !spreads(each, arguments);
                cost += cost(parameter.getType(), isArray ? ArrayValues.sampleElement(argument) : argument);
            }
            if (cost < bestCost) {
                best = each;
                bestCost = cost;
            }
        }
        return best;
    }

    /** Returns the scope in which a method or constructor starts. */
    SimulatedScope bind(
            CallableDeclaration<?> callable, @Nullable SimulatedObject self, List<@Nullable Object> arguments) {
        SimulatedScope scope = new SimulatedScope(self);
        for (int i = 0; i < callable.getParameters().size(); i++) {
            Parameter parameter = callable.getParameter(i);
            scope.declare(
                    parameter.getNameAsString(),
                    parameter.getType().asString(),
                    parameter.isVarArgs() && spreads(callable, arguments)
                            ? ArrayValues.of(
                                    ArrayValues.classOf(parameter.getType(), run),
                                    arguments.subList(i, arguments.size()))
                            : arguments.get(i));
        }
        return scope;
    }

    /** Runs a called body. If it has had to guess, then its result, and whether it throws, are unknown. */
    @Nullable
    Object runBody(Runnable body) {
        int guessesBefore = run.guesses;
        try {
            if (++depth > DEEPEST) {
                return Unknown.VALUE;
            }
            body.run();
            return run.guesses > guessesBefore ? Unknown.VALUE : null;
        } catch (AbruptCompletion e) {
            if (e.reason == AbruptCompletion.Reason.STOP
                    || (e.reason == AbruptCompletion.Reason.THROW && run.guesses == guessesBefore)) {
                throw e;
            }
            return run.guesses > guessesBefore ? Unknown.VALUE : e.value;
        } finally {
            depth--;
            run.guesses = guessesBefore;
        }
    }

    /** A test gives the same object each time that it answers a call. */
    private @Nullable Object valueOfAnswer(String code) {
        if (!answers.containsKey(code)) {
            answers.put(code, Unknown.VALUE);
            answers.put(code, run.evaluate(code));
        }
        return answers.get(code);
    }

    private @Nullable Object sourceMethod(
            @Nullable KnownType type, @Nullable SimulatedObject self, String name, List<@Nullable Object> arguments) {
        MethodDeclaration method =
                type == null ? null : bestOverload(run.simulator.members.methods(type, name), arguments);
        if (method == null || !method.getBody().isPresent()) {
            return method == null && self != null ? generatedMethod(self, name, arguments) : Unknown.VALUE;
        }
        SimulatedScope scope = bind(method, method.isStatic() ? null : self, arguments);
        return Arithmetic.convert(
                method.getType().asString(),
                runBody(() -> run.statements.execute(method.getBody().get(), scope)));
    }

    /** Stands in for the methods that have no source: those of enums and records, and Lombok's accessors. */
    private static @Nullable Object generatedMethod(
            SimulatedObject self, String name, List<@Nullable Object> arguments) {
        if (self.constant != null && name.matches("name|toString|ordinal")) {
            return name.equals("ordinal")
                    ? (Object) ((EnumDeclaration) Nodes.parent(self.constant))
                            .getEntries()
                            .indexOf(self.constant)
                    : self.toString();
        } else if (self.constant != null && name.equals("equals") && arguments.get(0) != Unknown.VALUE) {
            return self.equals(arguments.get(0));
        }
        SimulatedVariable field = self.fields.get(ClassMembers.fieldOfAccessor(name));
        if (field != null && name.startsWith("set") && arguments.size() == 1) {
            field.set(arguments.get(0));
        }
        return field != null && arguments.isEmpty() ? field.get() : Unknown.VALUE;
    }

    /** Simulates one of the methods that a generated test declares for itself. */
    private @Nullable Object supportMethod(MethodCallExpr call, List<@Nullable Object> arguments) {
        Object first = arguments.get(0);
        if (call.getNameAsString().equals("fill")) {
            for (int i = 1; first instanceof SimulatedObject && i < arguments.size(); i += 2) {
                ((SimulatedObject) first)
                        .fields
                        .computeIfAbsent(String.valueOf(arguments.get(i)), key -> ExpressionInterpreter.unknown())
                        .set(arguments.get(i + 1));
            }
            return first;
        }
        Expression named = call.getArgument(0);
        KnownType type = named.isClassExpr()
                ? run.typeOf(named.asClassExpr().getType().asClassOrInterfaceType())
                : run.simulator.typeLoadedBy(named);
        switch (call.getNameAsString()) {
            case "stub":
                return new SimulatedObject(type);
            case "create":
                List<@Nullable Object> values = ArrayValues.elementsOf(arguments.get(2));
                return type == null || values == null ? Unknown.VALUE : run.heap.create(type, values);
            default:
                return type == null
                        ? Unknown.VALUE
                        : run.heap
                                .staticField(type, String.valueOf(arguments.get(1)))
                                .get();
        }
    }

    private static boolean spreads(CallableDeclaration<?> callable, List<@Nullable Object> arguments) {
        int last = callable.getParameters().size() - 1;
        if (last < 0 || !callable.getParameter(last).isVarArgs()) {
            return false;
        }
        Object only = arguments.size() == last + 1 ? arguments.get(last) : "";
        return only != null && only != Unknown.VALUE && !only.getClass().isArray();
    }

    private int cost(Type parameter, @Nullable Object value) {
        if (value == Unknown.VALUE) {
            return 1;
        }
        Class<?> jdk = ArrayValues.classOf(parameter, run);
        if (value == null || parameter.isPrimitiveType()) {
            return JdkCalls.cost(jdk, value);
        }
        Object fits = run.isInstance(value, parameter);
        if (fits.equals(false)) {
            return JdkCalls.NO_FIT;
        }
        return value instanceof SimulatedObject
                ? (parameter.asString().equals("Object") ? 9 : 8)
                : Math.min(9, JdkCalls.cost(jdk, value));
    }
}
