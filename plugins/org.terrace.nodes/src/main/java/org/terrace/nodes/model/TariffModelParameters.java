package org.terrace.nodes.model;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.PremiumForm;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.ModelSummary;
import org.terrace.nodes.step.InputSpec;

/** The model of a tariff with territories, for a node that prices them or tests their prices. */
@LoadDefaultsForAbsentFields
public abstract class TariffModelParameters extends ModelParameters {
    @Widget(title = "Premium model", description = LossSettings.PREMIUM_MODEL_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.PremiumModelReference.class)
    @Effect(predicate = IsPremium.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    public LossSettings.PremiumModel premiumModel = LossSettings.PremiumModel.TWEEDIE;

    @Widget(title = "Perils", description = LossSettings.PERILS_HELP)
    @Effect(predicate = LossSettings.IsProduct.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    public String perils = "";

    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    @Follows
    @Layout(OwnSettings.class)
    public String policyUnitColumn = SharedColumns.UNIT;

    protected TariffModelParameters() {}

    public final PremiumForm form() {
        return LossSettings.form(this, premiumModel, perils);
    }

    /** Settles the model on the policies that it is fitted to. */
    public final ModelPlan plan(Table policies, Model model, Monitor monitor) {
        return ModelPlan.of(policies, model, form(), Auxiliaries.none(), monitor);
    }

    /** Returns the surfaces of the premium's parts that a table of units has. */
    public final List<String> partColumns(InputSpec units) {
        return form().surfaceColumns().stream()
                .filter(column -> units.schema().find(column).isPresent())
                .toList();
    }

    @Override
    public ModelSummary summary(Header policies) {
        return LossSettings.withForm(super.summary(policies), this, premiumModel, perils);
    }
}
