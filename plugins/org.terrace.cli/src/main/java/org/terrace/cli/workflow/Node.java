package org.terrace.cli.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.node.DefaultNodeFactory;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.PortKind;

/**
 * A node on the canvas. Its settings can be changed in place.
 *
 * @param label the text under the node
 */
public record Node(int id, NodeCatalog.NodeType type, BoundStep<?> step, String label, int x, int y) {
    /** Returns a node with default settings. */
    public static Node of(int id, NodeCatalog.NodeType type, String label, int x, int y) {
        return new Node(id, type, BoundStep.withDefaults(type.step()), label, x, y);
    }

    /** Returns a node that is in no workflow. */
    public static Node alone(NodeCatalog.NodeType type) {
        return of(1, type, "", 0, 0);
    }

    public String name() {
        return type.name();
    }

    public NodeInfo info() {
        return type.step().info();
    }

    /** Returns "MVAC (#7)", as KNIME names it. */
    public String title() {
        return name() + " (#" + id + ")";
    }

    public boolean is(Class<? extends DefaultNodeFactory> factory) {
        return type.factory().equals(factory.getName());
    }

    public List<Outlet> outputs() {
        return IntStream.range(0, info().outputs().size())
                .mapToObj(port ->
                        new Outlet(this, port, info().outputs().get(port).kind()))
                .toList();
    }

    /** Returns the first output of a kind. */
    public Outlet output(PortKind kind) {
        return outputs().stream()
                .filter(outlet -> outlet.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the settings of a node that can follow a model. */
    public Optional<ModelFollower> follower() {
        return step.parameters() instanceof ModelFollower follower ? Optional.of(follower) : Optional.empty();
    }

    public List<Setting> settings() {
        return Setting.allOf(type.step().parametersClass());
    }

    public Optional<Setting> findSetting(String key) {
        return Setting.find(type.step().parametersClass(), key);
    }

    /** Returns a setting, or an error that lists those that there are. */
    public Setting setting(String key) {
        return findSetting(key)
                .orElseThrow(() -> new InputException(name() + " has no setting " + Phrases.quote(key) + ". It has "
                        + settings().stream().map(Setting::key).collect(Collectors.joining(", ")) + "."));
    }

    public Object get(String key) {
        return setting(key).get(step.parameters());
    }

    /** Returns a value as {@code --set} takes it. */
    public String text(String key) {
        return SettingFormat.format(get(key));
    }

    /** Sets a value that is written as {@link SettingText} says. */
    public Node set(String key, String text) {
        return put(key, SettingText.parse(setting(key), text));
    }

    /** Sets a list of names. */
    public Node set(String key, List<String> names) {
        return put(key, names.toArray(String[]::new));
    }

    /** Lets a setting be guessed from whatever columns reach the node. */
    public Node guessing(String key) {
        Guesses.of(step.parameters()).reopen(setting(key));
        return this;
    }

    /** To set what the model would overrule is to switch the node to its own settings, which start as the model's. */
    private Node put(String key, Object value) {
        Setting setting = setting(key);
        Guesses.of(step.parameters()).close(setting);
        setting.set(step.parameters(), value);
        follower()
                .filter(follower -> follower.modelSettings(port -> true).contains(setting))
                .ifPresent(follower -> follower.modelSource = ModelFollower.ModelSource.OWN);
        return this;
    }
}
