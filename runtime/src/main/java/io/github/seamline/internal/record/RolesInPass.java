package io.github.seamline.internal.record;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.CallbackProxy;
import io.github.seamline.internal.boundary.SpringContexts;
import io.github.seamline.internal.graph.CollaboratorTypes;
import io.github.seamline.internal.graph.ObjectRoles;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.state.Collaborators;
import java.util.Comparator;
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
        return !onlyStandIns && pass.boundary.isCollaborator(live);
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
        if (!CallbackProxy.isProxy(live) && !Collaborators.isCollaborator(live) && !(live instanceof Comparator)) {
            pass.note("the state of a "
                    + CollaboratorTypes.writtenClass(live.getClass()).getName()
                    + " that inside code hands out cannot be read, and is not compared");
        }
    }
}
