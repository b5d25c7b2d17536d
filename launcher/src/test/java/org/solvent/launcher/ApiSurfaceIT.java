package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.solvent.api.model.Model;

/** What is promised to outside code is listed in {@code api.txt}. A release may add lines to it, and remove none. */
class ApiSurfaceIT {
    @Test
    void theApiIsWhatWasPromised() throws Exception {
        List<Class<?>> types = new ArrayList<>(List.of(Solvent.class, Solvent.Builder.class));
        try (ZipFile jar = new ZipFile(FrameworkSettings.jarOf(Model.class).toFile())) {
            for (String name : jar.stream().map(ZipEntry::getName).toList()) {
                if (name.startsWith("org/solvent/api/") && name.endsWith(".class")) {
                    types.add(Class.forName(name.replace(".class", "").replace('/', '.')));
                }
            }
        }
        List<String> surface = types.stream()
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Stream.of(
                                Stream.of(type.toGenericString()),
                                visible(type.getDeclaredFields()).map(Field::toGenericString),
                                visible(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                                visible(type.getDeclaredMethods()).map(Method::toGenericString))
                        .flatMap(Stream::sorted))
                .filter(line -> !line.matches(".*\\.(toString|hashCode|equals)\\(.*"))
                .map(line ->
                        line.replaceAll("public |non-sealed |sealed |java\\.[a-z.]+\\.|org\\.solvent\\.(api\\.)?", ""))
                .sorted()
                .toList();
        Files.write(Path.of("target/api.txt"), surface);
        assertThat(surface)
                .as("target/api.txt has the present list")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Arrays.stream(members)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic());
    }
}
