package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the values that are worth trying for an input: its sample in each style, and those that the code suggests. If
 * the region compares with {@code 10}, these include 9, 10 and 11; if it casts to {@code Order}, an order.
 */
final class CandidateValues {
    private static final int MOST = 36;

    private final TestDraft draft;
    private final SampleValues samples;
    private final Set<Double> numbers = new LinkedHashSet<>(Arrays.asList(1.0, 0.0, 2.0, 3.0));
    private final Set<String> texts = new LinkedHashSet<>();
    private final List<Type> testedTypes = new ArrayList<>();

    /**
     * Gathers what some code suggests.
     *
     * @param constants gives the value of a literal or of a constant's name
     */
    CandidateValues(
            TestDraft draft, SampleValues samples, List<Node> code, Function<Expression, @Nullable Object> constants) {
        this.draft = draft;
        this.samples = samples;
        for (Node node : code) {
            for (Expression each :
                    node.findAll(Expression.class, each -> Nodes.around(each, ThrowStmt.class::isInstance) == null)) {
                if (each.isLiteralExpr()
                        || ((each.isNameExpr() || each.isFieldAccessExpr())
                                && ((NodeWithSimpleName<?>) each)
                                        .getNameAsString()
                                        .matches("[A-Z][A-Z_0-9]*"))) {
                    suggest(constants.apply(each));
                } else if (each.isCastExpr() || each.isInstanceOfExpr()) {
                    testedTypes.add(((NodeWithType<?, ?>) each).getType());
                }
            }
        }
        numbers.addAll(Arrays.asList(-1.0, 4.0, 5.0, 8.0, 10.0, 16.0, 100.0, 0.5));
    }

    /** Adds the candidates for a type to an input. */
    void addTo(SampleInput input, Type type, boolean isVarArgs, Map<String, Type> bindings) {
        addStyles(input, SampleStyle.ALL.subList(0, 1), () -> samples.of(type, isVarArgs, bindings, 0));
        KnownType known = !isVarArgs && type.isClassOrInterfaceType() && !bindings.containsKey(type.asString())
                ? draft.source.types.of(type.asClassOrInterfaceType())
                : null;
        String name = isVarArgs
                ? ""
                : known == null ? type.asString() : known.jdk == null ? "" : SampleValues.unboxed(known.jdk);
        Stream<@Nullable String> suggested = known != null && known.declaration instanceof EnumDeclaration
                ? known.declaration.asEnumDeclaration().getEntries().stream().map(samples.instances::constant)
                : suggestedFor(name, known);
        suggested.filter(Objects::nonNull).limit(MOST).forEach(input::add);
        addStyles(input, SampleStyle.ALL, () -> samples.of(type, isVarArgs, bindings, 0));
        if (isVarArgs || !type.isPrimitiveType()) {
            if (input.candidates.isEmpty()) {
                input.unmade.put("null", Collections.emptySet());
            }
            input.add("null");
        }
    }

    void addStyles(SampleInput input, List<SampleStyle> styles, Supplier<@Nullable String> writer) {
        for (SampleStyle style : styles) {
            samples.unmade.clear();
            String code = samples.inStyle(style, writer);
            input.add(code);
            if (code != null && !samples.unmade.isEmpty()) {
                input.unmade.put(code, new LinkedHashSet<>(samples.unmade));
            }
        }
    }

    private Stream<@Nullable String> suggestedFor(String type, @Nullable KnownType known) {
        switch (type) {
            case "char":
                return Stream.concat(Stream.of("1", " ", "A"), texts.stream())
                        .filter(text -> text.length() == 1 && !text.equals("'"))
                        .map(text -> "'"
                                + TestDraft.literal(text)
                                        .substring(1, TestDraft.literal(text).length() - 1) + "'");
            case "java.lang.String":
            case "java.lang.CharSequence":
                return Stream.of(
                                Stream.of("a", "1", "12", "some longer text", "1.5", "t"),
                                texts.stream(),
                                texts.stream()
                                        .filter(text -> text.length() <= 2)
                                        .flatMap(text -> Stream.of("1" + text + "2", text + "1")))
                        .flatMap(each -> each)
                        .map(TestDraft::literal);
            case "java.lang.Object":
                return Stream.concat(
                        testedTypes.stream().limit(MOST).map(each -> samples.of(each, false)),
                        Stream.of("new String[] {\"text\"}", "new int[] {1, 2, 3}", "1"));
            case "java.lang.Class":
                return Stream.of(
                        "Object.class", "int.class", "String[].class", "Integer.class", "java.util.ArrayList.class");
            case "java.math.BigDecimal":
                return numbers.stream()
                        .filter(Double::isFinite)
                        .map(number -> "new " + draft.name(java.math.BigDecimal.class) + "(\""
                                + java.math.BigDecimal.valueOf(number)
                                        .stripTrailingZeros()
                                        .toPlainString() + "\")");
            default:
                return known != null && known.jdk != null && known.jdk.isEnum()
                        ? Arrays.stream(known.jdk.getFields())
                                .filter(java.lang.reflect.Field::isEnumConstant)
                                .map(constant -> draft.name(known) + "." + constant.getName())
                        : numbers.stream().map(number -> SampleStyle.literal(type, number));
        }
    }

    private void suggest(@Nullable Object value) {
        if (value instanceof Number && numbers.size() < MOST - 8) {
            double number = ((Number) value).doubleValue();
            numbers.addAll(Arrays.asList(number + 1, number - 1, number));
        } else if (value instanceof String || value instanceof Character) {
            texts.add(value.toString());
        }
    }
}
