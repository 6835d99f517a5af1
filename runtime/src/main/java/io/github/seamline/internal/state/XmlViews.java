package io.github.seamline.internal.state;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The views of DOM nodes, their lists and XML dates, whichever JDK or library implements them. */
final class XmlViews {
    private XmlViews() {}

    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) {
        if (supertypes.contains("org.w3c.dom.Node")) {
            return DomViews.reader();
        } else if (supertypes.contains("org.w3c.dom.NodeList")) {
            return isOfParser(type) ? ViewReader.uncopied(live -> nodes("list NodeList", live)) : null;
        } else if (supertypes.contains("org.w3c.dom.NamedNodeMap")) {
            return isOfParser(type) ? ViewReader.uncopied(live -> nodes("set NamedNodeMap", live)) : null;
        } else if (supertypes.contains("javax.xml.datatype.XMLGregorianCalendar")) {
            return ViewReader.cloned(live -> Reflection.require(live, "clone"), XmlViews::calendar);
        } else if (supertypes.contains("javax.xml.datatype.Duration")) {
            return ViewReader.original(live -> View.literal("javax.xml.datatype.Duration", live.toString()));
        }
        return null;
    }

    private static boolean isOfParser(Class<?> type) {
        return TypeNames.isJdk(type) || type.getName().matches("org\\.apache\\.(xerces|xml)\\..*");
    }

    private static View nodes(String title, Object list) throws ReflectiveOperationException {
        @Nullable Object[] nodes = new Object[(Integer) Reflection.require(list, "getLength")];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = Reflection.call(list, "item", i);
        }
        return View.container(title, nodes);
    }

    private static View calendar(Object live) throws ReflectiveOperationException {
        try {
            return new View("XMLGregorianCalendar(" + live + ")");
        } catch (IllegalStateException incomplete) {
            String[] getters =
                    "getEonAndYear getMonth getDay getHour getMinute getSecond getFractionalSecond getTimezone"
                            .split(" ", -1);
            return GetterViews.getters(new View("XMLGregorianCalendar"), live, getters);
        }
    }
}
