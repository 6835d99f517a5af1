package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.EvidentTypes;
import io.github.seamline.internal.syntax.LiteralValues;
import io.github.seamline.internal.syntax.Nodes;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Simulates expressions. */
final class ExpressionInterpreter {
    private final Simulation run;

    ExpressionInterpreter(Simulation run) {
        this.run = run;
    }

    @Nullable
    Object evaluate(Expression written, SimulatedScope scope) {
        Expression expression = Nodes.unwrap(written);
        if (expression.isLiteralExpr()) {
            return literal(expression);
        } else if (expression.isNameExpr() || expression.isFieldAccessExpr()) {
            return variable(expression, scope).get();
        } else if (expression.isBinaryExpr()) {
            return binary(expression.asBinaryExpr(), scope);
        } else if (expression.isUnaryExpr()) {
            return unary(expression.asUnaryExpr(), scope);
        } else if (expression.isAssignExpr()) {
            AssignExpr assignment = expression.asAssignExpr();
            String operator = assignment.getOperator().asString().replace("=", "");
            return assign(
                    assignment.getTarget(),
                    scope,
                    old -> operator.isEmpty()
                            ? evaluate(assignment.getValue(), scope)
                            : Arithmetic.apply(operator, old, evaluate(assignment.getValue(), scope)),
                    false);
        } else if (expression.isMethodCallExpr()) {
            return run.calls.method(expression.asMethodCallExpr(), scope);
        } else if (expression.isObjectCreationExpr()) {
            return run.calls.creation(expression.asObjectCreationExpr(), scope);
        } else if (expression.isArrayAccessExpr()) {
            return ArrayValues.get(
                    evaluate(expression.asArrayAccessExpr().getName(), scope),
                    evaluate(expression.asArrayAccessExpr().getIndex(), scope));
        } else if (expression.isVariableDeclarationExpr()) {
            for (VariableDeclarator variable :
                    expression.asVariableDeclarationExpr().getVariables()) {
                scope.declare(variable.getNameAsString(), variable.getType().asString(), initialValue(variable, scope));
                run.noteDeclared(variable.getNameAsString(), scope);
            }
            return null;
        } else if (expression.isConditionalExpr()) {
            ConditionalExpr conditional = expression.asConditionalExpr();
            Object condition = evaluate(conditional.getCondition(), scope);
            return condition instanceof Boolean
                    ? evaluate((Boolean) condition ? conditional.getThenExpr() : conditional.getElseExpr(), scope)
                    : Unknown.VALUE;
        } else if (expression.isCastExpr()) {
            return cast(
                    expression.asCastExpr().getType(),
                    evaluate(expression.asCastExpr().getExpression(), scope));
        } else if (expression.isInstanceOfExpr()) {
            InstanceOfExpr test = expression.asInstanceOfExpr();
            Object value = evaluate(test.getExpression(), scope);
            test.getPattern()
                    .filter(Expression::isTypePatternExpr)
                    .ifPresent(
                            pattern -> scope.declare(pattern.asTypePatternExpr().getNameAsString(), "", value));
            return value == null ? (Object) false : run.isInstance(value, test.getType());
        } else if (expression.isArrayCreationExpr()) {
            return array(expression.asArrayCreationExpr(), scope);
        } else if (expression.isSwitchExpr()) {
            return switchValue(expression.asSwitchExpr(), scope);
        } else if (expression.isClassExpr()) {
            Type type = expression.asClassExpr().getType();
            Class<?> jdk = ArrayValues.classOf(type, run);
            return jdk != Object.class || type.asString().equals("Object")
                    ? jdk
                    : new SimulatedObject(KnownType.of(Class.class));
        } else if (expression.isSuperExpr()
                || (expression.isThisExpr()
                        && !expression.asThisExpr().getTypeName().isPresent())) {
            return scope.self == null ? Unknown.VALUE : scope.self;
        }
        return expression.isLambdaExpr() || expression.isMethodReferenceExpr()
                ? new SimulatedLambda(run, expression, scope)
                : Unknown.VALUE;
    }

    List<@Nullable Object> evaluateAll(List<Expression> expressions, SimulatedScope scope) {
        List<@Nullable Object> values = new ArrayList<>();
        expressions.forEach(each -> values.add(evaluate(each, scope)));
        return values;
    }

    /** Evaluates an expression whose value is dereferenced. */
    Object nonNull(Expression expression, SimulatedScope scope) {
        Object value = evaluate(expression, scope);
        if (value == null) {
            throw AbruptCompletion.throwing(NullPointerException.class);
        }
        return value;
    }

    @Nullable
    Object initialValue(VariableDeclarator variable, SimulatedScope scope) {
        return variable.getInitializer().isPresent()
                ? initialiser(variable.getInitializer().get(), ArrayValues.classOf(variable.getType(), run), scope)
                : Arithmetic.zero(variable.getType());
    }

    /** Returns the class that the left side of a dot names, or null if that is a value. */
    @Nullable
    KnownType classNamedBy(Expression qualifier, SimulatedScope scope) {
        Expression first = qualifier;
        while (first.isFieldAccessExpr()) {
            first = first.asFieldAccessExpr().getScope();
        }
        if (!first.isNameExpr() || scope.find(first.asNameExpr().getNameAsString()) != null) {
            return null;
        }
        String last = ((NodeWithSimpleName<?>) qualifier).getNameAsString();
        KnownType type = Character.isUpperCase(last.charAt(0)) ? run.simulator.typeNamed(qualifier) : null;
        return type != null && type.isFound() ? type : null;
    }

