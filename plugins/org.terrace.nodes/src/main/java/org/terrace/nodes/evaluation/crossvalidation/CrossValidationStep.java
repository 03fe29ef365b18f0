package org.terrace.nodes.evaluation.crossvalidation;

import java.util.List;
import org.terrace.engine.clustering.TerritoryOptimiser;
import org.terrace.engine.evaluation.CrossValidation;
import org.terrace.engine.evaluation.Folds;
import org.terrace.engine.evaluation.ZoningRecipe;
import org.terrace.engine.pricing.PremiumSurfaces;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.MapMeasures;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.model.PriceSource;
import org.terrace.nodes.model.RegionColumn;
import org.terrace.nodes.model.SpatialModelParameters;
import org.terrace.nodes.model.UnitModelParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class CrossValidationStep implements Step<CrossValidationParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Cross Validation",
            NodeInfo.Role.LEARNER,
            "Measures what a method saves on unseen policies, and how stable its territories are.",
            """
            <p>Holds out each fold in turn, and repeats the whole chain on the other rows: rating factors, \
            smoothing, boundaries and prices. The fold is then scored under the territories, under the surface, and \
            with no geography. Standard errors come from the spread between the folds.</p>
            <p>A unit's <i>stability</i> is the overlap of its territories in two folds (Jaccard's index), averaged \
            over all pairs of folds: 1 where they are always the same units. Take the year as the fold to see how \
            much one year moves the boundaries.</p>""",
            SpatialModelParameters.INPUTS,
            List.of(
                    Port.of(
                            PortKind.FIGURES,
                            "Summary",
                            "The deviance saved and the Gini index, with standard errors."),
                    Port.of(PortKind.FIGURES, "Folds", "The figures of each fold."),
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "The units with the stability of their territory, and the mean and spread of its price.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<CrossValidationParameters> parametersClass() {
        return CrossValidationParameters.class;
    }

    @Override
    public boolean drawsPolicies(CrossValidationParameters parameters) {
        return parameters.foldsBy == CrossValidationParameters.FoldsBy.RANDOM && parameters.policyColumn.isEmpty();
    }

    @Override
    public List<OutputSpec> configure(CrossValidationParameters parameters, ConfigureContext context) {
        parameters.spatialModel(context);
        parameters.region().require(context);
        if (parameters.foldsBy == CrossValidationParameters.FoldsBy.COLUMN) {
            context.input(0).requireColumn(parameters.foldColumn, "foldColumn");
        }
        if (parameters.boundaries == CrossValidationParameters.Boundaries.MVAC && parameters.territories == 0) {
            throw new InputException(
                    "MVAC cannot choose the number of territories. Set " + SettingMention.of("territories")
                            + ", or set " + SettingMention.to("boundaries", "optimiser") + ".");
        }
        return List.of(
                OutputSpec.of(CrossValidation.SUMMARY),
                OutputSpec.of(CrossValidation.FOLDS),
                parameters.units().configure(context, CrossValidation.UNIT_COLUMNS));
    }

    @Override
    public List<Output> execute(CrossValidationParameters parameters, ExecuteContext context) {
        boolean byColumn = parameters.foldsBy == CrossValidationParameters.FoldsBy.COLUMN;
        UnitModelParameters.Inputs inputs = parameters.readUnsettled(
                context,
                byColumn ? parameters.foldColumn : "",
                byColumn && parameters.isOfFirstFormat() ? "" : parameters.policyColumn,
                parameters.region().inPolicies(context));
        Folds folds = byColumn
                ? Folds.byColumn(inputs.policies(), parameters.foldColumn)
                : atRandom(parameters, inputs.policies());
        CrossValidation.Result result = new CrossValidation(
                        inputs.policies(),
                        inputs.model(),
                        parameters.form(),
                        inputs.placement(),
                        inputs.auxiliaries(),
                        parameters.isOfFirstFormat())
                .run(folds, recipe(parameters, inputs, context), context.monitor());
        return List.of(
                Output.of(result.summary()),
                Output.of(result.folds()),
                parameters.units().output(context, inputs.placement(), result.unitColumns()));
    }

    private static ZoningRecipe recipe(
            CrossValidationParameters parameters, UnitModelParameters.Inputs inputs, ExecuteContext context) {
        Units units = inputs.placement().units();
        // In version 0.1.0 the policy only kept rows in one fold.
        String policy = parameters.isOfFirstFormat() ? "" : parameters.policyColumn;
        PremiumSurfaces.Smoother smoother = parameters.smoother(context, inputs, policy);
        ZoningRecipe.Methods methods = new ZoningRecipe.Methods(
                units,
                MapMeasures.read(
                        context.input(OptionalUnits.INDEX), units, parameters.pairs(context), smoother.adjacency()),
                policy);
        RegionColumn region = parameters.region();
        return new ZoningRecipe(
                switch (parameters.surface) {
                    case SPATIAL_GLM -> methods.spatialGlm(smoother);
                    case WHITTAKER -> methods.whittaker();
                    case ADJACENCY -> methods.adjacencySmoothing(parameters.xi);
                },
                switch (parameters.boundaries) {
                    case OPTIMISER ->
                        methods.optimiser(
                                region.name().isEmpty()
                                        ? null
                                        : region.read(context, inputs.policies(), inputs.placement()),
                                parameters.compactness,
                                parameters.minimumExposure,
                                parameters.minimumClaims,
                                new TerritoryOptimiser.Count(parameters.territories, parameters.gainGivenUp));
                    case MVAC -> methods.mvac(parameters.minimumExposure, parameters.territories);
                },
                parameters.pricing == PriceSource.REFIT);
    }

    private static Folds atRandom(CrossValidationParameters parameters, Table policies) {
        String exposure = parameters.exposureColumn;
        return parameters.isOfFirstFormat()
                ? Folds.atRandomInFirstFormat(
                        policies, exposure, parameters.policyColumn, parameters.folds, parameters.seed)
                : Folds.atRandom(policies, exposure, parameters.policyColumn, parameters.folds, parameters.seed);
    }
}
