package org.terrace.nodes.smoothing.car;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.bayes.Priors;
import org.terrace.engine.bayes.Schedule;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.PickAcross;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.model.NumericSetting;
import org.terrace.nodes.model.UnitModelParameters;

@LoadDefaultsForAbsentFields
final class SpatialFrequencySeverityParameters extends UnitModelParameters {
    enum Dependence {
        @Label(value = "Aspatial", description = "Covariates only, with no effect of place.")
        ASPATIAL,
        @Label(value = "Independent", description = "Spatial effects on frequency and severity that are unrelated.")
        INDEPENDENT,
        @Label(
                value = "Intrinsic",
                description = "Correlated effects, each expected to equal its neighbours' mean (γ = 1).")
        INTRINSIC,
        @Label(value = "Separable", description = "Correlated effects with one spatial dependence γ.")
        SEPARABLE,
        @Label(value = "Inseparable", description = "Correlated effects from two fields, each with its own γ.")
        INSEPARABLE
    }

    enum Counts {
        @Label(value = "Poisson", description = "The number of claims, given the exposure.")
        POISSON,
        @Label(
                value = "Binomial",
                description =
                        "Claims are successes out of as many trials as the exposure. With no exposure column, whether a row has a claim, as in Shi's study.")
        BINOMIAL
    }

    enum SeverityFrom {
        @Label(
                value = "Unit averages",
                description =
                        "Each unit's average amount is one observation, however many claims it has, as in Shi's study.")
        UNITS,
        @Label(
                value = "Rows",
                description =
                        "Each row's average amount is one, weighted by its claims. Better where units differ much in size.")
        ROWS
    }

    @Widget(title = "Unit of the pair", description = "One column of codes in the Adjacency table.")
    @ChoicesProvider(Pick.Any2.class)
    @Guess(NeighbourParameters.GUESS_FROM)
    String pairUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Neighbour of the pair", description = "The other column of codes in the Adjacency table.")
    @ChoicesProvider(Pick.Any2.class)
    @Guess(NeighbourParameters.GUESS_TO)
    String pairNeighbourColumn = SharedColumns.NEIGHBOUR;

    @Widget(
            title = "Dependence",
            description =
                    "How the effects depend on their neighbours and on each other. For frequency alone, independent, separable and inseparable are one model.")
    @ValueReference(DependenceValue.class)
    Dependence dependence = Dependence.INSEPARABLE;

    @Widget(
            title = "Compare with the other models",
            description =
                    "Also fit the others, and give each a row with its DIC in the Fit table. It takes up to five times as long.")
    boolean compareModels = false;

    @Widget(title = "Frequency", description = "The distribution of each unit's claims.")
    @ValueSwitchWidget
    Counts frequencyFamily = Counts.POISSON;

    @Widget(title = "Severity from", description = "What is taken to be lognormal.")
    @ValueSwitchWidget
    @Effect(predicate = IsFrequency.class, type = Effect.EffectType.HIDE)
    SeverityFrom severityFrom = SeverityFrom.UNITS;

    @Widget(
            title = "Covariates",
            description =
                    "Numbers with a linear effect on both parts, which is part of the scores. They are looked for in the Units table first. Those of the policies are averaged over each unit's exposure.")
    @ChoicesProvider(PickAcross.Numeric.class)
    @TwinlistWidget
    String[] covariateColumns = {};

    @Widget(
            title = "Sweeps",
            description =
                    "The length of each chain after its warm-up. Raise it if the node warns that the chains have not mixed.")
    @NumberInputWidget(minValidation = FewestSweeps.class, maxValidation = MostSweeps.class)
    int sweeps = Schedule.DEFAULT.sweeps();

    @Widget(title = "Seed", description = "The same seed and data give the same draws, on any number of threads.")
    long seed = Schedule.DEFAULT.seed();