    private static @Nullable Object literal(Expression literal) {
        if (literal.isBooleanLiteralExpr()) {
            return literal.asBooleanLiteralExpr().getValue();
        } else if (literal.isDoubleLiteralExpr()) {
            return Arithmetic.convert(
                    String.valueOf(EvidentTypes.of(literal)),
                    literal.asDoubleLiteralExpr().asDouble());
        }
        Object value = Arithmetic.convert(literal.isCharLiteralExpr() ? "char" : "", LiteralValues.of(literal));
        return value != null || literal.isNullLiteralExpr() ? value : Unknown.VALUE;
    }

    private SimulatedVariable variable(Expression name, SimulatedScope scope) {
        if (!name.isFieldAccessExpr()) {
            SimulatedVariable variable =
                    name.isNameExpr() ? scope.find(name.asNameExpr().getNameAsString()) : unknown();
            return variable != null ? variable : run.heap.staticField(name.asNameExpr());
        }
        String field = name.asFieldAccessExpr().getNameAsString();
        KnownType type = classNamedBy(name.asFieldAccessExpr().getScope(), scope);
        if (type != null) {
            return run.heap.staticField(type, field);
        }
        Object owner = nonNull(name.asFieldAccessExpr().getScope(), scope);
        if (owner instanceof SimulatedObject) {
            return ((SimulatedObject) owner).fields.computeIfAbsent(field, key -> unknown());
        }
        return owner.getClass().isArray() ? new SimulatedVariable("", Array.getLength(owner)) : unknown();
    }

    static SimulatedVariable unknown() {
        return new SimulatedVariable("", Unknown.VALUE);
    }

    private @Nullable Object assign(
            Expression written, SimulatedScope scope, UnaryOperator<@Nullable Object> change, boolean givesOld) {
        Expression target = Nodes.unwrap(written);
        if (target.isArrayAccessExpr()) {
            Object array = evaluate(target.asArrayAccessExpr().getName(), scope);
            Object index = evaluate(target.asArrayAccessExpr().getIndex(), scope);
            Object old = ArrayValues.get(array, index);
            ArrayValues.set(array, index, change.apply(old));
            return givesOld ? old : ArrayValues.get(array, index);
        }
        SimulatedVariable variable = variable(target, scope);
        Object old = variable.get();
        variable.set(change.apply(old));
        return givesOld ? old : variable.get();
    }

    private Object binary(BinaryExpr binary, SimulatedScope scope) {
        Object left = evaluate(binary.getLeft(), scope);
        if (!Nodes.isShortCircuit(binary)) {
            return Arithmetic.apply(binary.getOperator().asString(), left, evaluate(binary.getRight(), scope));
        }
        Boolean deciding = binary.getOperator() == BinaryExpr.Operator.OR;
        if (deciding.equals(left)) {
            return deciding;
        }
        Object right = nonNull(binary.getRight(), scope);
        return left instanceof Boolean || deciding.equals(right) ? right : Unknown.VALUE;
    }

    private @Nullable Object unary(UnaryExpr unary, SimulatedScope scope) {
        String operator = unary.getOperator().asString();
        if (operator.length() == 2) {
            return assign(
                    unary.getExpression(),
                    scope,
                    old -> Arithmetic.apply(operator.substring(1), old, 1),
                    unary.isPostfix());
        }
        Object operand = evaluate(unary.getExpression(), scope);
        return operator.equals("!")
                ? Arithmetic.apply("^", true, operand)
                : operator.equals("~") ? Arithmetic.apply("^", -1, operand) : Arithmetic.apply(operator, 0, operand);
    }

    private @Nullable Object cast(Type type, @Nullable Object value) {
        if (value != null && run.isInstance(value, type).equals(false)) {
            throw AbruptCompletion.throwing(ClassCastException.class);
        }
        return Arithmetic.convert(type.asString(), value);
    }

    private @Nullable Object array(ArrayCreationExpr creation, SimulatedScope scope) {
        Class<?> element = ArrayValues.classOf(creation.getElementType(), run);
        int dimensions = creation.getLevels().size();
        if (creation.getInitializer().isPresent()) {
            return initialiser(
                    creation.getInitializer().get(),
                    Array.newInstance(element, new int[dimensions]).getClass(),
                    scope);
        }
        List<Expression> lengths = new ArrayList<>();
        creation.getLevels().forEach(level -> level.getDimension().ifPresent(lengths::add));
        return ArrayValues.create(element, dimensions, evaluateAll(lengths, scope));
    }

    private @Nullable Object initialiser(Expression value, Class<?> type, SimulatedScope scope) {
        if (!value.isArrayInitializerExpr() || !type.isArray()) {
            return evaluate(value, scope);
        }
        List<@Nullable Object> elements = new ArrayList<>();
        value.asArrayInitializerExpr()
                .getValues()
                .forEach(each -> elements.add(initialiser(each, type.getComponentType(), scope)));
        return ArrayValues.of(type.getComponentType(), elements);
    }

    private @Nullable Object switchValue(SwitchExpr expression, SimulatedScope scope) {
        try {
            return run.statements.switchCases(expression, scope.inner());
        } catch (AbruptCompletion e) {
            if (e.is(AbruptCompletion.Reason.LEAVE, expression)) {
                return e.value;
            }
            throw e;
        }
    }
}
