package org.terrace.nodes.model.definition;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.PickAcross;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.model.BandSetting;
import org.terrace.nodes.model.BaseSetting;
import org.terrace.nodes.model.InteractionSetting;
import org.terrace.nodes.model.LossSettings;
import org.terrace.nodes.model.ModelParameters;
import org.terrace.nodes.model.NumericSetting;
import org.terrace.nodes.model.ResponseParameters;
import org.terrace.nodes.model.UnitModelParameters;

/** Later nodes take these settings by their keys. */
@LoadDefaultsForAbsentFields
final class ModelDefinitionParameters extends StoredParameters {
    @Section(title = "Columns")
    interface Columns {}

    @Section(title = "Losses")
    @After(Columns.class)
    interface LossRules {}

    @Section(title = "Rating factors")
    @After(LossRules.class)
    interface RatingFactors {}

    @Section(title = "Banded factors")
    @After(RatingFactors.class)
    interface BandedFactors {}

    @Section(title = "Further terms")
    @After(BandedFactors.class)
    @Advanced
    interface FurtherTerms {}

    @Widget(title = "Target", description = "The ratio that is modelled.")
    @ValueSwitchWidget
    @ValueReference(ResponseParameters.TargetReference.class)
    ResponseParameters.Modelled target = ResponseParameters.Modelled.FREQUENCY;

    @Widget(title = "Premium model", description = LossSettings.PREMIUM_MODEL_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.PremiumModelReference.class)
    @Effect(predicate = Shown.ForPremium.class, type = Effect.EffectType.SHOW)
    LossSettings.PremiumModel premiumModel = LossSettings.PremiumModel.FREQUENCY_SEVERITY;

    @Widget(title = "Tweedie power", description = ModelParameters.TWEEDIE_POWER_HELP, advanced = true)
    @NumberInputWidget(minValidation = Limit.AboveOne.class, maxValidation = Limit.BelowTwo.class)
    @Effect(predicate = Shown.ForPremium.class, type = Effect.EffectType.SHOW)
    double tweediePower = 1.5;

    @Widget(
            title = "Unit of the policy",
            description = "The code of the place where the policy lies, such as its postcode.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess(Guess.UNIT)
    @Layout(Columns.class)
    String policyUnitColumn = "";

    @Widget(title = "Exposure", description = "The time at risk, such as policy years. With none, each row counts 1.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Layout(Columns.class)
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Claims", description = ResponseParameters.CLAIMS_HELP)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.CLAIMS)
    @Layout(Columns.class)
    String claimsColumn = SharedColumns.CLAIMS;

    @Widget(title = "Amount", description = "The total cost of the row's claims. Severity and pure premium need it.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.AMOUNT)
    @Layout(Columns.class)
    String amountColumn = "";

    @Widget(title = "List of claims", description = LossSettings.CLAIM_LIST_HELP, advanced = true)
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess(SharedColumns.CLAIM_LIST)
    @Layout(Columns.class)
    String claimListColumn = "";

    @Widget(
            title = "Policy",
            description = UnitModelParameters.POLICY_HELP + " Random samples and folds keep them together.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Layout(Columns.class)
    String policyColumn = "";

    @Widget(
            title = "Period",
            description =
                    "The year or date of the row, for the territories' stability and for a split by time. For the split, a date must start with its year.",
            advanced = true)
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Layout(Columns.class)
    String periodColumn = "";

    @Widget(title = "Perils", description = LossSettings.PERILS_HELP)
    @TextInputWidget(placeholder = "All claims together")
    @Effect(predicate = Shown.ForProduct.class, type = Effect.EffectType.SHOW)
    @Layout(LossRules.class)
    String perils = "";

    @Widget(title = "Cap on large claims", description = LossSettings.CAP_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.CapReference.class)
    @Effect(predicate = Shown.ForAmounts.class, type = Effect.EffectType.SHOW)
    @Layout(LossRules.class)
    LossSettings.Capping cap = LossSettings.Capping.AUTO;

    @Widget(title = "Percentile of the cap", description = LossSettings.CAP_PERCENTILE_HELP)
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = LossSettings.AtMostHundred.class)
    @Effect(predicate = Shown.ForCapPercentile.class, type = Effect.EffectType.SHOW)
    @Layout(LossRules.class)
    double capPercentile = LossSettings.FIRST_PERCENTILE;

    @Widget(title = "Amount of the cap", description = LossSettings.CAP_AMOUNT_HELP)
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = Shown.ForCapAmount.class, type = Effect.EffectType.SHOW)
    @Layout(LossRules.class)
    double capAmount = LossSettings.FIRST_CAP;

    @Widget(title = "Nil claims", description = LossSettings.NIL_CLAIMS_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.NilClaimsReference.class)
    @Layout(LossRules.class)
    LossSettings.NilClaims nilClaims = LossSettings.NilClaims.LEFT_OUT;

    @Widget(title = "Factors", description = ModelParameters.FACTORS_HELP)
    @ChoicesProvider(Pick.Any0.class)
    @TwinlistWidget
    @Layout(RatingFactors.class)
    String[] factorColumns = {};

    @Widget(title = "Bands", description = ModelParameters.BANDS_HELP)
    @ArrayWidget(addButtonText = "Add banded factor", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(BandedFactors.class)
    BandSetting[] bands = {};

    @Widget(title = "Numeric terms", description = ModelParameters.NUMERIC_TERMS_HELP, advanced = true)
    @ArrayWidget(addButtonText = "Add numeric term", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(FurtherTerms.class)
    NumericSetting[] numericTerms = {};

    @Widget(title = "Interactions", description = ModelParameters.INTERACTIONS_HELP, advanced = true)
    @ArrayWidget(addButtonText = "Add interaction", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(FurtherTerms.class)
    InteractionSetting[] interactions = {};

    @Widget(title = "Auxiliaries", description = UnitModelParameters.AUXILIARIES_HELP, advanced = true)
    @ChoicesProvider(PickAcross.Any.class)
    @TwinlistWidget
    @Layout(FurtherTerms.class)
    String[] auxiliaryColumns = {};

    @Widget(title = "Offset", description = ModelParameters.OFFSET_HELP, advanced = true)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @ValueReference(ModelParameters.OffsetReference.class)
    @Layout(FurtherTerms.class)
    String offsetColumn = "";

    @Widget(title = "Offset is", description = "The scale of the offset column.", advanced = true)
    @ValueSwitchWidget
    @Effect(predicate = ModelParameters.HasNoOffset.class, type = Effect.EffectType.HIDE)
    @Layout(FurtherTerms.class)
    ModelParameters.OffsetScale offsetScale = ModelParameters.OffsetScale.RELATIVITY;

    @Widget(title = "Base levels", description = ModelParameters.BASE_LEVELS_HELP, advanced = true)
    @ArrayWidget(
            addButtonText = "Choose a base level",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(FurtherTerms.class)
    BaseSetting[] baseLevels = {};

    @Widget(
            title = "Scale Poisson errors by the dispersion",
            description = ModelParameters.SCALE_ERRORS_HELP,
            advanced = true)
    @Layout(FurtherTerms.class)
    boolean scaleErrors = false;
}
