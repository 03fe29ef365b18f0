package org.terrace.cli.workflow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.terrace.engine.run.InputException;
import org.terrace.nodes.data.query.CellQueryFactory;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.geography.CoordinateUnit;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.SettingWords;

/**
 * Adds to a message the option that sets each setting which it names.
 *
 * @param options the command's own options, by the node's stem and the key, such as "UnitLookup.padWidth"
 */
public record OptionHints(Workflow workflow, Map<String, String> options) {
    private static final String ANY_VALUE = "VALUE";
    private static final Pattern NUMBER = Pattern.compile("^ to (-?\\d+(?:\\.\\d+)?)");

    /** Tariff cells are summed before any workflow of the command runs. */
    private static final Map<String, String> OF_OTHER_COMMANDS = Map.of(
            "CellQuery.lots", "terrace sql --lots",
            "CellQuery.tweediePower", "terrace sql --tweedie-power");

    /** Does some work for a node, and names the node and the options in the error that it may end in. */
    public <T> T blaming(Node node, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(node.name() + ": " + added(node, String.valueOf(e.getMessage())), e);
        }
    }

    /** Returns a node's message, with a last sentence for the command line if it names any setting. */
    public String added(Node speaker, String message) {
        String worded = SettingWords.about(speaker.step(), message);
        Map<String, String> hints = new LinkedHashMap<>();
        Stream.of(List.of(speaker), workflow.nodes(), List.of(Node.alone(NodeCatalog.of(CellQueryFactory.class))))
                .flatMap(List::stream)
                .forEach(node -> node.settings()
                        .forEach(setting -> textAfter(worded, setting, node, node.equals(speaker))
                                .flatMap(rest -> option(node, setting, valueIn(rest, setting)))
                                .ifPresent(hint -> hints.putIfAbsent(setting.key(), hint))));
        return hints.isEmpty() ? worded : worded + " On the command line: " + String.join(", ", hints.values());
    }

    /** Returns what follows a message's mention of one node's setting. */
    private static Optional<String> textAfter(String message, Setting setting, Node node, boolean isSpeaker) {
        int at = message.indexOf(setting.label());
        if (at < 0) {
            return Optional.empty();
        }
        String rest = message.substring(at + setting.label().length());
        if (rest.startsWith(" in " + node.name())) {
            return Optional.of(rest.substring((" in " + node.name()).length()));
        }
        boolean isOfAnother = NodeCatalog.current().stream().anyMatch(type -> rest.startsWith(" in " + type.name()));
        return isSpeaker && !isOfAnother ? Optional.of(rest) : Optional.empty();
    }

    private static String valueIn(String rest, Setting setting) {
        Object[] choices = setting.type() == boolean.class
                ? new Object[] {true, false}
                : setting.type().getEnumConstants();
        if (choices == null) {
            Matcher number = NUMBER.matcher(rest);
            return number.find() ? number.group(1) : ANY_VALUE;
        }
        return Arrays.stream(choices)
                .map(SettingFormat::format)
                .filter(choice -> rest.startsWith(" to " + setting.shown(choice)))
                .max(Comparator.comparingInt(choice -> setting.shown(choice).length()))
                .orElse(ANY_VALUE);
    }

    private Optional<String> option(Node node, Setting setting, String value) {
        String name = node.type().stem() + "." + setting.key();
        boolean isInWorkflow = workflow.nodes().contains(node);
        String option = (isInWorkflow ? options : OF_OTHER_COMMANDS).get(name);
        if (option != null) {
            return Optional.of(option + " " + value);
        }
        return isInWorkflow
                ? Optional.of("--set '" + address(node, setting) + "." + setting.key() + "=" + value + "'")
                : Optional.empty();
    }

    /** What describes the data or the model must be set alike in every node. The rest is one node's own. */
    private String address(Node node, Setting setting) {
        boolean isShared = setting.type() == CoordinateUnit.class
                || (node.type().step().declaresModel()
                        && workflow.nodes().stream()
                                        .filter(other -> other.type().step().declaresModel())
                                        .count()
                                == 1
                        && !List.of(ModelKeys.EXPOSURE, ModelKeys.CLAIMS).contains(setting.key()));
        if (isShared) {
            return Assignment.EVERY_NODE;
        }
        return Stream.of(node.name(), node.label())
                .filter(address -> address.matches("[\\p{L}\\d][\\p{L}\\d .,_-]*"))
                .filter(address -> workflow.nodes().stream()
                                .filter(new Assignment(address, setting.key(), "", "")::names)
                                .count()
                        == 1)
                .findFirst()
                .orElse("#" + node.id());
    }
}
