package org.solvent.launcher.survey;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.solvent.api.model.Model;

/**
 * A sort of model that the {@link Survey} draws. To add one, put a class whose name ends in {@code Family} in this
 * package; nothing else lists them.
 */
interface Family {
    Drawn draw(Draws draws);

    /** How often it comes up, beside the others. */
    default int weight() {
        return 1;
    }

    /**
     * Draws one path of a model, as plainly as can be and with no code of the product's simulator. It is the second
     * answer where only one solver takes the model.
     *
     * @return false if the family has no such path
     */
    default boolean walk(Model model, PlainPath path) {
        return false;
    }

    default String name() {
        return getClass().getSimpleName().replace("Family", "");
    }

    /** Every family, by name. */
    static List<Family> all() {
        try (Stream<Path> files = Files.list(
                Path.of(Family.class.getResource("Family.class").toURI()).getParent())) {
            List<Family> families = new ArrayList<>();
            for (String file :
                    files.map(path -> path.getFileName().toString()).sorted().toList()) {
                if (file.matches("\\w+Family\\.class")) {
                    families.add(Class.forName(Family.class.getPackageName() + "." + file.replace(".class", ""))
                            .asSubclass(Family.class)
                            .getDeclaredConstructor()
                            .newInstance());
                }
            }
            return families;
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            throw new IllegalStateException("the survey's families cannot be loaded", e);
        }
    }
}
