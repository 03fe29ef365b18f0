package org.terrace.cli.examples;

import java.util.List;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.Stages;
import org.terrace.cli.methods.CommonSteps;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.evaluation.evidence.EvidenceReportFactory;
import org.terrace.nodes.evaluation.impact.RateImpactFactory;
import org.terrace.nodes.geography.map.TerritoryMapFactory;
import org.terrace.nodes.model.export.TariffExportFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.territories.boundaries.TerritoryBoundariesFactory;
import org.terrace.nodes.territories.current.CurrentZoningFactory;
import org.terrace.nodes.territories.editor.TerritoryEditorFactory;
import org.terrace.nodes.territories.pricing.TerritoryPricingFactory;

/** The workflow that revises territories by hand and exports a pure-premium tariff. */
final class HandoverExample {
    private HandoverExample() {}

    static Workflow draw(Example e) {
        DataStage data = e.data();
        data.policies().set("policies", "60000");
        Stages stages = data.stages();
        stages.backfit();
        CommonSteps.smoothByAdjacency(stages);
        Outlet drawn =
                CommonSteps.mergeNeighbours(stages).set("territories", "8").output(PortKind.UNITS);
        stages.frame("Boundaries", "Eight territories, which stand in for the zoning in force.");
        Node editor = stages.then(TerritoryEditorFactory.class, "Revise by hand")
                .set("edits", "merge=1=2=Too small to price;rename=8=High risk=A name that agents know");
        Outlet units = editor.output(PortKind.UNITS);
        Outlet sample = stages.table(PortKind.POLICIES);
        Outlet current = e.add(
                        CurrentZoningFactory.class,
                        "Before the edits",
                        Place.of(editor).column(),
                        6,
                        sample,
                        drawn)
                .set("zoneColumn", "territory")
                .output(PortKind.UNITS);
        int column = stages.nextColumn();
        Outlet frequency =
                price(e, "Frequency", new Place(column, 1), sample, units).output(PortKind.TARIFF);
        Outlet severity = price(e, "Severity", new Place(column, 2), sample, units)
                .set("target", "severity")
                .set("bands", "")
                .output(PortKind.TARIFF);
        e.add(TerritoryMapFactory.class, "The revised territories", column, 3, units)
                .set("territoryColumn", "territory")
                .set("exposureColumn", "exposure")
                .set("file", "data/map.svg");
        e.write(Example.figures(editor, 0), "audit.csv", column, 4);
        Outlet before = price(e, "Frequency before the edits", new Place(column, 7), sample, current)
                .set("valueColumn", "")
                .output(PortKind.TARIFF);
        stages.frame(
                "Revise and price",
                "Each edit is recorded for every unit that it changes. Severity has a model of its own, so its node warns that the territories were drawn for frequency.");
        handOver(e, stages, List.of(frequency, units, severity), List.of(units, frequency, current, before));
        return e.finish(
                "From territories to a tariff that can be handed over",
                "The manual revision of Emanuelsson (2011), section 8." + Example.SIMULATED);
    }

    private static void handOver(Example e, Stages stages, List<Outlet> exported, List<Outlet> compared) {
        int column = stages.nextColumn();
        Node export = e.add(TariffExportFactory.class, "tariff.xlsx", column, 1, exported.toArray(Outlet[]::new));
        Node outlines =
                e.add(TerritoryBoundariesFactory.class, "Dissolve", column, 2, exported.get(1), exported.get(0));
        e.add(
                EvidenceReportFactory.class,
                "report.html",
                column,
                0,
                stages.table(PortKind.POLICIES),
                exported.get(1),
                exported.get(0));
        Node impact = e.add(RateImpactFactory.class, "Cap changes at 5%", column, 5, stages.table(PortKind.CONTROL))
                .set("capped", "true")
                .set("largestRise", "0.05")
                .set("largestFall", "0.05");
        compared.forEach(table -> e.builder.connect(table, impact));
        int last = stages.nextColumn();
        e.write(export.output(PortKind.TARIFF), "premium_tariff.csv", last, 1);
        e.write(outlines.output(PortKind.TERRITORIES), "territories.geojson", last, 2);
        e.write(impact.output(PortKind.IMPACT_SUMMARY), "impact.csv", last, 4);
        e.write(impact.output(PortKind.IMPACT_DISTRIBUTION), "impact_distribution.csv", last, 5);
        stages.frame(
                "Hand over", "The workbook holds the pure premium. Rate Impact shows who pays more after the edits.");
    }

    private static Node price(Example e, String label, Place place, Outlet... inputs) {
        return e.builder.add(TerritoryPricingFactory.class, label, place, inputs);
    }
}
