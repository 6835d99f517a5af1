package io.github.seamline.internal.state;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises infrastructure whose class looks ordinary: Mockito's inline mocks and the beans of a Spring test. */
public final class InfrastructureInstances {
    private volatile @Nullable Set<Object> beans;

    /** Returns how to read a mock or a bean, or null for any other object. */
    @Nullable
    ObjectReader readerOf(Object live, boolean mocksExist) {
        if (mocksExist && InlineMocks.isMock(live)) {
            return OpaqueShape.infrastructure("mock " + TypeNames.imitatedBy(live.getClass()));
        }
        if (!beans().isEmpty() && beans().contains(live)) {
            // Lists, maps and values that are defined as beans are still data.
            ObjectReader general = ObjectReaders.of(live.getClass());
            if (general instanceof ObjectShape) {
                return OpaqueShape.infrastructure("bean " + TypeNames.of(live.getClass()));
            }
            boolean marked =
                    OpaqueShape.isInfrastructure(general) && ((OpaqueShape) general).title.startsWith("<bean ");
            return marked && !InfrastructureViews.inheritsJdkData(live.getClass()) ? general : null;
        }
        return null;
    }

    private Set<Object> beans() {
        Set<Object> found = beans;
        if (found == null) {
            found = SpringBeans.ofTestContexts();
            beans = found;
        }
        return found;
    }
}
