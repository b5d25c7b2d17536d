package org.solvent.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
    private static Item parse(String text) {
        return Yaml.parse(text, line -> "m:" + line);
    }

    @Test
    void mergesAListOfSectionsWithOwnKeysFirstAndThenInOrder() {
        Item.Section root =
                (Item.Section) parse("a: &a {x: 1, y: 1}\nb: &b {X: 2, y: 2, z: 2}\nc: {<<: [*a, *b], y: 3}");
        assertThat(((Item.Section) root.entries().get("c")).entries().entrySet())
                .extracting(entry -> entry.getKey() + ((Item.Text) entry.getValue()).text())
                .containsExactlyInAnyOrder("x1", "y3", "z2");
        assertThatThrownBy(() -> parse("c:\n  <<: [1]")).hasMessageContaining("m:2: `<<` merges sections");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1,000, 2,500]",
                "[1,000,2,500]",
                "[1,000]",
                "[800, 1,250]",
                "[1,250,500.50, 12]",
                "[1,25,500, 12]",
                "[0,7, 0,2, 0,1]",
                "[12,5%, 87,5%]",
                "[1.234,56, 2.345,67]",
                "[0,05]",
                "[[1,500, 2], [3, 4]]"
            })
    void refusesNumbersWithCommasInAList(String list) {
        assertThatThrownBy(() -> parse("law: empirical\nvalues: " + list))
                .hasMessageContainingAll("m:2", "looks like one number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,500]", "[1,500,\n 2,500]", "[2, 1,5, 3]"})
    void notesAListThatMayBeEither(String list) {
        assertThat(((Item.Items) parse(list)).doubt()).get().asString().contains("is read as 2 numbers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1, 500]",
                "[1,2]",
                "[100,200,300]",
                "[0.7,0.2, 0.1]",
                "[0,0.5,1]",
                "[1,2,3,\n 4,5,6]",
                "[1_000, 2 500]",
                "[01,02]",
                "[a,b, c]",
                "- 1\n- 000"
            })
    void leavesOtherListsAlone(String list) {
        assertThat(((Item.Items) parse(list)).doubt()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"```yaml\nlaw: a\n```\n", "{ \n\"law\": \"a\"\n  // a: b\n}", "\n\uFF4C\uFF41\uFF57: a"})
    void readsWhatWasCopiedOrTypedAndKeepsItsLineNumbers(String text) {
        Item.Section root = (Item.Section) parse(text);
        assertThat(root.entries()).hasSize(1);
        assertThat(root.spelling("law").map(root.entries()::get)).contains(new Item.Text("m:2", "a"));
    }

    @Test
    void neverRefusesWhatAProgramWrites() {
        Random random = new Random(5);
        for (int trial = 0; trial < 2000; trial++) {
            int size = 1 + random.nextInt(8);
            String list = random.ints(size, 0, 1 + random.nextInt(2000))
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(new String[] {",", ", ", ",\n "}[trial % 3], "[", "]"));
            assertThat(((Item.Items) parse(list)).items()).hasSize(size);
        }
    }
}
