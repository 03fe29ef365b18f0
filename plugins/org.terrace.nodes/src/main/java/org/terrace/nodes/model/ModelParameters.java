package org.terrace.nodes.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.nodes.dialog.CheckedByStep;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.ModelSummary;
import org.terrace.nodes.step.InputSpec;

/** The response and terms of a multiplicative model. */
@LoadDefaultsForAbsentFields
public abstract class ModelParameters extends ResponseParameters {
    // Model Definition has these settings too.
    public static final String TWEEDIE_POWER_HELP =
            "The variance is proportional to the mean raised to this power, between 1 (Poisson) and 2 (Gamma).";
    public static final String FACTORS_HELP =
            "Columns with one relativity for each distinct value. A missing value is a level of its own. The level with the most exposure is the base, unless another is chosen.";
    public static final String BASE_LEVELS_HELP =
            "The levels whose relativity is 1. The choice changes no price. Any other factor's base is its level with the most exposure.";
    public static final String SCALE_ERRORS_HELP =
            "Multiplies a Poisson model's variances by Pearson's dispersion, as a quasi-Poisson model does. The intervals and tests change, and the relativities do not.";
    public static final String BANDS_HELP =
            "Numbers that are cut into bands, with one relativity for each. A column listed here is a factor by that alone.";
    public static final String NUMERIC_TERMS_HELP = "Numbers whose effect is a polynomial on the scale of the link.";
    public static final String INTERACTIONS_HELP =
            "Pairs of columns with a joint effect. A column that is not yet in the model is added as a factor. A numeric term enters with its first power.";
    public static final String OFFSET_HELP =
            "A known effect that is not estimated. Exposure needs no offset: it is the weight. In frequency times severity, it goes with the frequency.";

    /** How the offset column is read. */
    public enum OffsetScale {
        @Label(value = "Relativity", description = "It multiplies the rate, and must be above 0.")
        RELATIVITY,
        @Label(value = "Logarithm", description = "It is added to the linear predictor, as an offset in R is.")
        LOG
    }

