package org.terrace.cli.build;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.knime.node.DefaultNodeFactory;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.credibility.backfitting.BackfittingFactory;
import org.terrace.nodes.data.folder.ModelFolderWriterFactory;
import org.terrace.nodes.evaluation.autocorrelation.SpatialAutocorrelationFactory;
import org.terrace.nodes.evaluation.comparison.TerritoryComparisonFactory;
import org.terrace.nodes.evaluation.count.TerritoryCountFactory;
import org.terrace.nodes.evaluation.tariff.TariffValidationFactory;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.territories.pricing.TerritoryPricingFactory;

/**
 * A zoning workflow as it grows from left to right. The policies run along the top row, the table of units along the third and
 * the map along the fourth, with the nodes that need two of them between.
 */
public final class Stages {
    /** Where a workflow's files go. */
    public static final String DATA = "data/";

    static final int POLICY_ROW = 0;
    static final int PRICING_ROW = 1;
    static final int UNIT_ROW = 2;
    static final int MAP_ROW = 3;

    private final WorkflowBuilder builder;
    private final Map<PortKind, Outlet> latest = new EnumMap<>(PortKind.class);
    private final List<Outlet> evidence = new ArrayList<>();
    private int column;
    private int firstUnframed;
    private String countKey = Shortcut.TERRITORIES.key();

    /** Starts where the model sample, the units and their neighbours are ready, with the next free column. */
    public Stages(WorkflowBuilder builder, int column, List<Node> dataNodes) {
        this.builder = builder;
        this.column = column;
        firstUnframed = column;
        dataNodes.forEach(this::remember);
    }

    public WorkflowBuilder builder() {
        return builder;
    }

    /** Returns the next free column, and takes it. */
    public int nextColumn() {
        return column++;
    }

    /** Returns the latest table of a kind. That of {@link PortKind#POLICIES} is the model sample. */
    public Outlet table(PortKind kind) {
        return find(kind).orElseThrow();
    }

    public Optional<Outlet> find(PortKind kind) {
        return Optional.ofNullable(latest.get(kind));
    }

    /** Adds a node that gives the units more columns. Each of its inputs gets the latest table of its kind, if there is one. */
    public Node then(Class<? extends DefaultNodeFactory> factory, String label) {
        Node node = add(factory, label, new Place(nextColumn(), UNIT_ROW));
        node.outputs().stream()
                .filter(outlet -> outlet.kind() == PortKind.LEVELS)
                .forEach(levels -> latest.put(PortKind.UNITS, levels.as(PortKind.UNITS)));
        return node;
    }

    /** Frames the nodes that were added since the last frame. */
    public void frame(String heading, String text) {
        builder.frame(firstUnframed, column - 1, heading, text);
        firstUnframed = column;
    }

    /** Says which setting {@code --territories} stands for, where that is not the usual one. */
    public void countTerritoriesBy(String key) {
        countKey = key;
    }

    /** Adds the fit of rating factors and credibility-weighted unit relativities, in a frame of its own. */
    public void backfit() {
        then(BackfittingFactory.class, "Unit relativities");
        frame("Credibility", "Rating factors and unit relativities are fitted in turn.");
    }

    /** Tests the territories on the control sample, and prices them by a refit of the GLM. */
    public void priceByRefit() {
        price("refit", "Refit with the territories", SharedColumns.SMOOTHED);
    }

    /** Tests the territories on the control sample, and prices each at its mean of a column. */
    public void priceFrom(String surface) {
        price("surface", "Price from the surface", surface);
    }

    /** Adds the fit at every number of territories, from the merges of a clustering. */
    public void chartTheCount() {
        addEvidence(add(TerritoryCountFactory.class, "R² and AIC against k", new Place(nextColumn(), PRICING_ROW))
                .set("valueColumn", SharedColumns.SMOOTHED));
    }

    /** Adds the test of whether the territories leave any pattern unpriced. */
    public Node testWhatIsLeft() {
        return addEvidence(
                add(SpatialAutocorrelationFactory.class, "Is any pattern left?", new Place(column - 1, MAP_ROW))
                        .set("weightColumn", SharedColumns.MODEL_WEIGHT)
                        .set("territoryColumn", SharedColumns.TERRITORY));
    }

    /** Ends the workflow with the node that writes the model, and frames it with the pricing. */
    public Node writeModel() {
        Node writer =
                addReport(ModelFolderWriterFactory.class, "Tariff, map and report", new Place(nextColumn(), UNIT_ROW));
        frame(
                "Tariff and evidence",
                "The zoning and its tariff are tested on unseen rows, against the same model with no territories. Model Folder Writer"
                        + " writes the tariff and the report, with the side tables of all the nodes before it.");
        return writer;
    }

    /** Adds a node that takes the model sample, the units, the tariff and all the evidence. */
    public Node addReport(Class<? extends DefaultNodeFactory> factory, String label, Place place) {
        Node node = add(factory, label, place);
        evidence.forEach(table -> builder.connect(table, node));
        return node;
    }

    /** Has the report take a node's results. Its tables of policies are no part of the flow. */
    Node addEvidence(Node node) {
        evidence.add(node.outputs().get(0));
        node.outputs().stream()
                .filter(outlet -> outlet.kind().isSideTable())
                .forEach(outlet -> latest.put(outlet.kind(), outlet));
        return node;
    }

    String keyOf(Shortcut option) {
        return option == Shortcut.TERRITORIES ? countKey : option.key();
    }

    /** Adds a node anywhere, and connects it as {@link #then} does. */
    public Node add(Class<? extends DefaultNodeFactory> factory, String label, Place place) {
        Outlet[] inputs = NodeCatalog.of(factory).step().info().inputs().stream()
                .map(Port::kind)
                .distinct()
                .flatMap(kind -> find(kind).stream())
                .toArray(Outlet[]::new);
        Node node = builder.add(factory, label, place, inputs);
        if (node.info().role() != NodeInfo.Role.SINK) {
            remember(node);
        }
        return node;
    }

    private void price(String source, String label, String surface) {
        addEvidence(add(
                        TerritoryComparisonFactory.class,
                        "Test on the control sample",
                        new Place(nextColumn(), PRICING_ROW))
                .set("pricing", source)
                .set("surfaceColumn", surface));
        add(TerritoryPricingFactory.class, label, new Place(nextColumn(), PRICING_ROW))
                .set("pricing", source)
                .set("valueColumn", surface);
        addEvidence(add(TariffValidationFactory.class, "Test the tariff", new Place(nextColumn(), PRICING_ROW)));
    }

    private void remember(Node node) {
        node.outputs().stream().map(Outlet::kind).distinct().forEach(kind -> latest.put(kind, node.output(kind)));
    }
}
