package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.launcher.Installation.HOME;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Nothing that is shipped lacks its licence. A text that a library's jar does not hold goes in src/licences. */
class NoticesIT {
    private static final Pattern GRANT = Pattern.compile(
            "Grant of Copyright License|Redistribution and use in|Permission is hereby granted|GRANT OF RIGHTS",
            Pattern.CASE_INSENSITIVE);

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static List<String[]> rows() throws IOException {
        return Files.readAllLines(HOME.resolve("THIRD-PARTY-NOTICES.md")).stream()
                .filter(line -> line.contains("| licences/"))
                .map(line -> line.split(" ?\\| ?"))
                .toList();
    }

    @Test
    void everyJarAndEveryEmbeddedFileBelongsToAListedLibrary() throws IOException {
        List<String> listed = rows().stream()
                .flatMap(row -> Stream.of(row[4].replace("`", "").split(", ")))
                .toList();
        List<String> shipped = new ArrayList<>();
        try (Stream<Path> files = Files.walk(HOME)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                String name = jar.getFileName().toString();
                shipped.addAll(name.startsWith("solvent") ? embedded(jar) : List.of(name));
            }
        }
        assertThat(shipped).anyMatch(file -> file.endsWith("echarts.min.js")).anyMatch(file -> file.contains("ejml/"));
        assertThat(shipped)
                .filteredOn(file -> listed.stream().noneMatch(place -> (file + "/").startsWith(place + "/")))
                .as("shipped without a licence; if its library is `provided`, name it in launcher/pom.xml")
                .isEmpty();
    }

    private static List<String> embedded(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.matches("org/solvent/.*|OSGI-INF/.*|META-INF/(MANIFEST.MF|maven/.*)|.*/"))
                    .map(name -> jar.getFileName() + "!" + name)
                    .toList();
        }
    }

    @Test
    void everyListedLibraryHasTheFullTextOfALicence() throws IOException {
        for (String[] row : rows()) {
            StringBuilder texts = new StringBuilder();
            for (Path file : list(HOME.resolve(row[3]))) {
                texts.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
            assertThat(row[2]).as("the licence that %s declares", row[1]).isNotBlank();
            assertThat(GRANT.matcher(texts).find()).as("a text for %s", row[1]).isTrue();
        }
        assertThat(rows()).noneMatch(row -> row[1].startsWith("org.solvent"));
    }

    @Test
    @DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "a quick build makes no archive")
    void theArchiveHoldsTheNoticesAndTheApisJavadoc() throws IOException {
        Path archive = list(Path.of("target")).stream()
                .filter(file -> file.toString().endsWith(".zip"))
                .findFirst()
                .orElseThrow();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().replaceFirst("[^/]*/", "")))
                    .contains(
                            "THIRD-PARTY-NOTICES.md",
                            "licences/echarts-5.3.1/NOTICE",
                            "docs/api/index.html",
                            "docs/api/legal/jquery.md",
                            "docs/api/org/solvent/api/engine/Engine.html",
                            "docs/api/org/solvent/launcher/Solvent.html")
                    .noneMatch(name -> name.startsWith("docs/api/org/solvent/admin") || name.startsWith("LICEN"));
        }
    }
}