    @Widget(title = "Tweedie power", description = TWEEDIE_POWER_HELP)
    @NumberInputWidget(minValidation = Limit.AboveOne.class, maxValidation = Limit.BelowTwo.class)
    @Effect(predicate = IsPremium.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    public double tweediePower = 1.5;

    @Widget(title = "Factors", description = FACTORS_HELP)
    @ChoicesProvider(Pick.Any0.class)
    @TwinlistWidget
    @CheckedByStep
    @Follows
    @Layout(OwnSettings.class)
    public String[] factorColumns = {};

    @Widget(title = "Bands", description = BANDS_HELP)
    @ArrayWidget(addButtonText = "Add banded factor", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Follows
    @Layout(OwnSettings.class)
    public BandSetting[] bands = {};

    @Widget(title = "Numeric terms", description = NUMERIC_TERMS_HELP, advanced = true)
    @ArrayWidget(addButtonText = "Add numeric term", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Follows
    @Layout(OwnSettings.class)
    public NumericSetting[] numericTerms = {};

    @Widget(title = "Interactions", description = INTERACTIONS_HELP, advanced = true)
    @ArrayWidget(addButtonText = "Add interaction", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Follows
    @Layout(OwnSettings.class)
    public InteractionSetting[] interactions = {};

    @Widget(title = "Offset", description = OFFSET_HELP, advanced = true)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @ValueReference(OffsetReference.class)
    @Follows
    @Layout(OwnSettings.class)
    public String offsetColumn = "";

    @Widget(title = "Offset is", description = "The scale of the offset column.", advanced = true)
    @ValueSwitchWidget
    @Effect(predicate = HasNoOffset.class, type = Effect.EffectType.HIDE)
    @Follows
    @Layout(OwnSettings.class)
    public OffsetScale offsetScale = OffsetScale.RELATIVITY;

    @Widget(title = "Base levels", description = BASE_LEVELS_HELP, advanced = true)
    @ArrayWidget(
            addButtonText = "Choose a base level",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Follows
    @Layout(OwnSettings.class)
    public BaseSetting[] baseLevels = {};

    @Widget(title = "Scale Poisson errors by the dispersion", description = SCALE_ERRORS_HELP, advanced = true)
    @Follows
    @Layout(OwnSettings.class)
    public boolean scaleErrors = false;

    /** Lets other settings depend on the offset. */
    public static final class OffsetReference implements ParameterReference<String> {}

    /** Holds when there is no offset. */
    public static final class HasNoOffset extends Condition {
        public HasNoOffset() {
            super(isEmpty(OffsetReference.class));
        }
    }

    protected ModelParameters() {}

    /** Returns the columns that describe units, if the node's method takes any. */
    protected List<String> auxiliaries() {
        return List.of();
    }

    /** Auxiliaries belong in a unit's relativity, so a node that estimates none leaves their terms out. */
    @Override
    protected void adaptTo(DeclaredModel model) {
        Set<String> foreign = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        foreign.addAll(model.columns(ModelKeys.AUXILIARIES));
        auxiliaries().forEach(foreign::remove);
        bands = Arrays.stream(bands)
                .filter(band -> !foreign.contains(band.column))
                .toArray(BandSetting[]::new);
        numericTerms = Arrays.stream(numericTerms)
                .filter(term -> !foreign.contains(term.column))
                .toArray(NumericSetting[]::new);
        interactions = Arrays.stream(interactions)
                .filter(pair -> !foreign.contains(pair.first) && !foreign.contains(pair.second))
                .toArray(InteractionSetting[]::new);
        baseLevels = Arrays.stream(baseLevels)
                .filter(base -> !foreign.contains(base.column))
                .toArray(BaseSetting[]::new);
    }

    @Override
    public ModelSummary summary(Header policies) {
        return new TermSummary(this, policies).addedTo(super.summary(policies));
    }

    /** Checks the settings against the policies' columns, and returns the model with its target's usual family. */
    public Model model(InputSpec policies) {
        return model(policies, List.of(), name -> policies);
    }

    /**
     * Returns the model with further factors, whose columns may lie in another input.
     *
     * @param source the input that holds a column
     */
    public Model model(InputSpec policies, List<String> furtherFactors, Function<String, InputSpec> source) {
        List<Terms.Variable> shaped = new ArrayList<>();
        for (BandSetting band : bands) {
            String column = source.apply(band.column)
                    .requireNumbers(band.column, "bands")
                    .name();
            shaped.add(band.variable(column));
        }
        for (NumericSetting term : numericTerms) {
            shaped.add(new Terms.Numeric(
                    source.apply(term.column)
                            .requireNumbers(term.column, "numericTerms")
                            .name(),
                    term.degree));
        }
        Function<String, String> paired =
                name -> source.apply(name).requireColumn(name, "interactions").name();
        List<Terms.Interaction> pairs = Arrays.stream(interactions)
                .map(pair -> new Terms.Interaction(paired.apply(pair.first), paired.apply(pair.second)))
                .toList();
        Set<String> factors = new LinkedHashSet<>();
        Stream.concat(Arrays.stream(factorColumns), furtherFactors.stream())
                .forEach(name -> factors.add(
                        source.apply(name).requireColumn(name, "factorColumns").name()));
        pairs.forEach(pair -> factors.addAll(List.of(pair.first(), pair.second())));
        shaped.forEach(variable -> factors.remove(variable.column()));
        Terms.Offset offset = offsetColumn.isEmpty()
                ? null
                : new Terms.Offset(
                        policies.requireNumbers(offsetColumn, "offsetColumn").name(),
                        offsetScale == OffsetScale.RELATIVITY);
        Response response = response(policies);
        List<Terms.Variable> variables = Stream.concat(factors.stream().map(Terms.Categorical::new), shaped.stream())
                .toList();
        return new Model(
                response,
                PowerFamily.of(response.target(), tweediePower),
                new Terms(variables, pairs, offset, basesOf(variables)),
                scaleErrors);
    }

    private Map<String, String> basesOf(List<Terms.Variable> variables) {
        List<String> factors = variables.stream()
                .filter(variable -> !(variable instanceof Terms.Numeric))
                .map(Terms.Variable::column)
                .toList();
        Map<String, String> bases = new HashMap<>();
        for (BaseSetting base : baseLevels) {
            String factor = factors.stream()
                    .filter(base.column::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(
                                    SettingMention.of("baseLevels") + " names " + Phrases.quote(base.column)
                                            + ", which is not a factor or a banded column of the model. Make it one, or remove its base level."));
            if (bases.put(factor, base.level) != null) {
                throw new InputException(
                        SettingMention.of("baseLevels") + " names " + Phrases.quote(factor) + " twice. Remove one.");
            }
        }
        return bases;
    }
}
