package org.terrace.nodes.credibility.backfitting;

import java.util.List;
import java.util.Optional;
import org.terrace.engine.credibility.Backfitting;
import org.terrace.engine.credibility.VarianceEstimator;
import org.terrace.engine.glm.Model;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.graphics.chart.CredibilityCharts;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.model.RegionColumn;
import org.terrace.nodes.model.UnitModelParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class BackfittingStep implements Step<BackfittingParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Backfitting",
            NodeInfo.Role.LEARNER,
            "Estimates each unit's relativity by credibility, together with a GLM for the other rating factors.",
            """
            <p>Fits the GLM with the units' effects as an offset, estimates those effects by Bühlmann-Straub on \
            what the GLM leaves, and repeats until neither moves (Emanuelsson 2011, section 3.5 and appendix \
            B.1). A unit's relativity is then free of its mix of policies. A unit with no data gets \
            credibility 0 and an effect of 1, and stays on the map.</p>
            <p>Auxiliaries enter the GLM as factors, and the relativity is their effect times the unit's own \
            (section 5.1, equation 42).</p>
            <p>With a region, the credibility is that of Hierarchical Credibility (section 8).</p>""",
            List.of(Port.of(PortKind.POLICIES, "Policies", "One row for each policy."), OptionalUnits.INPUT),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "Each unit with its totals, credibility and relativity."),
                    Port.of(
                            PortKind.TARIFF,
                            "Tariff",
                            "The rating factors, the auxiliaries and each unit's own effect. Intervals take the units' effects as known."),
                    Port.of(
                            PortKind.FIT,
                            "Fit",
                            "σ², τ², the number of iterations and whether they converged, in one row.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<BackfittingParameters> parametersClass() {
        return BackfittingParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of("Each unit's credibility and relativity against its exposure.");
    }

    @Override
    public List<OutputSpec> configure(BackfittingParameters parameters, ConfigureContext context) {
        Model model = parameters.unitModel(context);
        List<ColumnSpec> added = Backfitting.columnSpecs(
                model.response().target(), parameters.auxiliaryColumns.length > 0, !parameters.regionColumn.isEmpty());
        new RegionColumn(parameters.regionColumn).require(context);
        return List.of(
                parameters.units().configure(context, added),
                OutputSpec.of(Tariff.SCHEMA),
                OutputSpec.of(Backfitting.SUMMARY));
    }

    @Override
    public List<Output> execute(BackfittingParameters parameters, ExecuteContext context) {
        RegionColumn region = new RegionColumn(parameters.regionColumn);
        UnitModelParameters.Inputs inputs =
                parameters.read(context, region.inPolicies(context), parameters.policyColumn);
        Backfitting.Result fit = Backfitting.fit(
                inputs.factorsGivenUnits(context.monitor().stage(0, 0.1)).byPolicy(parameters.policyColumn),
                inputs.policies().column(parameters.policyUnitColumn).name(),
                region.name().isEmpty() ? null : region.read(context, inputs.policies(), inputs.placement()),
                new Backfitting.Options(
                        VarianceEstimator.valueOf(parameters.estimator.name()), parameters.maxIterations),
                context.monitor().stage(0.1, 1));
        context.host()
                .showView(() -> new CredibilityCharts(
                                inputs.placement().units().codes(),
                                Table.of(fit.columns()),
                                inputs.model().response().target())
                        .view());
        return List.of(
                parameters.units().output(context, inputs.placement(), fit.columns()),
                Output.of(fit.tariff().toTable()),
                Output.of(fit.summary()));
    }
}
