package org.solvent.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** A third-party jar in Maven's local repository, with the licences that its pom, or a parent of that, declares. */
record Library(Path jar, String group, String artifact, String version, List<String> licences) {
    static Library at(Path jar, Path repository) throws IOException {
        Path place = repository.toRealPath().relativize(jar.toRealPath());
        int depth = place.getNameCount();
        String group = place.subpath(0, depth - 3).toString().replaceAll("[/\\\\]", ".");
        String artifact = place.getName(depth - 3).toString();
        String version = place.getName(depth - 2).toString();
        try {
            return new Library(jar, group, artifact, version, declared(repository, group, artifact, version));
        } catch (ParserConfigurationException | SAXException | XPathExpressionException e) {
            throw new IOException("the pom of " + jar + " cannot be read", e);
        }
    }

    private static List<String> declared(Path repository, String group, String artifact, String version)
            throws IOException, ParserConfigurationException, SAXException, XPathExpressionException {
        Path file = repository.resolve(
                Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".pom"));
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        Document pom =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        List<String> names = new ArrayList<>();
        int count = Integer.parseInt(xpath.evaluate("count(/project/licenses/license)", pom));
        for (int k = 1; k <= count; k++) {
            names.add(xpath.evaluate("normalize-space(/project/licenses/license[" + k + "]/name)", pom));
        }
        return count > 0
                ? names
                : declared(
                        repository,
                        xpath.evaluate("/project/parent/groupId", pom),
                        xpath.evaluate("/project/parent/artifactId", pom),
                        xpath.evaluate("/project/parent/version", pom));
    }

    /** The name of its folder of licences. */
    String folder() {
        return artifact + "-" + version;
    }
}
