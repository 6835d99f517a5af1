package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.GuardKind;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.flow.SourceType;
import io.github.seamline.internal.index.BodyKind;
import io.github.seamline.internal.match.ClassFiles;
import io.github.seamline.internal.match.Guards;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.match.LocalFlow;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.spi.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Lays out the join points of gaps and exits: which variables each carries, and what cannot be done there and why. */
final class SourceLayouts {
    private static final String ADD_STATEMENT = " Use a place beside a statement that has code.";

    private final ClassNode node;
    private final SourceModel source;
    private final SourceType type;
    private final ClassFiles classes;
    private final String sourceId;

    SourceLayouts(ClassNode node, SourceModel source, SourceType type, ClassFiles classes, String sourceId) {
        this.node = node;
        this.source = source;
        this.type = type;
        this.classes = classes;
        this.sourceId = sourceId;
    }

    /** Lays out a gap. It carries the variables that are assigned on all of its edges, in every copy. */
    JoinPointPlan ofGap(int gap, List<MethodAnalysis.Passage> passages) {
        MethodAnalysis.Passage first = passages.get(0);
        LexicalContext setting = first.step.setting;
        Set<Local> held = new HashSet<>(setting.scope.locals());
        passages.forEach(passage ->
                held.retainAll(passage.analysis.locals().on(passage.edge).keySet()));
        JoinPointPlan plan = plan(first.analysis, setting, held);
        plan.line = source.outline.gaps.get(gap).line;
        JoinPointLayout layout = plan.layout;
        BodyKind kind = source.outline.bodyOf(gap).kind;
        if (JumpRules.isBeforeSuper(setting)) {
            layout.whyNoThis = "it comes before super(...) or this(...)";
            layout.whyNoReturn =
                    "A constructor cannot return before it has called super(...) or this(...). Use a place after that call, or throwAt.";
        } else if (kind == BodyKind.INITIALISER || kind == BodyKind.COMPACT_CONSTRUCTOR) {
            layout.whyNoReturn = "Java allows no return in "
                    + (kind == BodyKind.INITIALISER ? "an initialiser" : "a compact constructor")
                    + ". Use gotoAt with a label at the end of the block.";
        }
        for (MethodAnalysis.Passage passage : passages) {
            for (Guard guard = passage.step.setting.guard; guard != null; guard = guard.outside.guard) {
                if (!passage.analysis.guards().isComplete(guard)) {
                    layout.whyNoThrow = "The compiler saw that nothing in the statement at line " + guard.line
                            + " can throw, and left out its handler." + ADD_STATEMENT;
                }
                if (layout.whyNoReturn == null) {
                    layout.whyNoReturn = whyNoCleanUp(passage, guard);
                }
            }
        }
        layout.seal(sourceId + node.name + "#" + gap);
        return plan;
    }

    /**
     * Lays out the exit of a method: a join point for each return, and a last one for the returns that are injected.
     * The last one carries the variables of the outermost block. Each injected return tells the hit which of them
     * have no value where it came from.
     */
    List<JoinPointPlan> ofExit(MethodAnalysis analysis) {
        Routine routine = analysis.match().routine;
        LexicalContext outermost = new LexicalContext(routine.body, routine.outermost);
        List<JoinPointPlan> plans = new ArrayList<>();
        for (Instruction instruction : analysis.returns()) {
            Set<Piece> owners = analysis.match().ownersOf(instruction);
            Piece piece = owners.iterator().next();
            LexicalContext setting = owners.size() == 1 && piece.kind == PieceKind.RETURN ? piece.setting : outermost;
            plans.add(plan(analysis, setting, analysis.locals().at(instruction).keySet()));
        }
        plans.add(plan(analysis, outermost, new HashSet<>(routine.outermost.locals())));
        for (int i = 0; i < plans.size(); i++) {
            addResult(plans.get(i).layout, Type.getReturnType(analysis.method.desc));
            plans.get(i).layout.seal(sourceId + node.name + "#x" + routine.body + "." + i);
        }
        return plans;
    }

