package org.terrace.nodes.step;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.follow.ModelKeys;

/** Puts the settings that a message mentions into words, with the titles that their dialogs have. */
public final class SettingWords {
    private final @Nullable BoundStep<?> running;
    private final IntPredicate isConnected;

    SettingWords(@Nullable BoundStep<?> running, IntPredicate isConnected) {
        this.running = running;
        this.isConnected = isConnected;
    }

    /** Words a message that arose outside any node. */
    public static String outsideNodes(String message) {
        return new SettingWords(null, port -> true).in(message);
    }

    /** Words a message about a node whose inputs are all connected. */
    public static String about(BoundStep<?> step, String message) {
        return new SettingWords(step, port -> true).in(message);
    }

    String in(String message) {
        return SettingMention.replaceIn(message, this::words);
    }

    /** Does some work, and words the error that it may end in. */
    <T> T inErrorsOf(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(in(String.valueOf(e.getMessage())), e.getCause());
        }
    }

    private String words(SettingMention mention) {
        int dot = mention.key().indexOf('.');
        String stem = mention.key().substring(0, Math.max(dot, 0));
        String key = mention.key().substring(dot + 1);
        Optional<Setting> own = Optional.ofNullable(running)
                .filter(bound -> stem.isEmpty()
                        || bound.step().getClass().getSimpleName().equals(stem + "Step"))
                .flatMap(bound -> Setting.find(bound.step().parametersClass(), key));
        if (own.isPresent() && isFollowed(own.get())) {
            return inOtherNode(ModelKeys.DEFINITION, ModelFollower.keyInModel(own.get()), mention.value());
        }
        return own.map(setting -> setting.label() + to(setting, mention.value()))
                .orElseGet(() -> inOtherNode(stem, key, mention.value()));
    }

    private boolean isFollowed(Setting setting) {
        return running != null
                && running.parameters() instanceof ModelFollower follower
                && follower.isFollowing()
                && follower.modelSettings(isConnected).contains(setting);
    }

    private static String inOtherNode(String stem, String key, String value) {
        return NodeCatalog.current().stream()
                .filter(type -> stem.isEmpty() || type.stem().equals(stem))
                .flatMap(type -> Setting.find(type.step().parametersClass(), key).stream()
                        .map(setting ->
                                setting.label() + (stem.isEmpty() ? "" : " in " + type.name()) + to(setting, value)))
                .findFirst()
                .orElse(key);
    }

    private static String to(Setting setting, String value) {
        return value.isEmpty() ? "" : " to " + setting.shown(value);
    }
}
