package dev.propriety.runner;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file, read by paths of child names. */
public record Xml(Element element) {
  public static Xml read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The default one prints to standard error.
      parser.setErrorHandler(new DefaultHandler());
      return new Xml(parser.parse(in).getDocumentElement());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " is not well-formed XML: " + e.getMessage(), e);
    }
  }

  public String name() {
    return element.getTagName();
  }

  /** The elements at the path, in which "*" matches any name. */
  public List<Xml> all(String... path) {
    List<Xml> found = List.of(this);
    for (String name : path) {
      found = found.stream().flatMap(parent -> parent.children(name).stream()).toList();
    }
    return found;
  }

  /** The text of the first element at the path, or an empty one. */
  public String text(String... path) {
    List<Xml> found = all(path);
    return found.isEmpty() ? "" : found.get(0).element.getTextContent().strip();
  }

  /** The value, or an empty one. */
  public String attribute(String name) {
    return element.getAttribute(name);
  }

  private List<Xml> children(String name) {
    List<Xml> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && (name.equals("*") || name.equals(child.getTagName()))) {
        children.add(new Xml(child));
      }
    }
    return children;
  }
}
