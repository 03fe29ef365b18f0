package org.terrace.nodes.territories.pricing;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.Pricer;
import org.terrace.engine.pricing.Surfaces;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.spatial.MapTerms;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.geography.MapMeasures;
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
    static final int ADJACENCY = 2;

    private static final int POLICIES = 0;
    private static final int FIT = 3;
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
            <p>The tariff charges the policies what their claims cost. With limits, each territory comes as near its \
            <i>indicated</i> relativity as they allow, and the others make up the total.</p>
            <p>Given the Adjacency and the Fit of a Spatial GLM, the intervals are those of its posterior. Otherwise they \
            allow only for each territory's own claims, and are wider.</p>
            <p>To apply the tariff, give policies their territory with Unit Lookup, then use Tariff Predictor.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The model sample."),
                    Port.of(PortKind.UNITS, "Units", "Each unit's territory and value."),
                    Port.optional(
                            PortKind.ADJACENCY,
                            "Adjacency",
                            "The pairs of neighbours, for a limit on jumps and for intervals."),
                    Port.optional(
                            PortKind.SPATIAL_FIT,
                            "Fit",
                            "The Fit of the Spatial GLM that made the values, for intervals.")),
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
        if (!context.isConnected(ADJACENCY) && (parameters.limitsJumps || context.isConnected(FIT))) {
            throw new InputException((parameters.limitsJumps ? "A limit on jumps" : "The Fit input")
                    + " needs to know the neighbours. Connect the Adjacency input.");
        }
        if (context.isConnected(FIT)) {
            SpatialGlm.SUMMARY.names().forEach(context.input(FIT)::column);
        }
        return List.of(OutputSpec.of(Tariff.schema(
                !parameters.form().perils().isEmpty(), parameters.limits().isPresent())));
    }

    @Override
    public List<Output> execute(TerritoryPricingParameters parameters, ExecuteContext context) {
        Model model = parameters.model(context.input(POLICIES));
        Table policies = context.input(POLICIES).read(model.columnsAnd(parameters.policyUnitColumn));
        Table map = context.input(UNITS)
                .read(Stream.concat(
                                Stream.of(parameters.unitColumn, parameters.territoryColumn, parameters.valueColumn),
                                Stream.concat(
                                        parameters.partColumns(context.input(UNITS)).stream(),
                                        Stream.concat(Stream.of(SharedColumns.EXPOSURE), MapTerms.COLUMNS.stream())
                                                .filter(name -> context.isConnected(FIT)
                                                        && context.input(UNITS)
                                                                .schema()
                                                                .find(name)
                                                                .isPresent())))
                        .toList());
        Units units = Units.of(map, parameters.unitColumn);
        Column territories = map.column(parameters.territoryColumn);
        Monitor monitor = context.monitor();
        Placement placement = Placement.on(units, policies, parameters.policyUnitColumn);
        Tariff tariff = new Pricer(
                        policies,
                        parameters.plan(policies, model, monitor.stage(0, 0.1)),
                        placement,
                        parameters.isOfFirstFormat())
                .price(
                        Zones.of(territories.name(), Factor.of(territories)),
                        parameters.valueColumn.isEmpty()
                                ? Surfaces.flat(units.size())
                                : new Surfaces(map.finiteNumbers(parameters.valueColumn), map),
                        parameters.pricing == PriceSource.REFIT,
                        new Pricer.Filing(
                                parameters.base(),
                                parameters.limits().orElse(null),
                                context.isConnected(ADJACENCY) ? adjacency(parameters, context, units) : null,
                                context.isConnected(FIT) ? context.input(FIT).readAll() : null),
                        monitor.stage(0.1, 1));
        return List.of(Output.of(tariff.toTable()));
    }

    private static Adjacency adjacency(TerritoryPricingParameters parameters, ExecuteContext context, Units units) {
        return new MapMeasures.Pairs(
                        context.input(ADJACENCY), parameters.pairUnitColumn, parameters.pairNeighbourColumn)
                .adjacency(units, context.monitor());
    }
}
