package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.io.claims.ScenarioFile;
import picocli.CommandLine.Option;

/** The settings that a sweep runs through. They are numbered, and each is worked out only when it is wanted. */
final class Scenarios {

    private static final long MOST = 100_000_000;

    @Option(
            names = "--vary",
            paramLabel = "PATH=LIST",
            description = "Run once for each value of a key. Repeat it for a grid.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            description =
                    "Run once for each row of a table whose columns are named by paths; a column `scenario` may label the rows.")
    @Nullable
    String file;

    /** Values that change together: one list for each path. */
    record Axis(List<String> paths, int length, IntFunction<List<Object>> values) {}

    /** Every combination of the axes, with the last one changing fastest. */
    record Grid(List<Axis> axes) {
        long size() {
            return (long) axes.stream().mapToDouble(Axis::length).reduce(1, (a, b) -> a * b);
        }

        Map<String, Object> settings(long number) {
            Map<String, Object> settings = new LinkedHashMap<>();
            long stride = size();
            for (Axis axis : axes) {
                stride /= axis.length();
                List<Object> values = axis.values().apply((int) (number / stride % axis.length()));
                for (int k = 0; k < values.size(); k++) {
                    settings.put(axis.paths().get(k), values.get(k));
                }
            }
            return settings;
        }
    }

    Grid grid(Context context) {
        List<Axis> axes = new ArrayList<>();
        if (file != null) {
            ScenarioFile table = ScenarioFile.read(context.input(file));
            context.report().notes(table.notes());
            axes.add(new Axis(table.paths(), table.rows().size(), table.rows()::get));
        }
        varied.forEach(setting -> axes.add(axis(ModelInput.split("--vary", setting))));
        List<String> paths =
                axes.stream().flatMap(axis -> axis.paths().stream()).toList();
        if (Set.copyOf(paths).size() < paths.size()) {
            throw new BadInputException("a key is varied twice; give all its values in one list");
        }
        Grid grid = new Grid(axes);
        if (grid.size() > MOST) {
            throw new BadInputException("the grid has more than " + MOST + " scenarios; take larger steps");
        }
        return grid;
    }

    private static Axis axis(Map.Entry<String, String> setting) {
        List<String> path = List.of(setting.getKey());
        if (NumberList.isNumber(setting.getValue().split("[,:]", -1)[0])) {
            double[] values = NumberList.parse("--vary " + setting.getKey(), setting.getValue());
            return new Axis(path, values.length, k -> List.of(values[k]));
        }
        String[] names = setting.getValue().split(",", -1);
        return new Axis(path, names.length, k -> List.of(names[k].strip()));
    }
}
