package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** Decides whether an object is stored as its class allows, or only by its type, as a collaborator or as machinery is. */
final class RoleForms {
    private RoleForms() {}

    /**
     * Returns the form in which to store an object that is met for the first time.
     *
     * @param form that of its class
     * @param incoming whether it comes from outside code
     */
    static ObjectForm of(Object live, ObjectForm form, Class<?> declared, boolean incoming, ObjectRoles roles) {
        if (form.kind == StoredKind.LOGGER || form.kind == StoredKind.UNLOADED) {
            return form;
        } else if (incoming) {
            if (form.kind.isContainer() && live.getClass().isAnonymousClass()) {
                roles.buildsAsSuperclass(live.getClass());
            }
            return !form.kind.isData() || (form.mayBeCollaborator() && roles.isCollaborator(live))
                    ? new ObjectForm(StoredKind.COLLABORATOR, CollaboratorTypes.of(live.getClass(), declared))
                    : form;
        } else if (form.kind == StoredKind.CALLBACK) {
            roles.cannotCompare(live);
        } else if (form.kind == StoredKind.OPAQUE || (form.mayBeCollaborator() && roles.isMachinery(live))) {
            return opaqueForm(live, CollaboratorTypes.of(live.getClass(), declared), roles);
        }
        return form;
    }

    private static ObjectForm opaqueForm(Object live, String type, ObjectRoles roles) {
        @Nullable Object[] content = OpaqueContents.of(live);
        if (content.length == 0) {
            roles.cannotCompare(live);
            return new ObjectForm(StoredKind.OPAQUE, type);
        }
        return new ObjectForm(StoredKind.OPAQUE, type, OpaqueContents.FIELD) {
            @Override
            @Nullable
            Object[] read(Object same) {
                return content;
            }
        };
    }
}
