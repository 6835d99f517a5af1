package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;

/** A node of a DOM, with all below it. It is frozen as a clone, and shown as its XML. */
final class XmlShape extends Shape {
    XmlShape() {
        super(FieldLayout.named("xml"));
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        org.w3c.dom.Node clone = ((org.w3c.dom.Node) live).cloneNode(true);
        String xml = clone instanceof Attr ? clone.getNodeName() + "=" + clone.getNodeValue() : xmlOf(clone);
        freezer.reserve(8L * xml.length());
        return freezer.node(this, new Object[] {xml}, clone);
    }

    private static String xmlOf(org.w3c.dom.Node node) throws ReflectiveOperationException {
        try {
            Transformer transformer = ((TransformerFactory) Jdk.defaultTransformerFactory()).newTransformer();
            transformer.setOutputProperty(OutputKeys.METHOD, "xml");
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter xml = new StringWriter();
            transformer.transform(new DOMSource(node), new StreamResult(xml));
            return xml.toString().replace(System.lineSeparator(), "\n");
        } catch (TransformerException e) {
            throw new InvocationTargetException(e);
        }
    }

    @Override
    String title(FrozenObject node) {
        return "dom " + Quoting.string(((org.w3c.dom.Node) node.state()).getNodeName());
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) {
        return ((org.w3c.dom.Node) node.state()).cloneNode(true);
    }
}
