package org.solvent.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Run by the build: writes the licences and notices of the third-party code that is shipped. A library is shipped if
 * its jar is, or if one of Solvent's jars holds a file of it, so embedding one more needs no list to be kept.
 */
final class ThirdPartyNotices {
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)");
    private static final Pattern OWN =
            Pattern.compile("org/solvent/.*|META-INF/(MANIFEST.MF|maven/.*)|OSGI-INF/.*|.*/");
    /** Enough of a path to tell one library's classes from another's, as in org/apache/commons/io. */
    private static final int PACKAGE_DEPTH = 4;

    private static final String HEAD = """
            # Third-party notices

            Solvent is shipped with the libraries below. Each one's licences and notices are in the folder that its
            row names. The scripts of the API's pages have theirs in `docs/api/legal`.

            | Library | Licence | Texts | Shipped in |
            |---|---|---|---|
            """;

    private final Path supplements;
    private final Path target;

    private ThirdPartyNotices(Path supplements, Path target) {
        this.supplements = supplements;
        this.target = target;
    }

    /**
     * Takes Maven's local repository, the class path of all libraries, that of the launcher at run time, the folder of
     * bundles, the folder of texts that jars lack, and the folder to write to.
     */
    public static void main(String[] arguments) throws IOException {
        Path repository = Path.of(arguments[0]);
        List<Path> shipped = new ArrayList<>(paths(arguments[2]));
        shipped.addAll(list(Path.of(arguments[3])));
        Map<String, Set<String>> places = places(shipped);
        Map<Library, Set<String>> found = new TreeMap<>(Comparator.comparing(Library::folder));
        for (Path jar : paths(arguments[1])) {
            Set<String> where = isOwn(jar) ? Set.of() : whereShipped(jar, places);
            if (!where.isEmpty()) {
                found.put(Library.at(jar, repository), where);
            }
        }
        new ThirdPartyNotices(Path.of(arguments[4]), Path.of(arguments[5])).write(found);
    }

    private static List<Path> paths(String classPath) {
        return Arrays.stream(classPath.split(File.pathSeparator)).map(Path::of).toList();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.sorted().toList();
        }
    }

    private static boolean isOwn(Path jar) {
        return Files.isDirectory(jar) || jar.getFileName().toString().startsWith("solvent-");
    }

    /** By a jar's name, or by an embedded file's fingerprint, where the archive has it. */
    private static Map<String, Set<String>> places(List<Path> shipped) throws IOException {
        Map<String, Set<String>> places = new HashMap<>();
        for (Path jar : shipped) {
            String name = jar.getFileName().toString();
            if (!isOwn(jar)) {
                places.put(name, Set.of("`" + name + "`"));
                continue;
            }
            for (ZipEntry entry : entries(jar)) {
                if (!OWN.matcher(entry.getName()).matches()) {
                    places.computeIfAbsent(fingerprint(entry), key -> new TreeSet<>())
                            .add("`" + name + "!" + head(entry.getName()) + "`");
                }
            }
        }
        return places;
    }

    private static Set<String> whereShipped(Path jar, Map<String, Set<String>> places) throws IOException {
        Set<String> where = new TreeSet<>(places.getOrDefault(jar.getFileName().toString(), Set.of()));
        entries(jar).forEach(entry -> where.addAll(places.getOrDefault(fingerprint(entry), Set.of())));
        // A package stands for those below it.
        Set<String> all = Set.copyOf(where);
        where.removeIf(place -> all.stream().anyMatch(other -> place.startsWith(other.replaceFirst("`$", "/"))));
        return where;
    }

    private static List<? extends ZipEntry> entries(Path jar) throws IOException {
        if (Files.isDirectory(jar)) {
            return List.of();
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().toList();
        }
    }

    /** The same wherever in a jar the file has been put. */
    private static String fingerprint(ZipEntry entry) {
        return lastPart(entry) + " " + entry.getSize() + " " + entry.getCrc();
    }

    private static String lastPart(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }

    private static String head(String path) {
        List<String> parts = List.of(path.split("/"));
        return String.join("/", parts.subList(0, Math.max(1, Math.min(PACKAGE_DEPTH, parts.size() - 1))));
    }

    private void write(Map<Library, Set<String>> found) throws IOException {
        StringBuilder index = new StringBuilder(HEAD);
        for (Map.Entry<Library, Set<String>> entry : found.entrySet()) {
            Library library = entry.getKey();
            copyTexts(
                    library, Files.createDirectories(target.resolve("licences").resolve(library.folder())));
            index.append("| %s:%s:%s | %s | licences/%s | %s |\n"
                    .formatted(
                            library.group(),
                            library.artifact(),
                            library.version(),
                            String.join("; ", library.licences()),
                            library.folder(),
                            String.join(", ", entry.getValue())));
        }
        Files.writeString(target.resolve("THIRD-PARTY-NOTICES.md"), index);
    }

    private void copyTexts(Library library, Path folder) throws IOException {
        if (library.licences().stream().anyMatch(name -> name.matches(".*Apache.*|ALv2"))) {
            copy(supplements.resolve("Apache-2.0.txt"), folder);
        }
        for (Path text : list(supplements.resolve(library.artifact()))) {
            copy(text, folder);
        }
        try (ZipFile zip = new ZipFile(library.jar().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL.matcher(entry.getName()).matches()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, folder.resolve(lastPart(entry)), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }

    private static void copy(Path file, Path folder) throws IOException {
        Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
}
