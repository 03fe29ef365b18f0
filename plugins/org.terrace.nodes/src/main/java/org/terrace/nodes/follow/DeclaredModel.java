package org.terrace.nodes.follow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.marks.ColumnMarks;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.Lines;

/**
 * The settings of a Model Definition, as they travel with the policies. Every column that they name carries them all, and the
 * name that it had then. So a renamed column is still found, and a lost one is noticed.
 *
 * @param settings by key, as {@code --set} takes them
 * @param currentNames what each named column is called now, by the name in the settings in lower case
 */
public record DeclaredModel(Map<String, String> settings, Map<String, String> currentNames) {
    private static final String MODEL = ColumnMarks.PREFIX + "model";
    private static final String NAME = ColumnMarks.PREFIX + "column";
    private static final String ROLES = ColumnMarks.PREFIX + "roles";

    /** Returns what the settings of a Model Definition declare, where no column has been renamed since. */
    public static DeclaredModel of(Object definition) {
        Map<String, String> settings = new LinkedHashMap<>();
        Setting.allOf(definition.getClass())
                .forEach(setting -> settings.put(setting.key(), SettingFormat.format(setting.get(definition))));
        return new DeclaredModel(settings, Map.of());
    }

    /** Returns the marks of policies that have passed a Model Definition. Any earlier one is forgotten. */
    public static ColumnMarks declare(Object definition, Header policies) {
        String model = Lines.format(of(definition).settings());
        ColumnMarks marks = policies.marks().without(policies.schema().names(), List.of(MODEL, NAME, ROLES));
        for (ColumnUse use : ColumnUse.of(definition, Setting.allOf(definition.getClass()))) {
            Optional<ColumnSpec> column = policies.schema().find(use.column());
            if (column.isPresent()) {
                String name = column.get().name();
                String roles = (marks.of(name).getOrDefault(ROLES, "") + " "
                                + use.setting().key())
                        .strip();
                marks = marks.with(name, Map.of(MODEL, model, NAME, name, ROLES, roles));
            }
        }
        return marks;
    }

    /** Returns the keys of the settings of Model Definition that name a column. */
    public static List<String> rolesOf(Header policies, String column) {
        return Stream.ofNullable(policies.marks().of(column).get(ROLES))
                .flatMap(roles -> Arrays.stream(roles.split(" ", -1)))
                .toList();
    }

    /** Tells whether any column carries a model. */
    public static boolean isIn(Header policies) {
        return !modelsIn(policies).isEmpty();
    }

    /** Returns the model that policies carry, and fails if they carry two. */
    public static Optional<DeclaredModel> in(Header policies) {
        List<String> models = modelsIn(policies);
        if (models.size() > 1) {
            throw new InputException("The policies have columns from " + models.size()
                    + " different Model Definitions. Put one Model Definition after the node that joins them.");
        }
        return models.stream()
                .findFirst()
                .map(model -> new DeclaredModel(Lines.parse(model), currentNamesIn(policies)));
    }

    /** Returns the name that a column had at its Model Definition, or its present one if it passed none. */
    public static String declaredName(Header policies, String column) {
        String present = policies.schema().find(column).map(ColumnSpec::name).orElse(column);
        String declared = policies.marks().of(present).getOrDefault(NAME, present);
        // A copy of a column has the original's marks, yet is another column.
        boolean isCopy = policies.schema().find(declared).isPresent()
                && declared.equals(policies.marks().of(declared).get(NAME));
        return isCopy ? present : declared;
    }

    /** Returns the name that a column of some policies has in another branch of them, or an empty one if it is not there. */
    public static String counterpart(Header policies, String column, Header branch) {
        String declared = declaredName(policies, column);
        return branch.schema().names().stream()
                .filter(name -> declared.equals(branch.marks().of(name).get(NAME)))
                .findFirst()
                .or(() -> branch.schema().find(column).map(ColumnSpec::name))
                .orElse("");
    }

    /** Returns the present name of a column. One that has lost its marks, as a recalculated one has, is taken by its name. */
    public String currentName(String declared) {
        return currentNames.getOrDefault(declared.toLowerCase(Locale.ROOT), declared);
    }

    /** Returns the present name of the one column that a setting names, which is empty for none. */
    public String column(String key) {
        return currentName(settings.getOrDefault(key, ""));
    }

    /** Returns the present names of a list of columns. */
    public List<String> columns(String key) {
        return SettingText.parseList(settings.getOrDefault(key, "")).stream()
                .map(this::currentName)
                .toList();
    }

    private static List<String> modelsIn(Header policies) {
        return policies.schema().names().stream()
                .flatMap(column -> Stream.ofNullable(policies.marks().of(column).get(MODEL)))
                .distinct()
                .toList();
    }

    private static Map<String, String> currentNamesIn(Header policies) {
        Map<String, List<String>> holders = new LinkedHashMap<>();
        for (String column : policies.schema().names()) {
            String declared = policies.marks().of(column).get(NAME);
            if (declared != null) {
                holders.computeIfAbsent(declared, name -> new ArrayList<>()).add(column);
            }
        }
        Map<String, String> names = new LinkedHashMap<>();
        holders.forEach((declared, columns) -> {
            if (columns.size() > 1 && !columns.contains(declared)) {
                throw new InputException("The columns " + Phrases.examples(columns)
                        + " all stem from the model's column " + Phrases.quote(declared)
                        + ". Remove all but one, or put a Model Definition before this node.");
            }
            names.put(declared.toLowerCase(Locale.ROOT), columns.contains(declared) ? declared : columns.get(0));
        });
        return names;
    }
}