    @Widget(title = "Warm-up", description = "The sweeps that each chain discards first.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = MostSweeps.class)
    int warmUp = Schedule.DEFAULT.warmUp();

    @Widget(title = "Chains", description = "They start apart and run in parallel.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class, maxValidation = MostChains.class)
    int chains = Schedule.DEFAULT.chains();

    @Widget(
            title = "Draws",
            description = "How many thinned draws of each unit's scores go into the Draws table. 0 leaves it empty.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    int draws = 200;

    @Widget(title = "Credible level", description = "The posterior probability of each interval.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = Limit.BelowOne.class)
    double confidence = 0.95;

    @Widget(
            title = "Prior scale of coefficients",
            description =
                    "The standard deviation of the normal prior of a covariate's effect, from its lowest value to its highest, on the scale of the link.",
            advanced = true)
    @NumberInputWidget(minValidation = SmallestPrior.class, maxValidation = LargestPrior.class)
    double coefficientScale = Priors.DEFAULT.coefficientScale();

    @Widget(
            title = "Prior scale of σ",
            description = "The scale of the half-normal priors of the spatial effects' standard deviations.",
            advanced = true)
    @NumberInputWidget(minValidation = SmallestPrior.class, maxValidation = LargestPrior.class)
    @Effect(predicate = IsAspatial.class, type = Effect.EffectType.HIDE)
    double spatialScale = Priors.DEFAULT.spatialScale();

    @Widget(
            title = "Prior scale of severity",
            description = "The scale of the half-normal prior of 1 / √τ, the standard deviation of a log amount.",
            advanced = true)
    @NumberInputWidget(minValidation = SmallestPrior.class, maxValidation = LargestPrior.class)
    @Effect(predicate = IsFrequency.class, type = Effect.EffectType.HIDE)
    double residualScale = Priors.DEFAULT.residualScale();

    @Widget(
            title = "Prior shape of γ",
            description = "Each γ has a Beta(shape, 1) prior. 1 is uniform, and more favours smooth maps.",
            advanced = true)
    @NumberInputWidget(minValidation = SmallestPrior.class, maxValidation = LargestPrior.class)
    @Effect(predicate = HasGamma.class, type = Effect.EffectType.SHOW)
    double gammaShape = Priors.DEFAULT.gammaShape();

    @Widget(
            title = "Prior shape of ρ",
            description =
                    "The prior density of ρ is proportional to (1 − ρ²)^(shape − 1). 1 is uniform, and more favours weak correlation.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class, maxValidation = LargestPrior.class)
    @Effect(predicate = HasRho.class, type = Effect.EffectType.SHOW)
    double rhoShape = Priors.DEFAULT.rhoShape();

    @Widget(
            title = "Output column",
            description = "The name of the column with the target's score as a relativity.",
            advanced = true)
    String outputColumn = SharedColumns.SMOOTHED;

    interface DependenceValue extends ParameterReference<Dependence> {}

    static final class IsAspatial extends Condition {
        IsAspatial() {
            super(is(DependenceValue.class, Dependence.ASPATIAL));
        }
    }

    static final class HasGamma extends Condition {
        HasGamma() {
            super(is(DependenceValue.class, Dependence.INDEPENDENT, Dependence.SEPARABLE, Dependence.INSEPARABLE));
        }
    }

    static final class HasRho extends Condition {
        HasRho() {
            super(both(
                    is(DependenceValue.class, Dependence.INTRINSIC, Dependence.SEPARABLE, Dependence.INSEPARABLE),
                    is(TargetReference.class, Modelled.SEVERITY, Modelled.PREMIUM)));
        }
    }

    static final class FewestSweeps extends Limit.Min {
        FewestSweeps() {
            super(Schedule.FEWEST_SWEEPS, false);
        }
    }

    static final class MostSweeps extends Limit.Max {
        MostSweeps() {
            super(10_000_000, false);
        }
    }

    static final class MostChains extends Limit.Max {
        MostChains() {
            super(32, false);
        }
    }

    static final class SmallestPrior extends Limit.Min {
        SmallestPrior() {
            super(0.01, false);
        }
    }

    static final class LargestPrior extends Limit.Max {
        LargestPrior() {
            super(100, false);
        }
    }

    SpatialFrequencySeverityParameters() {
        target = Modelled.PREMIUM;
    }

    /** Returns the factors, auxiliaries and covariates as one model, which is checked and read as Backfitting's is. */
    UnitModelParameters terms() {
        UnitModelParameters terms = new UnitModelParameters() {};
        terms.target = target;
        terms.exposureColumn = exposureColumn;
        terms.claimsColumn = claimsColumn;
        terms.amountColumn = amountColumn;
        terms.policyUnitColumn = policyUnitColumn;
        terms.unitColumn = unitColumn;
        terms.factorColumns = factorColumns;
        terms.bands = bands;
        terms.interactions = interactions;
        terms.offsetColumn = offsetColumn;
        terms.offsetScale = offsetScale;
        terms.auxiliaryColumns = auxiliaries().toArray(String[]::new);
        terms.numericTerms = Stream.concat(
                        Arrays.stream(numericTerms),
                        Arrays.stream(covariateColumns)
                                .filter(column -> Arrays.stream(numericTerms)
                                        .noneMatch(term -> term.column.equalsIgnoreCase(column)))
                                .map(column -> new NumericSetting(column, 1)))
                .toArray(NumericSetting[]::new);
        return terms;
    }

    @Override
    protected List<String> auxiliaries() {
        return Stream.concat(Arrays.stream(auxiliaryColumns), Arrays.stream(covariateColumns))
                .distinct()
                .toList();
    }

    boolean isCovariate(String column) {
        return auxiliaries().stream().anyMatch(column::equalsIgnoreCase);
    }
}
