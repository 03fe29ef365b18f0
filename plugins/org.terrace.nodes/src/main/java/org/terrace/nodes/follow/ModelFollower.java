package org.terrace.nodes.follow;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.ModelSummary;

/** The settings of a node that has policies at its first input, and can take some of its settings from their model. */
@LoadDefaultsForAbsentFields
public abstract class ModelFollower extends StoredParameters {
    /** The key of {@link #modelSource}. */
    public static final String SOURCE_KEY = "modelSource";

    protected static final String SPLIT_AUTO_HELP =
            "By policy if Model Definition names a policy number, and otherwise by row.";

    /** Where the settings marked {@link Follows} come from. */
    public enum ModelSource {
        @Label(value = "Model Definition", description = "As the Model Definition before this node says.")
        DEFINITION,
        @Label(value = "Own settings", description = "As set in this dialog.")
        OWN
    }

    /** The section of the switch, which follows a node's own decisions. */
    @Section(title = "Model")
    public interface SourceSection {}

    /** The section of the settings marked {@link Follows}. */
    @Section(title = "Own settings")
    @After(SourceSection.class)
    @Effect(predicate = IsFollowing.class, type = Effect.EffectType.HIDE)
    public interface OwnSettings {}

    // A stored node that lacks the setting has its own. A new node switches once a model reaches it.
    @Widget(
            title = "Model from",
            description =
                    "Where the meaning of the policies' columns and the model come from. A new node follows Model Definition as soon as there is one before it.")
    @ValueSwitchWidget
    @ValueReference(SourceReference.class)
    @Layout(SourceSection.class)
    @Guess("")
    public ModelSource modelSource = ModelSource.OWN;

    @TextMessage(FollowedModelMessage.class)
    @Layout(SourceSection.class)
    @Effect(predicate = IsFollowing.class, type = Effect.EffectType.SHOW)
    @Nullable
    Void followedModel;

    /** Lets other settings depend on the source. */
    public static final class SourceReference implements ParameterReference<ModelSource> {}

    static final class IsFollowing extends Condition {
        IsFollowing() {
            super(is(SourceReference.class, ModelSource.DEFINITION));
        }
    }

    protected ModelFollower() {}

    public final boolean isFollowing() {
        return modelSource == ModelSource.DEFINITION;
    }

    /** Returns the settings that come from the model while the node follows it. */
    public final List<Setting> modelSettings(IntPredicate isConnected) {
        return Setting.allOf(getClass()).stream()
                .filter(setting -> setting.annotation(Follows.class)
                        .filter(follows -> isConnected.test(follows.ifConnected()))
                        .isPresent())
                .toList();
    }

    /** Returns the key that Model Definition has for one of {@link #modelSettings}. */
    public static String keyInModel(Setting setting) {
        return setting.annotation(Follows.class)
                .map(Follows::value)
                .filter(key -> !key.isEmpty())
                .orElse(setting.key());
    }

    /** Starts to follow once a model arrives, unless the user has chosen the source or set a model here. */
    public final void guessSource(BooleanSupplier hasModel, IntPredicate isConnected) {
        Guesses guesses = Guesses.of(this);
        Setting source = Setting.find(getClass(), SOURCE_KEY).orElseThrow();
        if (guesses.isOpen(source)
                && hasModel.getAsBoolean()
                && modelSettings(isConnected).stream().allMatch(guesses::isUntouched)) {
            modelSource = ModelSource.DEFINITION;
            guesses.close(source);
        }
        if (isFollowing()) {
            modelSettings(isConnected).forEach(guesses::close);
        }
    }

    /** Copies a model into the settings, where they are also found on switching to the node's own. */
    public final void follow(DeclaredModel model, IntPredicate isConnected) {
        for (Setting setting : modelSettings(isConnected)) {
            String value = model.settings().get(keyInModel(setting));
            if (value != null) {
                setting.set(this, SettingText.parse(setting, value));
                ColumnUse.rename(this, setting, (picker, column) -> model.currentName(column));
            }
        }
        adaptTo(model);
    }

    /** Changes what {@link #follow} has copied, where the node's method needs that. */
    protected void adaptTo(DeclaredModel model) {}

    /** Returns the model that the node fits or judges by, if it has one. */
    public ModelSummary summary(Header policies) {
        return ModelSummary.UNKNOWN;
    }
}
