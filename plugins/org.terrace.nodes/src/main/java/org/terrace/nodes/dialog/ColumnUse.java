package org.terrace.nodes.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.knime.node.parameters.NodeParameters;

/**
 * A column that a setting names.
 *
 * @param setting the node's own setting, also where the column stands in one of its groups
 */
public record ColumnUse(Setting setting, ColumnPicker picker, String column) {
    /** Returns the columns that some settings name. */
    public static List<ColumnUse> of(Object parameters, List<Setting> settings) {
        List<ColumnUse> uses = new ArrayList<>();
        for (Setting setting : settings) {
            rename(parameters, setting, (picker, column) -> {
                uses.add(new ColumnUse(setting, picker, column));
                return column;
            });
        }
        return uses;
    }

    /** Gives each column that a setting names the name that a function returns for it. */
    public static void rename(Object parameters, Setting setting, BiFunction<ColumnPicker, String, String> names) {
        Object value = setting.get(parameters);
        if (value instanceof NodeParameters[] groups) {
            for (NodeParameters group : groups) {
                Setting.allOf(group.getClass()).forEach(part -> rename(group, part, names));
            }
        }
        setting.picker().ifPresent(picker -> {
            UnaryOperator<String> renamed = name -> name.isEmpty() ? name : names.apply(picker, name);
            setting.set(
                    parameters,
                    value instanceof String[] list
                            ? Arrays.stream(list).map(renamed).toArray(String[]::new)
                            : renamed.apply((String) value));
        });
    }

    public boolean needsNumbers() {
        return picker.kind() == ColumnPicker.Kind.NUMBER;
    }
}
