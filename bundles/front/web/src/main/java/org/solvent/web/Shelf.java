package org.solvent.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is served as it stands: the page's own files, and the installation's examples. */
record Shelf(Path examples) {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=utf-8", "css", "text/css;charset=utf-8", "js", "text/javascript;charset=utf-8");

    static Reply page(String path) throws IOException {
        String name = path.equals("/") ? "/index.html" : path;
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        String resource = name.equals("/echarts.js") ? ECHARTS : "page" + name;
        try (InputStream in = name.matches("/[a-z-]+\\.[a-z]+") ? Shelf.class.getResourceAsStream(resource) : null) {
            if (in == null || type == null) {
                throw new Refusal(Refusal.NOT_FOUND, "there is no such page; open /, or see /api/v1/openapi.json");
            }
            return new Reply(Reply.OK, type, in.readAllBytes());
        }
    }

    Reply exampleNames() throws IOException {
        List<Path> files = exampleFiles();
        return Reply.json(Reply.OK, json -> {
            json.writeStartArray();
            files.forEach(file -> json.write(file.getFileName().toString()));
            json.writeEnd();
        });
    }

    /** The name is looked up in the list, and never made into a path. */
    Reply example(String name) throws IOException {
        Path found = exampleFiles().stream()
                .filter(file -> file.getFileName().toString().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(Refusal.NOT_FOUND, "there is no such example; /api/v1/examples/ lists them"));
        return new Reply(Reply.OK, Reply.FILE, Files.readAllBytes(found));
    }

    private List<Path> exampleFiles() throws IOException {
        if (!Files.isDirectory(examples)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(examples)) {
            return files.filter(file -> file.toString().matches(".*\\.(ya?ml|json|csv)") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }
}