    /** Adds {@code $result}, which is the value on the stack at a return, behind the locals. */
    private void addResult(JoinPointLayout layout, Type type) {
        String noValue = type.getSort() == Type.VOID ? "the method returns nothing" : null;
        layout.variables.add(new Variable(
                Variable.RESULT, type.getDescriptor(), noValue, noValue != null ? noValue : whyNoCast(type), false));
        layout.ids = Arrays.copyOf(layout.ids, layout.variables.size());
        layout.ids[layout.ids.length - 1] = JoinPointLayout.NO_ID;
    }

    private @Nullable String whyNoCast(Type type) {
        return classes.isAccessible(type, node.name) ? null : JoinPointCode.INACCESSIBLE;
    }

    /** Returns why an injection cannot leave a guard as Java would, or null if it can. */
    static @Nullable String whyNoCleanUp(MethodAnalysis.Passage passage, Guard guard) {
        Guards guards = passage.analysis.guards();
        if (guard.kind == GuardKind.FINALLY && !guards.isComplete(guard)) {
            return "The try block at line " + guard.line
                    + " has no code, so the class file has no copy of its finally block to run." + ADD_STATEMENT;
        }
        if (guards.slotsOf(guard, passage.edge, passage.analysis.locals().on(passage.edge)) == null) {
            return "The class file does not keep the " + (guard.kind == GuardKind.MONITOR ? "lock" : "resource")
                    + " of the statement at line " + guard.line
                    + " in a variable, so it could not be released. Use a place outside that statement.";
        }
        return null;
    }

    private JoinPointPlan plan(MethodAnalysis analysis, LexicalContext setting, Set<Local> held) {
        JoinPointLayout layout = new JoinPointLayout();
        List<Local> locals = setting.scope.locals();
        locals.removeIf(local -> setting.scope.find(local.name) != local);
        locals = new ArrayList<>(new LinkedHashSet<>(locals));
        JoinPointPlan plan = new JoinPointPlan(layout, locals);
        for (Local local : locals) {
            String descriptor = analysis.locals().descriptorOf(local);
            String whyNoCast = descriptor == null ? null : whyNoCast(Type.getType(descriptor));
            plan.isRestorable &= whyNoCast == null || !held.contains(local);
            layout.variables.add(
                    variable(local, analysis.locals(), held.contains(local), local.body != setting.body, whyNoCast));
        }
        layout.ids = locals.stream().mapToInt(local -> local.id).toArray();
        if (!analysis.match().hasThis) {
            boolean lambda = source.outline.bodies.get(setting.body).kind == BodyKind.LAMBDA
                    && !analysis.match().routine.isStatic;
            layout.whyNoThis =
                    lambda ? "the lambda does not use it, so the compiler did not pass it in" : "the code is static";
        }
        layout.enclosingLocals.addAll(type.enclosingLocals);
        layout.staticImports.addAll(source.staticImports);
        layout.returnDescriptor = Type.getReturnType(analysis.method.desc).getDescriptor();
        return plan;
    }

    private static Variable variable(
            Local local, LocalFlow flow, boolean held, boolean captured, @Nullable String whyNoCast) {
        String descriptor = flow.descriptorOf(local);
        String unreadable = null;
        String unwritable = null;
        if (descriptor == null) {
            unreadable = captured
                    ? "the lambda does not use it, so the compiler did not pass it in"
                    : "the code does not use it, so the compiler kept no record of it";
            unwritable = unreadable;
        } else if (!held) {
            unreadable = "it is not assigned yet";
        }
        if (flow.isConstant(local)) {
            unwritable = "it is a compile-time constant, which the compiler has already copied to where it is used";
        } else if (captured) {
            unwritable = "the lambda has only a copy of it";
        } else if (whyNoCast != null) {
            unwritable = whyNoCast;
        }
        return new Variable(
                local.name, descriptor == null ? "Ljava/lang/Object;" : descriptor, unreadable, unwritable, true);
    }
}
