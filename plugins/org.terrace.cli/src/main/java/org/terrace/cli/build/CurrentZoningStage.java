package org.terrace.cli.build;

import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.nodes.evaluation.impact.RateImpactFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.territories.current.CurrentZoningFactory;
import org.terrace.nodes.territories.pricing.TerritoryPricingFactory;

/** A row of nodes that sets the new territories against the zoning in force. */
record CurrentZoningStage(Node pricing, Node impact) {
    private static final int ROW = Stages.MAP_ROW + 1;

    static CurrentZoningStage addTo(DataStage data, String zoneColumn) {
        Stages stages = data.stages();
        WorkflowBuilder builder = stages.builder();
        Node comparison = stages.table(PortKind.COMPARISON).node();
        int column = Place.of(comparison).column() - 1;
        Outlet policies = data.lookup().output(PortKind.POLICIES);
        Outlet zones = builder.add(
                        CurrentZoningFactory.class,
                        "The zoning in force",
                        new Place(column, ROW),
                        policies,
                        data.geography().output(PortKind.UNITS))
                .set("zoneColumn", zoneColumn)
                .output(PortKind.UNITS);
        builder.connect(zones, comparison.set("zoningNames", "proposed,current"));
        Node pricing = builder.add(
                        TerritoryPricingFactory.class,
                        "Price the current zoning",
                        new Place(column + 2, ROW + 1),
                        stages.table(PortKind.POLICIES),
                        zones)
                .set("valueColumn", "");
        Node impact = builder.add(
                        RateImpactFactory.class,
                        "Who pays more?",
                        new Place(stages.nextColumn(), ROW),
                        policies,
                        stages.table(PortKind.UNITS),
                        stages.table(PortKind.TARIFF),
                        zones,
                        pricing.output(PortKind.TARIFF))
                .set("unseen", "base_level");
        return new CurrentZoningStage(pricing, stages.addEvidence(impact));
    }

    /** A column of the premiums in force leaves the refit of the current zoning nothing to do. */
    Workflow lessWhatIsUnused(Workflow workflow) {
        return impact.text("currentPremiumColumn").isEmpty()
                ? workflow
                : workflow.keeping(node -> !node.equals(pricing));
    }
}
