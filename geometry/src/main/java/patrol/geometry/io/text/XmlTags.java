package patrol.geometry.io.text;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import patrol.geometry.InputException;

/**
 * Reads XML tag by tag, counting lines. Names come without their prefixes. No entity is ever
 * expanded or fetched.
 */
public final class XmlTags {
  /** Matches what may come before the root element, in bytes that are read as Latin-1. */
  public static final String PROLOGUE = "(?:\u00EF\u00BB\u00BF)?\\s*+(?:<[?!][^>]*+>\\s*+)*+";

  private final Source source;
  private final XMLStreamReader xml;

  /** The elements that are open, the innermost first. */
  private final Deque<String> open = new ArrayDeque<>();

  public static XmlTags of(Source source) {
    int doctype = source.text().indexOf("<!DOCTYPE");
    if (doctype >= 0
        && !source.text().substring(0, doctype).matches("(?s).*<(\\w+:)?(gpx|kml)\\b.*")) {
      throw source.error(
          source.lineAt(doctype), "the XML has a DOCTYPE, and entities are not read; remove it");
    }
    return new XmlTags(source, new StringReader(source.text()));
  }

  /** Reads a stream, for which the source only lends its name. */
  public XmlTags(Source source, Reader in) {
    this.source = source;
    try {
      xml = factory().createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw malformed(source, e);
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Many programs use a prefix that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    return factory;
  }

  private static InputException malformed(Source source, XMLStreamException e) {
    return source.error(
        e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
        "the XML is malformed or cut short; repair it or save it again");
  }

  private static String plain(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /**
   * Moves to the next tag, and returns its name, after a slash if it closes. At the end it is
   * empty.
   */
  public String next() {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          open.push(plain(xml.getLocalName()));
          source.checkDepth(line(), open.size());
          return open.element();
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
          return "/" + open.pop();
        }
      }
      return "";
    } catch (XMLStreamException e) {
      throw malformed(source, e);
    }
  }

  /** Reads the text of the element just opened, and closes it. */
  public String text() {
    open.pop();
    try {
      return xml.getElementText();
    } catch (XMLStreamException e) {
      throw malformed(source, e);
    }
  }

  /** Returns an attribute of the element just opened, or an empty string. */
  public String attribute(String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (plain(xml.getAttributeLocalName(at)).equals(name)) {
        return xml.getAttributeValue(at).strip();
      }
    }
    return "";
  }

  /** Returns the name of the element around the one just opened. */
  public String parent() {
    Iterator<String> outwards = open.iterator();
    outwards.next();
    return outwards.hasNext() ? outwards.next() : "";
  }

  public boolean isInside(String name) {
    return open.contains(name);
  }
}
