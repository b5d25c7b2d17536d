package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.model.Model;

/** Code that was compiled against the release still links, and still compiles. */
class BinaryCompatibilityIT {
    private static final Path RELEASED = ReleaseIT.RELEASE.resolve("jars");

    @Test
    void theApiKeepsWhatWasReleased() {
        List<JApiClass> types =
                compare(RELEASED.resolve("solvent-api-0.1.0.jar"), FrameworkSettings.jarOf(Model.class));
        assertThat(types).hasSizeGreaterThan(50);
        assertThat(types.stream().flatMap(BinaryCompatibilityIT::breaks)).isEmpty();
    }

    @Test
    void theLauncherKeepsWhatWasReleased() {
        List<JApiClass> types =
                compare(RELEASED.resolve("solvent.jar"), Installation.HOME.resolve("lib/solvent.jar")).stream()
                        .filter(type -> type.getFullyQualifiedName().startsWith(Solvent.class.getName()))
                        .toList();
        assertThat(types).isNotEmpty();
        assertThat(types.stream().flatMap(BinaryCompatibilityIT::breaks)).isEmpty();
    }

    @Test
    void aRemovalIsNoticed() {
        List<JApiClass> types = compare(RELEASED.resolve("solvent-api-0.1.0.jar"), RELEASED.resolve("solvent.jar"));
        assertThat(types.stream().flatMap(BinaryCompatibilityIT::breaks)).anyMatch(line -> line.contains("Engine"));
    }

    private static List<JApiClass> compare(Path released, Path present) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        return new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"), new JApiCmpArchive(present.toFile(), "now"));
    }

    /** Only Solvent implements a provider type, so a method added to one breaks nobody's source. */
    private static Stream<String> breaks(JApiClass type) {
        boolean ours = type.getOldClass()
                .filter(old -> old.hasAnnotation(ProviderType.class.getName()))
                .isPresent();
        return Stream.<List<? extends JApiCompatibility>>of(
                        List.of(type),
                        type.getMethods(),
                        type.getConstructors(),
                        type.getFields(),
                        type.getInterfaces())
                .flatMap(List::stream)
                .flatMap(member -> member.getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !(ours || change.isSourceCompatible()))
                        .map(change -> type.getFullyQualifiedName() + ": " + change.getType() + " in " + member));
    }
}
