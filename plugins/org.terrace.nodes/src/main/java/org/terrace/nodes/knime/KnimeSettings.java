package org.terrace.nodes.knime;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.dialog.SettingsTree;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.SettingWords;

/** A node's settings as KNIME keeps them, beside the parameters object that its step works on. */
final class KnimeSettings {
    private static final String VARIABLE = "used_variable";

    private final BoundStep<?> step;
    private final NodeContainer node;
    private final List<String> before;

    KnimeSettings(BoundStep<?> step, NodeContainer node) {
        this.step = step;
        this.node = node;
        before = values();
    }

    /** Returns a Terrace node's step with the settings that it runs with, flow variables included. */
    static Optional<BoundStep<?>> stepOf(NativeNodeContainer node) {
        return NodeCatalog.byFactory(node.getNode().getFactory().getClass().getName())
                .map(type -> {
                    BoundStep<?> step = BoundStep.withDefaults(type.step());
                    new Tree(read(node::getModelSettingsUsingFlowObjectStack)).loadInto(step.parameters());
                    return step;
                });
    }

    /** A flow variable is the user's choice, so no guess may overrule it. */
    void closeGuessesOfVariables() {
        Guesses guesses = Guesses.of(step.parameters());
        controlledByVariables().forEach(guesses::close);
    }

    /** The model would overrule such a variable without a word. */
    void requireNoVariableOnFollowed(IntPredicate isConnected) {
        if (step.parameters() instanceof ModelFollower follower && follower.isFollowing()) {
            for (Setting setting : controlledByVariables()) {
                if (follower.modelSettings(isConnected).contains(setting)) {
                    throw new InputException(SettingWords.about(
                            step,
                            "A flow variable controls " + setting.label() + ", but this node follows Model Definition."
                                    + " Use the variable there, or set "
                                    + SettingMention.to(ModelFollower.SOURCE_KEY, "own") + "."));
                }
            }
        }
    }

    /** Lets the dialog and the saved workflow show what was guessed or followed, which KNIME would not notice by itself. */
    void storeIfChanged() {
        if (!values().equals(before)) {
            node.getParent().saveNodeSettingsToDefault(node.getID());
        }
    }

    private List<String> values() {
        StoredParameters parameters = step.parameters();
        return Stream.concat(
                        Stream.of(String.valueOf(parameters.guesses)),
                        Setting.allOf(parameters.getClass()).stream()
                                .map(setting -> SettingFormat.format(setting.get(parameters))))
                .toList();
    }

    private List<Setting> controlledByVariables() {
        Optional<Tree> variables =
                new Tree(node.getNodeSettings()).child("variables").flatMap(all -> all.child("tree"));
        return Setting.allOf(step.step().parametersClass()).stream()
                .filter(setting -> variables
                        .flatMap(tree -> tree.child(setting.key()))
                        .filter(entry -> !entry.has(VARIABLE)
                                || !entry.text(VARIABLE, String.class).isEmpty())
                        .isPresent())
                .toList();
    }

    private interface Reading<T> {
        T get() throws InvalidSettingsException;
    }

    private static <T> T read(Reading<T> reading) {
        try {
            return reading.get();
        } catch (InvalidSettingsException e) {
            throw new IllegalStateException("Cannot read a node's settings", e);
        }
    }

    private record Tree(NodeSettings stored) implements SettingsTree {
        @Override
        public boolean has(String key) {
            return stored.containsKey(key);
        }

        @Override
        public String text(String key, Class<?> type) {
            return read(() -> switch (type.getName()) {
                case "int" -> Integer.toString(stored.getInt(key));
                case "long" -> Long.toString(stored.getLong(key));
                case "double" -> Double.toString(stored.getDouble(key));
                case "boolean" -> Boolean.toString(stored.getBoolean(key));
                default -> Objects.requireNonNullElse(stored.getString(key), "");
            });
        }

        @Override
        public List<String> texts(String key) {
            return List.of(read(() -> stored.getStringArray(key)));
        }

        @Override
        public List<Tree> groups(String key) {
            Tree list = child(key).orElseThrow();
            return IntStream.iterate(0, index -> list.has(Integer.toString(index)), index -> index + 1)
                    .mapToObj(index -> list.child(Integer.toString(index)).orElseThrow())
                    .toList();
        }

        Optional<Tree> child(String key) {
            return has(key) ? Optional.of(new Tree(read(() -> stored.getNodeSettings(key)))) : Optional.empty();
        }
    }
}
