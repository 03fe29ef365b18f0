package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.nodes.dialog.ColumnPicker;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.StoredParameters;

/** Holds the data from which KNIME draws a dialog against what the node's parameters declare. */
final class DialogCheck {
    private static final String MODEL = "#/properties/model";
    private static final Set<String> NUMBER_CELLS = Set.of("IntCell", "LongCell", "DoubleCell", "BooleanCell");

    private final JsonNode dialog;
    private final Map<Integer, Map<String, String>> inputs = new TreeMap<>();

    private DialogCheck(Knime knime, Knime.NodeStatus node) {
        JsonNode reply = knime.ask("dialog", node.id());
        assertThat(reply.has("result")).as("%s", reply).isTrue();
        dialog = reply.get("result");
        node.inputs()
                .forEach(wire -> inputs.put(
                        wire.port() - 1, knime.node(wire.source()).outputs().get(wire.sourcePort() - 1)));
    }

    /** Checks the dialog of a node in the open workflow, and returns it. */
    static DialogCheck of(Knime knime, int id) {
        Knime.NodeStatus node = knime.node(id);
        DialogCheck check = new DialogCheck(knime, node);
        Class<?> parameters = ShippedNode.stepOf(node.factory()).parametersClass();
        assertThat(check.dialog.path("warningMessages")).as(node.factory()).isEmpty();
        assertThat(check.values().properties())
                .as("stored settings of %s", node.factory())
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Stream.of(StoredParameters.FORMAT_KEY, StoredParameters.GUESSES_KEY),
                                Setting.allOf(parameters).stream().map(Setting::key))
                        .toList());
        check.checkGroup(
                parameters,
                check.dialog.at("/schema/properties/model"),
                check.dialog.at("/ui_schema/elements"),
                MODEL,
                MODEL);
        return check;
    }

    JsonNode values() {
        return dialog.at("/data/model");
    }

    List<String> choices(String key) {
        return choicesAt(MODEL + "/properties/" + key);
    }

    /** Within an array, a control's scope starts afresh, while its choices are filed under the whole path. */
    private void checkGroup(Class<?> group, JsonNode schema, JsonNode elements, String scope, String path) {
        for (Setting setting : Setting.allOf(group)) {
            String step = "/properties/" + setting.key();
            String what = group.getSimpleName() + "." + setting.key();
            List<JsonNode> found = controls(elements)
                    .filter(c -> c.path("scope").asText().equals(scope + step))
                    .toList();
            assertThat(found).as("controls of %s", what).hasSize(1);
            JsonNode control = found.get(0);
            assertThat(schema.at(step + "/title").asText()).as(what).isEqualTo(setting.title());
            assertThat(schema.at(step + "/description").asText()).as(what).isNotBlank();

            Field field = field(group, setting.key());
            Effect effect = field.getAnnotation(Effect.class);
            if (effect != null) {
                assertThat(control.at("/rule/effect").asText())
                        .as(what)
                        .isEqualTo(effect.type().name());
                assertThat(control.at("/rule/condition")).as(what).isNotEmpty();
            }
            NumberInputWidget number = field.getAnnotation(NumberInputWidget.class);
            if (number != null) {
                checkLimits(number, control.at("/options/validation"), what);
            }
            setting.picker().ifPresent(picker -> {
                assertThat(control.at("/options/format").asText()).as(what).isIn("dropDown", "twinList", "comboBox");
                assertThat(choicesAt(path + step)).as("choices of %s", what).isEqualTo(expectedChoices(picker));
            });
            if (NodeParameters[].class.isAssignableFrom(setting.type())) {
                checkGroup(
                        setting.type().getComponentType(),
                        schema.at(step + "/items"),
                        control.at("/options/detail"),
                        "#",
                        path + step + "/items");
            }
        }
    }

    private static void checkLimits(NumberInputWidget number, JsonNode validation, String what) {
        if (Limit.Min.class.isAssignableFrom(number.minValidation())) {
            Limit.Min min = (Limit.Min) Setting.instantiate(number.minValidation());
            assertThat(validation.at("/min/parameters/min").asDouble(Double.NaN))
                    .as(what)
                    .isEqualTo(min.getMin());
            assertThat(validation.at("/min/parameters/isExclusive").asBoolean())
                    .as(what)
                    .isEqualTo(min.isExclusive());
        }
        if (Limit.Max.class.isAssignableFrom(number.maxValidation())) {
            Limit.Max max = (Limit.Max) Setting.instantiate(number.maxValidation());
            assertThat(validation.at("/max/parameters/max").asDouble(Double.NaN))
                    .as(what)
                    .isEqualTo(max.getMax());
            assertThat(validation.at("/max/parameters/isExclusive").asBoolean())
                    .as(what)
                    .isEqualTo(max.isExclusive());
        }
    }

    private List<String> expectedChoices(ColumnPicker picker) {
        Stream<String> columns = inputs.entrySet().stream()
                .filter(input -> input.getKey() == picker.port() || picker.offersEveryInput())
                .flatMap(input -> input.getValue().entrySet().stream())
                .filter(column -> picker.kind() == ColumnPicker.Kind.ANY
                        || picker.kind() == ColumnPicker.Kind.VALUE
                        || NUMBER_CELLS.contains(column.getValue()) == (picker.kind() == ColumnPicker.Kind.NUMBER))
                .map(Map.Entry::getKey);
        return Stream.concat(picker instanceof ColumnPicker.OrNone ? Stream.of("") : Stream.empty(), columns)
                .distinct()
                .toList();
    }

    private List<String> choicesAt(String scope) {
        return stream(dialog.path("initialUpdates"))
                .filter(update -> update.path("scope").asText().equals(scope)
                        && update.path("providedOptionName").asText().equals("possibleValues"))
                .findFirst()
                .map(update -> stream(update.at("/values/0/value"))
                        .map(choice -> choice.get("id").asText())
                        .toList())
                .orElseThrow(() -> new AssertionError("No choices for " + scope));
    }

    private static Stream<JsonNode> controls(JsonNode elements) {
        return stream(elements)
                .flatMap(element -> element.has("elements") ? controls(element.get("elements")) : Stream.of(element));
    }

    private static Stream<JsonNode> stream(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static Field field(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .orElseGet(() -> field(type.getSuperclass(), name));
    }
}
