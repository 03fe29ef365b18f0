package org.terrace.nodes.dialog;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.Numbers;

/** One field of a parameters class. Its name is the key under which KNIME stores it. */
public final class Setting {
    // Each setting has one object, so that it can be looked for in a list.
    private static final ClassValue<List<Setting>> KNOWN = new ClassValue<>() {
        @Override
        protected List<Setting> computeValue(Class<?> type) {
            return find(type);
        }
    };

    private final Field field;

    private Setting(Field field) {
        field.setAccessible(true);
        this.field = field;
    }

    /** Returns the settings of a parameters class, inherited ones first. */
    public static List<Setting> allOf(Class<?> type) {
        return KNOWN.get(type);
    }

    private static List<Setting> find(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        List<Setting> settings = new ArrayList<>(parent == null ? List.of() : allOf(parent));
        Arrays.stream(type.getDeclaredFields())
                .filter(f -> f.isAnnotationPresent(Widget.class))
                .map(Setting::new)
                .forEach(settings::add);
        return List.copyOf(settings);
    }

    /** Finds a setting by its key, in any letter case. */
    public static Optional<Setting> find(Class<?> type, String key) {
        return allOf(type).stream()
                .filter(setting -> setting.key().equalsIgnoreCase(key))
                .findFirst();
    }

    /** Calls a constructor without arguments, which need not be public. */
    public static <T> T instantiate(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create " + type, e);
        }
    }

    /** Applies the dialog's limits, which a flow variable or a command line would otherwise get round. */
    public static void validate(Object parameters) {
        for (Setting setting : allOf(parameters.getClass())) {
            Object value = setting.get(parameters);
            if (value instanceof NodeParameters[] groups) {
                Arrays.stream(groups).forEach(Setting::validate);
            } else if (value instanceof Number number) {
                setting.check(number.doubleValue());
            }
        }
    }

    public String key() {
        return field.getName();
    }

    public Class<?> type() {
        return field.getType();
    }

    public String title() {
        return field.getAnnotation(Widget.class).title();
    }

    public String description() {
        return field.getAnnotation(Widget.class).description();
    }

    /** Returns the picker of a setting that names input columns. */
    public Optional<ColumnPicker> picker() {
        return annotation(ChoicesProvider.class)
                .map(ChoicesProvider::value)
                .filter(ColumnPicker.class::isAssignableFrom)
                .map(type -> instantiate(type.asSubclass(ColumnPicker.class)));
    }

    /** Returns the value in a node that was stored without this setting, if that is not its default. */
    Optional<Object> formerValue() {
        return annotation(Migration.class)
                .map(migration -> ((Formerly<?>) instantiate(migration.value())).getDefault());
    }

    /** Returns the value. KNIME stores a cleared text field as null, which counts as empty here. */
    public Object get(Object parameters) {
        try {
            if (field.get(parameters) == null && type() == String.class) {
                field.set(parameters, "");
            }
            Object value = field.get(parameters);
            if (value == null) {
                throw new InputException(label() + " has no value. Set one.");
            }
            return value;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public void set(Object parameters, Object value) {
        try {
            field.set(parameters, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Names the setting in a message, for users of the dialog and of the command alike. */
    public String label() {
        return "'" + title() + "' (" + key() + ")";
    }

    /** Returns a value, given as {@code --set} takes it, in the dialog's words. */
    public String shown(String value) {
        if (type() == boolean.class) {
            return Boolean.parseBoolean(value) ? "on" : "off";
        }
        return Arrays.stream(type().getFields())
                .filter(constant ->
                        constant.isEnumConstant() && constant.getName().equalsIgnoreCase(value))
                .flatMap(constant -> Stream.ofNullable(constant.getAnnotation(Label.class)))
                .map(Label::value)
                .findFirst()
                .orElse(value);
    }

    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
        return Optional.ofNullable(field.getAnnotation(type));
    }

    private void check(double value) {
        List<Limit> limits = annotation(NumberInputWidget.class).stream()
                .<Class<?>>flatMap(widget -> Stream.of(widget.minValidation(), widget.maxValidation()))
                .filter(Limit.class::isAssignableFrom)
                .<Limit>map(type -> instantiate(type.asSubclass(Limit.class)))
                .toList();
        if (!Double.isFinite(value) || !limits.stream().allMatch(limit -> limit.admits(value))) {
            String range = limits.stream().map(Limit::describe).collect(Collectors.joining(" and "));
            throw new InputException(label() + " is " + Numbers.toText(value) + ". Set it to a number"
                    + (range.isEmpty() ? "" : " that is " + range) + ".");
        }
    }
}
