package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.terrace.cli.Invocation.succeeding;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.node.DefaultNodeFactory;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.Stages;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.WorkflowArchive;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.nodes.data.folder.ModelFolderWriterFactory;
import org.terrace.nodes.evaluation.comparison.TerritoryComparisonFactory;
import org.terrace.nodes.model.spatial.SpatialGlmFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;
import org.terrace.nodes.territories.mvac.MvacFactory;
import org.terrace.nodes.territories.optimiser.TerritoryOptimiserFactory;
import org.terrace.nodes.territories.pricing.TerritoryPricingFactory;

/** A workflow with two zonings of one model, of 5 and of 3 territories. The folder must not mix them. */
class RivalZoningsTest {
    @TempDir
    Path folder;

    private final WorkflowBuilder builder = new WorkflowBuilder();
    private Outlet sample;
    private Outlet control;
    private Outlet five;
    private Outlet three;

    @BeforeEach
    void drawBoth() {
        DataStage data = DataStage.addTo(builder, Request.DEMO, Workspace.in(() -> folder));
        data.policies().set("policies", "30000");
        Stages stages = data.stages();
        sample = stages.table(PortKind.POLICIES);
        control = stages.table(PortKind.CONTROL);
        Outlet surface = stages.then(SpatialGlmFactory.class, "").output(PortKind.UNITS);
        five = add(TerritoryOptimiserFactory.class, surface, stages.table(PortKind.ADJACENCY))
                .set("territories", "5")
                .output(PortKind.UNITS);
        three = add(MvacFactory.class, surface, stages.table(PortKind.ADJACENCY))
                .set("territories", "3")
                .output(PortKind.UNITS);
    }

    @Test
    void aTariffOfTheOtherTerritoriesIsNamed() throws IOException {
        add(ModelFolderWriterFactory.class, sample, three, price(five));

        assertThat(run().err()).contains("The tariff was not priced on these territories, which MVAC made");
        assertThat(folder.resolve("report.html")).content().contains("The tariff was not priced on these territories");
    }

    @Test
    void aComparisonOfTheOtherTerritoriesIsNamed() throws IOException {
        Node comparison = add(TerritoryComparisonFactory.class, sample, control, five);
        add(ModelFolderWriterFactory.class, sample, three, price(three), comparison.output(PortKind.COMPARISON));

        assertThat(run().err())
                .contains("The comparison did not test these territories")
                .doesNotContain("not priced on");
    }

    @Test
    void aRivalInTheComparisonGivesNoSideTable() throws IOException {
        Node comparison = add(TerritoryComparisonFactory.class, sample, control, three, five);
        add(ModelFolderWriterFactory.class, sample, three, price(three), comparison.output(PortKind.LIFT));

        assertThat(run().err()).doesNotContain("not priced on", "did not test", "Two models");
        assertThat(folder.toFile().list())
                .contains("comparison.csv", "spatial_fit.csv")
                .doesNotContain("territory_count.csv");
    }

    private Outlet price(Outlet units) {
        return add(TerritoryPricingFactory.class, sample, units).output(PortKind.TARIFF);
    }

    private Node add(Class<? extends DefaultNodeFactory> factory, Outlet... inputs) {
        return builder.add(factory, "", Place.UNSEEN, inputs);
    }

    private Invocation run() throws IOException {
        Path archive = folder.resolve("rivals.knwf");
        try (OutputStream out = Files.newOutputStream(archive)) {
            WorkflowArchive.of("rivals", builder.build()).writeTo(out);
        }
        return succeeding("run", archive, "--out", folder);
    }
}
