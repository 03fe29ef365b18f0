package org.terrace.nodes.territories.pricing;

import java.util.List;
import java.util.stream.DoubleStream;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.TerritoryPricing;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.model.PriceSource;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TerritoryPricingStep implements Step<TerritoryPricingParameters> {
    private static final int POLICIES = 0;
    private static final int UNITS = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Territory Pricing",
            NodeInfo.Role.LEARNER,
            "Makes the final tariff: the rating factors, and a relativity for every territory on the map.",
            """
            <p><b>Refit</b> fits the GLM with the territory as one more factor (Emanuelsson 2011, section 7). A \
            territory with no claims is priced at the mean value of its units, on the scale of the others.</p>
            <p><b>Surface</b> fits the rating factors given the units' values, prices each territory at the mean \
            of those values over its expected claims, and balances the tariff to the total. A refit on the claims \
            that drew the boundaries undoes much of the smoothing, which this keeps.</p>
            <p>To apply the tariff, give policies their territory with Unit Lookup, then use Tariff Predictor.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The model sample."),
                    Port.of(PortKind.UNITS, "Units", "Each unit's territory and value.")),
            List.of(Port.of(
                    PortKind.TARIFF, "Tariff", "The base rate, the factors' relativities and the territories'.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryPricingParameters> parametersClass() {
        return TerritoryPricingParameters.class;
    }

    @Override
    public List<OutputSpec> configure(TerritoryPricingParameters parameters, ConfigureContext context) {
        Model model = parameters.model(context.input(POLICIES));
        if (parameters.pricing == PriceSource.SURFACE) {
            context.input(UNITS).requireNumbers(parameters.valueColumn, "valueColumn");
        }
        String factor = context.input(UNITS).column(parameters.territoryColumn).name();
        if (model.columns().stream().anyMatch(factor::equalsIgnoreCase)) {
            throw new InputException(
                    "The model already uses a column " + Phrases.quote(factor)
                            + " of the policies, and this node adds a factor of that name. Take it out of the model, or rename one of the two.");
        }
        return List.of(OutputSpec.of(Tariff.SCHEMA));
    }

    @Override
    public List<Output> execute(TerritoryPricingParameters parameters, ExecuteContext context) {
        Model model = parameters.model(context.input(POLICIES));
        Table policies = context.input(POLICIES).read(model.columnsAnd(parameters.policyUnitColumn));
        Table units =
                context.input(UNITS).read(parameters.unitColumn, parameters.territoryColumn, parameters.valueColumn);
        Column territories = units.column(parameters.territoryColumn);
        TerritoryPricing pricing = new TerritoryPricing(
                policies,
                model,
                Placement.on(Units.of(units, parameters.unitColumn), policies, parameters.policyUnitColumn),
                territories.name(),
                Factor.of(territories),
                parameters.valueColumn.isEmpty()
                        ? DoubleStream.generate(() -> 1).limit(units.rowCount()).toArray()
                        : units.finiteNumbers(parameters.valueColumn));
        Tariff tariff =
                switch (parameters.pricing) {
                    case REFIT -> pricing.refitted(context.monitor());
                    case SURFACE -> pricing.fromSurface(context.monitor());
                };
        return List.of(Output.of(tariff.toTable()));
    }
}
