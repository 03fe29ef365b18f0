package org.terrace.nodes.credibility.buhlmann;

import java.util.List;
import java.util.Optional;
import org.terrace.engine.credibility.BuhlmannStraub;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.Table;
import org.terrace.graphics.chart.CredibilityCharts;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class BuhlmannStraubStep implements Step<BuhlmannStraubParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Bühlmann-Straub",
            NodeInfo.Role.LEARNER,
            "Blends each unit's own experience with the collective mean, by how much data the unit has.",
            """
            <p>A unit with weight w gets the credibility w / (w + σ²/τ²), where σ² is the variance within units \
            and τ² the variance between them (Emanuelsson 2011, section 3.4, equations 24 to 30). Each input \
            row is one observation. Rating factors are not allowed for: Backfitting does that.</p>
            <p>If τ² is estimated below zero, every credibility is 0 and the node warns. With one row for each \
            unit σ² cannot be estimated; for frequency the Poisson value is taken. A unit with no data gets \
            credibility 0 and relativity 1.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy, or for each unit and period."),
                    OptionalUnits.INPUT),
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "Each unit with its totals, observed mean, credibility, estimate and relativity."),
                    Port.of(PortKind.FIT, "Fit", "The collective mean, σ² and τ², in one row.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<BuhlmannStraubParameters> parametersClass() {
        return BuhlmannStraubParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of("Each unit's credibility and relativity against its exposure.");
    }

    @Override
    public List<OutputSpec> configure(BuhlmannStraubParameters parameters, ConfigureContext context) {
        Target target = parameters.response(context.input(0)).target();
        return List.of(
                units(parameters).configure(context, BuhlmannStraub.columnSpecs(target)),
                OutputSpec.of(BuhlmannStraub.SUMMARY));
    }

    @Override
    public List<Output> execute(BuhlmannStraubParameters parameters, ExecuteContext context) {
        Response response = parameters.response(context.input(0));
        OptionalUnits units = units(parameters);
        Table policies = context.input(0).read(units.and(response.columns()));
        Placement placement = units.place(context, policies);
        Experience rows = Glm.rowsWithClaims(
                parameters.ratios ? response.withTotalsFromRatios(policies) : policies, response, context.monitor());
        context.monitor().progress(0.5);
        BuhlmannStraub byWeight = BuhlmannStraub.of(rows, placement, response.target(), context.monitor());
        BuhlmannStraub fit =
                switch (parameters.collective) {
                    case CREDIBILITY -> byWeight.homogeneous();
                    case EXPOSURE -> byWeight;
                    case GIVEN -> byWeight.withCollective(parameters.givenMean);
                };
        context.host()
                .showView(() -> new CredibilityCharts(
                                placement.units().codes(), Table.of(fit.columns()), response.target())
                        .view());
        return List.of(units.output(context, placement, fit.columns()), Output.of(fit.summary()));
    }

    private static OptionalUnits units(BuhlmannStraubParameters parameters) {
        return parameters.units();
    }
}
