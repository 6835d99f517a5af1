package io.github.seamline.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * Tells collaborators, whose calls are pinned and recorded, from data and from helpers that only compute. A
 * collaborator is an object that a snapshot shows as infrastructure, unless it is a logger, a lambda or such a helper.
 */
public final class Collaborators {
    private enum ClassRule {
        ALWAYS,
        NEVER,
        UNLESS_IN_MEMORY,
        IF_MOCK,
        IF_MOCK_OR_BEAN
    }

    private static final ClassValue<ClassRule> BY_CLASS = new ClassValue<ClassRule>() {
        @Override
        protected ClassRule computeValue(Class<?> type) {
            Boolean declared = DeclaredTypes.ofProject().isCollaborator(type);
            if (declared != null) {
                return declared ? ClassRule.ALWAYS : ClassRule.IF_MOCK;
            }
            if (isLogger(type) || TypeNames.isLambda(type) || Literals.isImmutable(type)) {
                return ClassRule.NEVER;
            }
            if (Infrastructure.describeSinceFormat2(TypeNames.supertypes(type)) != null) {
                return ClassRule.ALWAYS;
            }
            ObjectReader reader = ObjectReaders.of(type);
            if (!OpaqueShape.isInfrastructure(reader)) {
                return reader instanceof ObjectShape && Views.of(type) == null
                        ? ClassRule.IF_MOCK_OR_BEAN
                        : ClassRule.IF_MOCK;
            }
            if (Streams.isWrapper(type) || Streams.holdsItsData(type)) {
                return ClassRule.UNLESS_IN_MEMORY;
            }
            return Infrastructure.onlyComputes(type) || InfrastructureViews.standsForData(type)
                    ? ClassRule.IF_MOCK
                    : ClassRule.ALWAYS;
        }
    };

    private static final ClassValue<Boolean> LOGGERS = new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Infrastructure.isLogger(TypeNames.supertypes(type));
        }
    };

    private Collaborators() {}

    /** Returns whether an object is a collaborator. It calls none of the object's methods. */
    public static boolean isCollaborator(@Nullable Object object) {
        if (object == null || object instanceof String || object instanceof Enum) {
            return false;
        }
        ClassRule rule = BY_CLASS.get(object.getClass());
        if (rule == ClassRule.ALWAYS || rule == ClassRule.NEVER) {
            return rule == ClassRule.ALWAYS;
        }
        return (rule == ClassRule.UNLESS_IN_MEMORY && !Streams.isInMemory(object))
                || (rule == ClassRule.IF_MOCK_OR_BEAN && SpringBeans.isSingleton(object))
                || (InlineMocks.exist() && InlineMocks.isMock(object));
    }

    /** Returns whether every object of a class or interface is a collaborator. */
    public static boolean isCollaboratorType(Class<?> type) {
        return !type.isPrimitive() && BY_CLASS.get(type) == ClassRule.ALWAYS;
    }

    /** Returns whether a class or interface is a logger of one of the logging libraries. */
    public static boolean isLogger(Class<?> type) {
        return LOGGERS.get(type);
    }

    /**
     * Makes the singletons of a Spring bean factory, present and future, count as collaborators. Snapshots are not
     * affected. The factory is held weakly, and adding it again does nothing.
     */
    public static void addBeanFactory(Object beanFactory) {
        SpringBeans.add(beanFactory);
    }
}
