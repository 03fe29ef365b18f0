package org.terrace.nodes.evaluation.report;

import java.util.List;
import org.terrace.nodes.report.Dossier;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

/** The report with a port for each table, which the workflows of version 0.1.0 have. */
final class TerritoryReportStep implements Step<TerritoryReportParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Territory Report",
            NodeInfo.Role.SINK,
            "Writes one page with the data, maps, model, validation and settings behind a set of territories.",
            """
            <p>This form of the node has a fixed input for each table. It still runs, and its successor of the same \
            name has only the inputs that you add.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The model sample."),
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its geometry and territory."),
                    Port.of(PortKind.TARIFF, "Tariff", "A tariff that has the territory as a factor."),
                    Port.optional(PortKind.CONTROL, "Control", "The control sample."),
                    Port.optional(
                            PortKind.UNMATCHED, "Unmatched", "The policies that are not on the map, from Unit Lookup."),
                    Port.optional(
                            PortKind.COMPARISON,
                            "Comparison",
                            "From Territory Comparison. Its first zoning is taken as that of the units."),
                    Port.optional(PortKind.LIFT, "Lift", "From Territory Comparison."),
                    Port.optional(PortKind.LORENZ, "Lorenz", "From Territory Comparison."),
                    Port.optional(
                            PortKind.COUNT_CURVE,
                            "Curve",
                            "The fit against the number of territories, from Territory Count or Territory Optimiser."),
                    Port.optional(PortKind.AUTOCORRELATION, "Autocorrelation", "From Spatial Autocorrelation."),
                    Port.optional(PortKind.IMPACT_SUMMARY, "Impact Summary", "From Rate Impact."),
                    Port.optional(PortKind.IMPACT_DISTRIBUTION, "Impact Distribution", "From Rate Impact."),
                    Port.optional(PortKind.IMPACT_MOVERS, "Impact Movers", "From Rate Impact.")),
            List.of());

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryReportParameters> parametersClass() {
        return TerritoryReportParameters.class;
    }

    @Override
    public List<OutputSpec> configure(TerritoryReportParameters parameters, ConfigureContext context) {
        context.resolve(parameters.file);
        Dossier.check(parameters, context, Dossier.REPORTED);
        return List.of();
    }

    @Override
    public List<Output> execute(TerritoryReportParameters parameters, ExecuteContext context) {
        context.workspace()
                .write(parameters.file, Dossier.ofInputs(parameters, context).report(context.monitor()));
        return List.of();
    }
}
