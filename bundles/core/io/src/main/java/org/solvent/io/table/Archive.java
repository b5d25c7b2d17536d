package org.solvent.io.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.solvent.api.BadInputException;

/** The XML parts of a workbook, which together may unpack only so far. Namespaces are ignored, as strict files differ in them. */
final class Archive implements Closeable {
    private static final int MAX_UNPACKED_MEGABYTES = 256;

    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final XMLInputFactory parsers = new InputFactoryImpl();
    private long unpacked;

    /** What is done at the start of each element. It may read on. */
    @FunctionalInterface
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    Archive(byte[] bytes, String name) throws IOException {
        this.name = name;
        zip = ZipFile.builder().setByteArray(bytes).get();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        long declared = 0;
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            parts.put(key(part.getName()), part);
            declared += part.getSize();
            requireModest(declared);
        }
    }

    private static String key(String path) {
        return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    private void requireModest(long size) {
        if (size > (long) MAX_UNPACKED_MEGABYTES << 20) {
            throw new BadInputException(name + ": unpacked, the workbook is larger than the limit of "
                    + MAX_UNPACKED_MEGABYTES + " MB; save the sheet as CSV");
        }
    }

    boolean has(String path) {
        return parts.containsKey(key(path));
    }

    void read(String path, Visitor visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry part = parts.get(key(path));
        if (part == null) {
            throw new IOException("no part " + path);
        }
        // The sizes that a zip file declares can lie.
        try (InputStream in = new ProxyInputStream(zip.getInputStream(part)) {
            @Override
            protected void afterRead(int count) {
                unpacked += Math.max(0, count);
                requireModest(unpacked);
            }
        }) {
            XMLStreamReader xml = parsers.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** Visits the elements within the present one, and stops at its end. */
    static void within(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        String parent = xml.getLocalName();
        for (int event = xml.next();
                event != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(parent);
                event = xml.next()) {
            if (event == XMLStreamReader.START_ELEMENT) {
                visitor.visit(xml.getLocalName(), xml);
            }
        }
    }

    /** Empty if the element has no such attribute. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            if (xml.getAttributeLocalName(k).equals(name)) {
                return xml.getAttributeValue(k);
            }
        }
        return "";
    }

    static boolean flag(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
