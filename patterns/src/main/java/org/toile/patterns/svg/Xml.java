package org.toile.patterns.svg;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.PatternException;
import org.toile.patterns.TextFiles;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML from the given bytes alone. Illustrator's DOCTYPE and its own entities are accepted; nothing is loaded. */
final class Xml extends DefaultHandler {
    private static final int MAX_DEPTH = 200;
    private static final int MAX_ELEMENTS = 500_000;
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]{0,80}encoding=[\"'](\\w[\\w-]{0,30})");

    /** FreeSewing does not escape its text. */
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?[\\p{L}\\d_.:-]{1,100};)");

    private final Deque<Node> open = new ArrayDeque<>(List.of(new Node("", Map.of(), new ArrayList<>(), 0)));
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;
    private final Tally tally = new Tally();

    private static final class Tally extends DefaultHandler {
        private int elements;

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) {
            if (++elements > MAX_ELEMENTS) {
                throw new PatternException("the file has more than " + MAX_ELEMENTS + " elements");
            }
        }
    }

    private Xml() {}

    static Node parse(String source) {
        Xml tree = new Xml();
        try {
            String text = BARE_AMPERSAND.matcher(source).replaceAll("&amp;").stripLeading();
            // Too many elements would exhaust the memory before they were counted.
            if (text.chars().filter(letter -> letter == '<').count() > MAX_ELEMENTS) {
                parser().parse(new InputSource(new StringReader(text)), new Tally());
            }
            parser().parse(new InputSource(new StringReader(text)), tree);
        } catch (SAXParseException e) {
            throw new PatternException("line " + Math.max(1, e.getLineNumber()) + ": broken XML: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw new PatternException("broken XML: " + e.getMessage());
        }
        return tree.open.getFirst().children().get(0);
    }

    /** Editors that save in another encoding leave the declaration as it was, so the bytes are asked first. */
    static String decode(byte[] bytes, @Nullable Charset given) {
        if (given != null) {
            return new String(bytes, given).replaceFirst("^\uFEFF", "");
        }
        return TextFiles.unicode(bytes).orElseGet(() -> {
            Matcher declared =
                    DECLARED.matcher(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
            String name =
                    declared.find() && Charset.isSupported(declared.group(1)) ? declared.group(1) : "windows-1252";
            return TextFiles.decode(bytes, Charset.forName(name))
                    .orElseThrow(() -> new PatternException("the text is not valid " + name + "; give its encoding"));
        });
    }

    private static SAXParser parser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        endText();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(
                    given.getQName(i).endsWith(":href") ? "href" : given.getQName(i),
                    given.getValue(i).strip());
        }
        Node node = new Node(
                unprefixed(name),
                Map.copyOf(attributes),
                new ArrayList<>(),
                locator == null ? 0 : locator.getLineNumber());
        if (open.size() > MAX_DEPTH) {
            throw node.fault("is nested more than " + MAX_DEPTH + " deep");
        }
        tally.startElement(uri, localName, name, given);
        open.getFirst().children().add(node);
        open.push(node);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        endText();
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    private void endText() {
        if (!text.isEmpty()) {
            open.getFirst().children().add(new Node(Node.TEXT, Map.of(Node.TEXT, text.toString()), List.of(), 0));
            text.setLength(0);
        }
    }

    private static String unprefixed(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
