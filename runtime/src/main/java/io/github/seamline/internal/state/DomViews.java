package io.github.seamline.internal.state;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Shows a DOM node as its XML. The JDK's serializer will not do: its output differs between JDKs. */
final class DomViews {
    private static final String NAMESPACE_OF_DECLARATIONS = "http://www.w3.org/2000/xmlns/";

    private final StringBuilder xml = new StringBuilder();

    private DomViews() {}

    static ObjectReader reader() {
        return ViewReader.cloned(live -> copy((Node) live), live -> view((Node) live));
    }

    private static Node copy(Node node) throws ReflectiveOperationException {
        Node copy = node.cloneNode(true);
        DocumentType from = doctypeOf(node);
        DocumentType to = doctypeOf(copy);
        if (from != null && !Objects.equals(from.getInternalSubset(), to == null ? null : to.getInternalSubset())) {
            // Xerces leaves the declarations inside a document type out of a clone.
            Reflection.call(Objects.requireNonNull(to), "setInternalSubset", from.getInternalSubset());
        }
        return copy;
    }

    private static @Nullable DocumentType doctypeOf(Node node) {
        if (node instanceof DocumentType) {
            return (DocumentType) node;
        }
        return node instanceof Document ? ((Document) node).getDoctype() : null;
    }

    private static View view(Node node) {
        DomViews writer = new DomViews();
        writer.write(node, Collections.singletonMap("", ""));
        DocumentType type = doctypeOf(node);
        View view = new View("dom " + Quoting.string(node.getNodeName())).field("xml", writer.xml.toString());

        return type == null
                ? view
                : view.field(
                        "doctype",
                        View.literal("doctype", type.getName())
                                .with("publicId", type.getPublicId())
                                .with("systemId", type.getSystemId())
                                .with("internalSubset", type.getInternalSubset()));
    }

    /** Writes a node. {@code declared} maps each prefix that the enclosing elements declare to its namespace. */
    private void write(Node node, Map<String, String> declared) {
        switch (node.getNodeType()) {
            case Node.ELEMENT_NODE:
                element(node, declared);
                break;
            case Node.ATTRIBUTE_NODE:
                xml.append(node.getNamespaceURI() == null ? "" : "{" + node.getNamespaceURI() + "}");
                xml.append(node.getNodeName()).append('=').append(node.getNodeValue());
                break;
            case Node.TEXT_NODE:
                xml.append(escaped(node.getNodeValue()));
                break;
            case Node.CDATA_SECTION_NODE:
                xml.append("<![CDATA[" + node.getNodeValue().replace("]]>", "]]]]><![CDATA[>") + "]]>");
                break;
            case Node.COMMENT_NODE:
                xml.append("<!--" + node.getNodeValue() + "-->");
                break;
            case Node.PROCESSING_INSTRUCTION_NODE:
                xml.append("<?" + node.getNodeName() + " " + node.getNodeValue() + "?>");
                break;
            case Node.ENTITY_REFERENCE_NODE:
                xml.append("&" + node.getNodeName() + ";");
                break;
            default:
                children(node, declared);
        }
    }

    private void element(Node element, Map<String, String> outer) {
        Map<String, String> declared = new HashMap<>(outer);
        Map<String, String> attributes = new TreeMap<>();
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            Node attribute = all.item(i);
            String name = attribute.getNodeName();
            if (name.equals("xmlns") || name.startsWith("xmlns:")) {
                declared.put(name.substring(Math.min(name.length(), "xmlns:".length())), attribute.getNodeValue());
            }
            boolean unprefixed = attribute.getNamespaceURI() != null
                    && attribute.getPrefix() == null
                    && !attribute.getNamespaceURI().equals(NAMESPACE_OF_DECLARATIONS);
            attributes.put(
                    unprefixed ? "{" + attribute.getNamespaceURI() + "}" + name : name, attribute.getNodeValue());
        }
        declare(element, declared, attributes);
        for (int i = 0; i < all.getLength(); i++) {
            String prefix = all.item(i).getPrefix();
            if (prefix != null && !prefix.equals("xmlns") && !prefix.equals("xml")) {
                declare(all.item(i), declared, attributes);
            }
        }
        xml.append('<').append(element.getNodeName());
        attributes.forEach(
                (name, value) -> xml.append(" " + name + "=\"" + escaped(value).replace("\"", "&quot;") + "\""));
        xml.append(element.hasChildNodes() ? ">" : "/>");
        if (element.hasChildNodes()) {
            children(element, declared);
            xml.append("</" + element.getNodeName() + ">");
        }
    }

    /** Adds the declaration that a node made with a namespace needs, and that a parsed node would have. */
    private static void declare(Node node, Map<String, String> declared, Map<String, String> attributes) {
        if (node.getLocalName() != null) {
            String prefix = node.getPrefix() == null ? "" : node.getPrefix();
            String namespace = node.getNamespaceURI() == null ? "" : node.getNamespaceURI();
            if (!namespace.equals(declared.put(prefix, namespace))) {
                attributes.put(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
            }
        }
    }

    private void children(Node parent, Map<String, String> declared) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            write(child, declared);
        }
    }

    private static String escaped(@Nullable String text) {
        return text == null
                ? ""
                : text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
