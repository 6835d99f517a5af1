package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A lambda or a method reference, with the locals around it. The JDK's real methods can call it through a proxy. */
final class SimulatedLambda {
    private final Simulation run;
    private final Expression code;
    private final SimulatedScope around;

    SimulatedLambda(Simulation run, Expression code, SimulatedScope around) {
        this.run = run;
        this.code = code;
        this.around = around;
    }

    /** Returns whether it may be passed as a type. Of the JDK's interfaces, these are functional. */
    static boolean fits(Class<?> type) {
        return type == Comparator.class
                || type == Runnable.class
                || type.getName().startsWith("java.util.function.");
    }

    Object as(Class<?> type) {
        return Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                        callAs(method, arguments == null ? Collections.emptyList() : Arrays.asList(arguments)));
    }

    @Nullable
    Object call(List<@Nullable Object> arguments) {
        run.countStatement();
        if (code.isMethodReferenceExpr()) {
            return run.calls.reference(code.asMethodReferenceExpr(), around, arguments);
        }
        List<Parameter> parameters = code.asLambdaExpr().getParameters();
        if (parameters.size() != arguments.size()) {
            return Unknown.VALUE;
        }
        SimulatedScope scope = around.inner();
        for (int i = 0; i < arguments.size(); i++) {
            scope.declare(parameters.get(i).getNameAsString(), "", arguments.get(i));
        }
        Optional<Expression> value = code.asLambdaExpr().getExpressionBody();
        return run.calls.runBody(() -> {
            if (value.isPresent()) {
                throw new AbruptCompletion(
                        AbruptCompletion.Reason.LEAVE, code, run.expressions.evaluate(value.get(), scope));
            }
            run.statements.execute(code.asLambdaExpr().getBody(), scope);
        });
    }

    private @Nullable Object callAs(Method method, List<@Nullable Object> arguments) {
        Class<?> type = method.getReturnType();
        Object result = method.isDefault() ? Unknown.VALUE : Arithmetic.convert(type.getName(), call(arguments));
        if (type != void.class
                && result != null
                && !MethodType.methodType(type).wrap().returnType().isInstance(result)) {
            // The JDK's method cannot go on with an unknown answer. JdkCalls makes its own result unknown.
            throw new ClassCastException();
        }
        return result;
    }
}
