package org.terrace.cli.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.ReaderColumns;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.evaluation.impact.RateImpactFactory;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;
import org.terrace.nodes.territories.current.CurrentZoningFactory;
import org.terrace.nodes.territories.pricing.TerritoryPricingFactory;

/** A row of nodes that sets the new territories against the zoning in force. */
record CurrentZoningStage(Optional<Node> pricing, Node validation, Node impact) {
    private static final int ROW = Stages.MAP_ROW + 1;
    private static final String PREMIUM = "currentPremiumColumn";

    static CurrentZoningStage addTo(DataStage data, Request request, Workspace workspace) {
        CurrentTariff current = request.current();
        Stages stages = data.stages();
        WorkflowBuilder builder = stages.builder();
        Node validation = stages.table(PortKind.VALIDATION).node();
        Optional<Outlet> zones =
                current.zoneColumn().isEmpty() ? Optional.empty() : Optional.of(addZones(data, request, workspace));
        Optional<Node> pricing = zones.map(units -> builder.add(
                        TerritoryPricingFactory.class,
                        "Price the current zoning",
                        new Place(Place.of(validation).column() - 1, ROW + 1),
                        stages.table(PortKind.POLICIES),
                        units)
                .set("pricing", current.relativities().isEmpty() ? "refit" : "surface")
                .set("valueColumn", current.relativities().isEmpty() ? "" : SharedColumns.RELATIVITY));
        Node impact = builder.add(
                        RateImpactFactory.class,
                        "Who pays more?",
                        new Place(stages.nextColumn(), ROW),
                        data.lookup().output(PortKind.POLICIES),
                        stages.table(PortKind.UNITS),
                        stages.table(PortKind.TARIFF))
                .set("unseen", "base_level")
                .set(PREMIUM, current.premium());
        for (Node user : List.of(impact, validation)) {
            zones.ifPresent(units -> builder.connect(units, user));
            pricing.ifPresent(node -> builder.connect(node.output(PortKind.TARIFF), user));
        }
        return new CurrentZoningStage(pricing, validation, stages.addEvidence(impact));
    }

    /** A column of the premiums in force leaves the pricing of the current zoning nothing to do. */
    Workflow lessWhatIsUnused(Workflow workflow) {
        if (impact.text(PREMIUM).isEmpty()) {
            return workflow;
        }
        if (validation.text(PREMIUM).isEmpty()
                && !validation.text(ModelKeys.TARGET).equals("severity")) {
            validation.set(PREMIUM, impact.text(PREMIUM));
        }
        return workflow.keeping(node -> pricing.filter(node::equals).isEmpty());
    }

    private static Outlet addZones(DataStage data, Request request, Workspace workspace) {
        CurrentTariff current = request.current();
        WorkflowBuilder builder = data.stages().builder();
        Node comparison = data.stages().table(PortKind.COMPARISON).node();
        int column = Place.of(comparison).column() - 1;
        Node zoning = builder.add(
                        CurrentZoningFactory.class,
                        "The zoning in force",
                        new Place(column, ROW),
                        data.lookup().output(PortKind.POLICIES),
                        data.geography().output(PortKind.UNITS))
                .set("zoneColumn", current.zoneColumn());
        current.relativitiesFile()
                .ifPresentOrElse(
                        file -> addFiled(builder, zoning, file, request, workspace),
                        () -> zoning.set("relativityColumn", current.relativities()));
        builder.connect(zoning.output(PortKind.UNITS), comparison.set("zoningNames", "proposed,current"));
        return zoning.output(PortKind.UNITS);
    }

    private static void addFiled(
            WorkflowBuilder builder, Node zoning, Path file, Request request, Workspace workspace) {
        Node reader = builder.add(
                        PortfolioReaderFactory.class,
                        "Filed relativities",
                        new Place(Place.of(zoning).column() - 1, ROW + 1))
                .set("file", DataStage.absolute(file))
                .set("otherColumns", "text");
        request.assignments().forEach(assignment -> assignment.applyIfItNames(reader));
        builder.connect(reader.output(PortKind.POLICIES).as(PortKind.TABLE), zoning);
        Schema header = new OptionHints(builder.build(), Map.of())
                .blaming(reader, () -> ReaderColumns.header(reader, workspace));
        zoning.set("filedRelativityColumn", header.names().get(header.names().size() - 1));
        ClaimsFile.guess(zoning, "filedRelativityColumn", header);
        ClaimsFile.guess(zoning, "filedZoneColumn", header);
        header.find(request.current().zones()).ifPresent(named -> zoning.set("filedZoneColumn", named.name()));
        new ReaderColumns(reader)
                .add(zoning.text("filedRelativityColumn"), true)
                .apply();
    }
}
