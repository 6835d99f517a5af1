package io.github.seamline.internal.cli;

import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.index.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A label as the commands show it. It holds no reference to its file's syntax tree, which can then be freed. */
final class FoundLabel {
    final String name;
    final String file;
    final int line;

    /** The body that holds it; null if it marks no place. */
    final @Nullable String method;

    /** The type as written, or "", of each variable in scope, in order of declaration. */
    final Map<String, String> variables = new LinkedHashMap<>();

    final @Nullable String problem;

    private FoundLabel(String file, Label label, @Nullable String method) {
        this.name = label.name;
        this.file = file;
        this.line = label.line;
        this.method = method;
        this.problem = label.problem;
    }

    static List<FoundLabel> allIn(String file, SourceModel model) {
        Map<Integer, LocalScope> scopes = new HashMap<>();
        Set<Local> varargs = new HashSet<>();
        for (Routine routine : model.routines) {
            routine.gaps.forEach(step -> scopes.putIfAbsent(step.gap, step.setting.scope));
            List<String> erased = model.outline.bodies.get(routine.body).parameterTypes;
            int last = erased.size() - 1;
            if (last >= 0
                    && last < routine.parameters.size()
                    && dimensions(erased.get(last)) > dimensions(routine.parameters.get(last).type)) {
                varargs.add(routine.parameters.get(last));
            }
        }
        List<FoundLabel> labels = new ArrayList<>();
        for (Label label : model.outline.labels) {
            FoundLabel found =
                    new FoundLabel(file, label, label.gap < 0 ? null : model.outline.bodyOf(label.gap).title);
            for (Local local : scopes.getOrDefault(label.gap, LocalScope.EMPTY).locals()) {
                found.variables.put(local.name, local.type + (varargs.contains(local) ? "..." : ""));
            }
            labels.add(found);
        }
        return labels;
    }

    private static int dimensions(String type) {
        return type.endsWith("[]") ? 1 + dimensions(type.substring(0, type.length() - 2)) : 0;
    }

    String position() {
        return file + ":" + line;
    }

    Object json() {
        List<Object> inScope = Json.array(
                variables.entrySet(),
                each -> Json.object(
                        "name", each.getKey(), "type", each.getValue().isEmpty() ? null : each.getValue()));
        return Json.object(
                "name",
                name,
                "file",
                file,
                "line",
                line,
                "method",
                method,
                "variables",
                inScope,
                "problem",
                problem == null ? null : "<" + name + "> " + problem);
    }
}
