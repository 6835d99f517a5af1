package io.github.seamline.internal.record;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.CallbackProxy;
import io.github.seamline.internal.boundary.FieldFunctions;
import io.github.seamline.internal.boundary.SpringContexts;
import io.github.seamline.internal.graph.CollaboratorTypes;
import io.github.seamline.internal.graph.ObjectRoles;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Applies a region's boundary to the objects that a pass meets. */
final class RolesInPass implements ObjectRoles {
    private final Pass pass;
    private final boolean onlyStandIns;

    RolesInPass(Pass pass, boolean onlyStandIns) {
        this.pass = pass;
        this.onlyStandIns = onlyStandIns;
    }

    @Override
    public boolean isCollaborator(Object live) {
        return !onlyStandIns && (pass.boundary.isCollaborator(live) || pass.boundary.cannotBeBuilt(live));
    }

    @Override
    public boolean isMachinery(Object live) {
        return pass.boundary.isMachinery(live);
    }

    @Override
    public @Nullable Object insideTarget(Object proxy) {
        Object target = pass.boundary.inside.isEmpty() ? null : SpringContexts.targetOf(proxy);
        return target != null && Boundary.isAny(target.getClass(), pass.boundary.inside) ? target : null;
    }

    @Override
    public void cannotCompare(Object live) {
        Class<?> type = live.getClass();
        boolean holdsNoData =
                !CallbackProxy.isProxy(live) && !(live instanceof Future) && Collaborators.isCollaborator(live);
        // A descriptor of a bean's property, as a BeanPropertyRowMapper caches it, says nothing that its class does
        // not.
        if (live instanceof Comparator
                || holdsNoData
                || Boundary.isAny(type, Collections.singleton("java.beans.FeatureDescriptor"))) {
            return;
        }
        if (CallbackProxy.isProxy(live)
                || TypeNames.isLambda(type)
                || (type.isAnonymousClass() && !Jdk.isJdkClass(type))) {
            pass.note("the " + nameOf(type) + " that inside code hands out is code, and is not compared");
        } else {
            pass.note("the state of the " + nameOf(type)
                    + " that inside code hands out cannot be read, and is not compared");
        }
    }

    @Override
    public boolean isOwnCode(Field field, Object function) {
        return FieldFunctions.isInitialValue(field, function, pass.boundary.watcher);
    }

    @Override
    public void cannotSort(String containerClass) {
        pass.note(
                "a " + containerClass + " came in with a comparator that cannot be made again, so a replay can only use"
                        + " the keys that it has. Give the comparator a named class");
    }

    @Override
    public void changesWithItsSource(Class<?> view) {
        pass.note("a " + view.getName() + " came in and changed together with what it is a view of, whereas a replay"
                + " builds the two apart. Record the method that makes the view");
    }

    @Override
    public void buildsAsSuperclass(Class<?> anonymous) {
        if (pass.boundary.isInProject(anonymous)
                && Arrays.stream(anonymous.getDeclaredMethods()).anyMatch(method -> !method.isSynthetic())) {
            pass.note("an anonymous subclass of " + anonymous.getSuperclass().getName()
                    + " came in, and a replay builds it without its methods. Give the class a name");
        }
    }

    private static String nameOf(Class<?> type) {
        return CollaboratorTypes.of(type, Object.class).split(",", 2)[0];
    }
}
