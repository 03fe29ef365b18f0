package org.terrace.nodes.grouping;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.grouping.Grouper;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.ShowsOnly;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.geography.SecondInputConnected;
import org.terrace.nodes.model.ModelParameters;
import org.terrace.nodes.model.OptionalUnits;

/** The factor to group, and the model that standardises its experience. */
@LoadDefaultsForAbsentFields
public abstract class GroupingParameters extends ModelParameters {
    /** The likely names of a factor with many levels. */
    public static final String MANY_LEVELS = "vehicle_?model|vh_?model|car_?model|model|occupation|" + Guess.UNIT;

    @Widget(
            title = "Factor to group",
            description = "The policies' column with many levels. It must not be among the model's terms.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(MANY_LEVELS)
    @Follows(value = ModelKeys.UNIT, ifConnected = OptionalUnits.INDEX)
    @Effect(predicate = GroupsTheModelsUnits.class, type = Effect.EffectType.HIDE)
    public String levelColumn = "";

    @Widget(title = "Unit", description = "The column of codes in the Units table, if one is connected.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    public String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Groups",
            description =
                    "The number of groups to make, or the nearest below it that the method has. 0 lets the method choose.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = MostGroups.class)
    public int groups = 0;

    @Widget(
            title = "Pool levels below",
            description =
                    "Levels that expect fewer claims than this are grouped as one, and unseen levels go with them. 0 pools only the levels with no data.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    public double poolBelowClaims = 5;

    @Widget(
            title = "Most groups",
            description = "The most groups that the method may choose, and that the Candidates table lists.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostGroups.class)
    public int maxGroups = 30;

    @Widget(title = "Output column", description = "The name of the column of groups.", advanced = true)
    public String outputColumn = "group";

    @Widget(
            title = "Relativity column",
            description = "The name of the column that gives each level its group's credibility-weighted relativity.",
            advanced = true)
    public String relativityColumn = "group_relativity";

    static final class MostGroups extends Limit.Max {
        MostGroups() {
            super(1000, false);
        }
    }

    static final class GroupsTheModelsUnits extends Condition implements ShowsOnly {
        GroupsTheModelsUnits() {
            super(both(is(SourceReference.class, ModelSource.DEFINITION), isConnected(OptionalUnits.INDEX)));
        }
    }

    protected GroupingParameters() {}

    /** Returns the method, with its own settings. */
    protected abstract Grouper grouper();

    /** Returns the policies' numbers, if the method draws folds that keep their rows together. */
    protected String policyColumn() {
        return "";
    }

    /** A method whose tests hold only for raw ratios offers no choice. */
    protected GroupOn groupOn() {
        return GroupOn.RATIOS;
    }
}
