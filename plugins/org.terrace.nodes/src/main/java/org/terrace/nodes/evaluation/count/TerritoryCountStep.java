package org.terrace.nodes.evaluation.count;

import java.util.List;
import java.util.Optional;
import org.terrace.engine.clustering.Dendrogram;
import org.terrace.engine.evaluation.TerritoryCount;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.graphics.chart.CountCharts;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TerritoryCountStep implements Step<TerritoryCountParameters> {
    private static final int POLICIES = 0;
    private static final int UNITS = 1;
    private static final int MERGES = 2;

    private static final NodeInfo INFO = new NodeInfo(
            "Territory Count",
            NodeInfo.Role.MANIPULATOR,
            "Gives R² and AIC for every number of territories, to help choose that number.",
            """
            <p>Cuts a clustering at each number of territories k. R² is the share of the unit values' variance \
            that lies between territories; look for where it levels off. The AIC is that of the GLM refitted \
            with the territories as one more factor (Emanuelsson 2011, sections 6.2 and 6.3).</p>
            <p>The same policies drew the boundaries, so the AIC favours too many territories. Check the choice \
            on a control sample with Territory Comparison.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The model sample."),
                    Port.of(PortKind.UNITS, "Units", "The units that were clustered."),
                    Port.of(PortKind.MERGES, "Merges", "The merges from MVAC or Ward Clustering.")),
            List.of(Port.of(PortKind.COUNT_CURVE, "Curve", "One row for each number of territories.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryCountParameters> parametersClass() {
        return TerritoryCountParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of("R² and AIC against the number of territories.");
    }

    @Override
    public List<OutputSpec> configure(TerritoryCountParameters parameters, ConfigureContext context) {
        parameters.model(context.input(POLICIES));
        for (String column : Dendrogram.REQUIRED_COLUMNS) {
            if (context.input(MERGES).schema().find(column).isEmpty()) {
                throw new InputException("The Merges table has no column " + Phrases.quote(column)
                        + ". Connect the Merges output of MVAC or Ward Clustering.");
            }
        }
        return List.of(OutputSpec.of(TerritoryCount.SCHEMA));
    }

    @Override
    public List<Output> execute(TerritoryCountParameters parameters, ExecuteContext context) {
        Model model = parameters.model(context.input(POLICIES));
        Table policies = context.input(POLICIES).read(model.columnsAnd(parameters.policyUnitColumn));
        Table map = context.input(UNITS).read(parameters.unitColumn, parameters.valueColumn);
        Units units = Units.of(map, parameters.unitColumn);
        Table curve = TerritoryCount.curve(
                policies,
                ModelPlan.settle(policies, model, context.monitor().stage(0, 0)),
                Placement.on(units, policies, parameters.policyUnitColumn),
                Dendrogram.fromTable(context.input(MERGES).read(Dendrogram.REQUIRED_COLUMNS), units),
                Terms.Numeric.read(map, parameters.valueColumn),
                parameters.maxTerritories,
                context.monitor());
        context.host().showView(() -> CountCharts.view(curve));
        return List.of(Output.of(curve));
    }
}
