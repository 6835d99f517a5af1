package io.github.seamline.internal.state;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The views of DOM nodes and XML dates, whichever JDK or library implements them. */
final class XmlViews {
    private XmlViews() {}

    static @Nullable ObjectReader of(Set<String> supertypes) {
        if (supertypes.contains("org.w3c.dom.Node")) {
            return DomViews.reader();
        } else if (supertypes.contains("javax.xml.datatype.XMLGregorianCalendar")) {
            return ViewReader.cloned(live -> Reflection.require(live, "clone"), XmlViews::calendar);
        } else if (supertypes.contains("javax.xml.datatype.Duration")) {
            return ViewReader.original(live -> View.literal("javax.xml.datatype.Duration", live.toString()));
        }
        return null;
    }

    private static View calendar(Object live) throws ReflectiveOperationException {
        try {
            return new View("XMLGregorianCalendar(" + live + ")");
        } catch (IllegalStateException incomplete) {
            String[] getters =
                    "getEonAndYear getMonth getDay getHour getMinute getSecond getFractionalSecond getTimezone"
                            .split(" ", -1);
            return JdkViews.getters(new View("XMLGregorianCalendar"), live, getters);
        }
    }
}
