package org.terrace.nodes.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.terrace.engine.run.SettingMention;

/** A node's settings and which of its inputs are connected: all that decides whether a setting applies. */
public record Situation(Object parameters, IntPredicate isConnected) {
    /** Returns the settings that count, which are those that the dialog shows or that follow the model. */
    public List<Setting> applying() {
        return Setting.allOf(parameters.getClass()).stream()
                .filter(setting -> remedy(setting).isEmpty())
                .toList();
    }

    /** Says what would make a setting count, as the start of a sentence. It is empty if the setting does count. */
    public Optional<String> remedy(Setting setting) {
        return setting.annotation(Effect.class)
                .filter(effect -> !ShowsOnly.class.isAssignableFrom(effect.predicate()))
                .flatMap(effect -> Setting.instantiate(effect.predicate().asSubclass(Condition.class))
                        .remedy(this, effect.type() == Effect.EffectType.SHOW))
                .or(() -> setting.annotation(Applies.class).flatMap(this::remedy))
                .or(() -> setting.picker()
                        .filter(picker -> !isConnected.test(picker.port()))
                        .map(picker -> "Connect input " + (picker.port() + 1)));
    }

    /** Returns the setting that a reference stands for. */
    Setting setting(Class<?> reference) {
        return Setting.allOf(parameters.getClass()).stream()
                .filter(setting -> setting.annotation(ValueReference.class)
                        .filter(marked -> marked.value() == reference)
                        .isPresent())
                .findFirst()
                .orElseThrow();
    }

    private Optional<String> remedy(Applies rule) {
        if (!rule.whenZero().isEmpty() && number(rule.whenZero()) != 0) {
            return Optional.of("Set " + SettingMention.to(rule.whenZero(), "0"));
        }
        return !rule.whenPositive().isEmpty() && number(rule.whenPositive()) == 0
                ? Optional.of("Raise " + SettingMention.of(rule.whenPositive()))
                : Optional.empty();
    }

    private double number(String key) {
        return ((Number) Setting.find(parameters.getClass(), key).orElseThrow().get(parameters)).doubleValue();
    }
}
