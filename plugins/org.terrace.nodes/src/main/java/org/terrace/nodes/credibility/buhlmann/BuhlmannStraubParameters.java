package org.terrace.nodes.credibility.buhlmann;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.model.UnitResponseParameters;

@LoadDefaultsForAbsentFields
final class BuhlmannStraubParameters extends UnitResponseParameters {
    enum Collective {
        @Label(
                value = "By credibility",
                description =
                        "The units' means weighted by credibility. The estimates then add up to the actual total.")
        CREDIBILITY,
        @Label(
                value = "By exposure",
                description = "The overall mean, weighted by exposure, or by claims for severity.")
        EXPOSURE,
        @Label(value = "Given", description = "A mean that is known from elsewhere.")
        GIVEN
    }

    @Widget(title = "Collective mean", description = "What each unit is drawn towards.")
    @ValueSwitchWidget
    @ValueReference(CollectiveReference.class)
    Collective collective = Collective.CREDIBILITY;

    @Widget(title = "Given mean", description = "The collective mean, as a ratio such as claims a year.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = IsGiven.class, type = Effect.EffectType.SHOW)
    double givenMean = 1;

    @Widget(
            title = "Rows hold ratios",
            description =
                    "The claims column (for frequency) or the amount column holds each row's ratio, already divided by its weight, instead of a total.",
            advanced = true)
    boolean ratios = false;

    static final class CollectiveReference implements ParameterReference<Collective> {}

    static final class IsGiven extends Condition {
        IsGiven() {
            super(is(CollectiveReference.class, Collective.GIVEN));
        }
    }
}
