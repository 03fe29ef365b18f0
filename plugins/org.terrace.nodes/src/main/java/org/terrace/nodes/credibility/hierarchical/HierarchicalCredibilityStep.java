package org.terrace.nodes.credibility.hierarchical;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.credibility.HierarchicalCredibility;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.model.RegionColumn;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class HierarchicalCredibilityStep implements Step<HierarchicalCredibilityParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Hierarchical Credibility",
            NodeInfo.Role.LEARNER,
            "Draws each unit towards its region, and each region towards the collective mean.",
            """
            <p>Jewell's model of region, unit and policy, which Emanuelsson (2011, section 8) proposes, with \
            the variance estimators of Ohlsson and Johansson (2010). Each input row is one observation. A unit \
            with no data gets its region's estimate.</p>
            <p>Rating factors are not allowed for: give Backfitting a region to have both. A level whose variance \
            is estimated below zero gets credibility 0, and the node warns.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy, or for each unit and period."),
                    OptionalUnits.INPUT),
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "Each unit with its totals, credibility, estimate and relativity, and those of its region."),
                    Port.of(PortKind.FIT, "Fit", "The collective mean and the three variances, in one row.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<HierarchicalCredibilityParameters> parametersClass() {
        return HierarchicalCredibilityParameters.class;
    }

    @Override
    public List<OutputSpec> configure(HierarchicalCredibilityParameters parameters, ConfigureContext context) {
        Target target = parameters.response(context.input(0)).target();
        if (parameters.regionColumn.isEmpty()) {
            throw new InputException("No column is chosen for " + SettingMention.of("regionColumn")
                    + ". Choose one, or use Bühlmann-Straub.");
        }
        new RegionColumn(parameters.regionColumn).require(context);
        return List.of(
                units(parameters).configure(context, HierarchicalCredibility.columnSpecs(target)),
                OutputSpec.of(HierarchicalCredibility.SUMMARY));
    }

    @Override
    public List<Output> execute(HierarchicalCredibilityParameters parameters, ExecuteContext context) {
        Response response = parameters.response(context.input(0));
        OptionalUnits units = units(parameters);
        RegionColumn region = new RegionColumn(parameters.regionColumn);
        Table policies = context.input(0)
                .read(units.and(Stream.concat(response.columns().stream(), Stream.of(region.inPolicies(context)))
                        .toList()));
        Placement placement = units.place(context, policies);
        Experience rows = Glm.rowsWithClaims(policies, response, context.monitor());
        context.monitor().progress(0.5);
        HierarchicalCredibility fit = HierarchicalCredibility.of(
                rows, placement, region.read(context, policies, placement), response.target(), context.monitor());
        return List.of(units.output(context, placement, fit.columns()), Output.of(fit.summary()));
    }

    private static OptionalUnits units(HierarchicalCredibilityParameters parameters) {
        return parameters.units();
    }
}
