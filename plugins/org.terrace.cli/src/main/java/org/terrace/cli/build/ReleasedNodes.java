package org.terrace.cli.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.data.folder.ModelFile;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.data.writer.ResultWriterFactory;
import org.terrace.nodes.evaluation.evidence.EvidenceReportFactory;
import org.terrace.nodes.geography.voronoi.VoronoiUnitsFactory;
import org.terrace.nodes.model.export.TariffExportFactory;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.territories.boundaries.TerritoryBoundariesFactory;

/**
 * Keeps the addresses of {@code --set} that version 0.1.0 had. Its nodes keep their numbers. Those whose work Model Folder Writer has
 * taken over come back if an assignment names them, and Model Folder Writer then leaves their files to them.
 */
final class ReleasedNodes implements WorkflowBuilder.Numbering {
    private static final Properties ORDERS = load();
    private static final Map<String, ModelFile> FILE_OF_SETTING =
            Map.of("title", ModelFile.REPORT, "mapColumns", ModelFile.REPORT, "furtherColumns", ModelFile.UNITS);

    private final List<String> unclaimed = new ArrayList<>();
    private final Map<Node, List<ModelFile>> spares = new LinkedHashMap<>();
    private final Set<ModelFile> files = EnumSet.noneOf(ModelFile.class);
    private int highest;

    ReleasedNodes(ZoningMethod method, Request request) {
        if (ORDERS.containsKey(method.name())) {
            Stream.of("data", method.name(), request.current().equals(CurrentTariff.NONE) ? "" : "current")
                    .flatMap(ReleasedNodes::order)
                    .flatMap(name -> name.equals("results") ? order(name) : Stream.of(name))
                    .forEach(unclaimed::add);
            unclaimed.add(NodeCatalog.of(VoronoiUnitsFactory.class).stem());
        }
        highest = unclaimed.size();
    }

    @Override
    public int next(NodeCatalog.NodeType type, String label) {
        boolean givesPolicies = type.step().simulates() || type.equals(NodeCatalog.of(PortfolioReaderFactory.class));
        boolean isWriter = type.equals(NodeCatalog.of(ResultWriterFactory.class));
        int index = unclaimed.indexOf(givesPolicies ? "policies" : isWriter ? label : type.stem());
        if (index < 0) {
            return ++highest;
        }
        unclaimed.set(index, "");
        return index + 1;
    }

    /** Adds all the nodes that may come back, to the right of the workflow. */
    void addSpares(Stages stages) {
        WorkflowBuilder builder = stages.builder();
        int column = stages.nextColumn();
        write(builder, stages.table(PortKind.UNITS), ModelFile.UNITS, column + 1)
                .set("columns", ModelFile.UNIT_COLUMNS);
        write(builder, stages.table(PortKind.TARIFF), ModelFile.TARIFF, column + 1);
        Node outlines = stages.add(TerritoryBoundariesFactory.class, "Dissolve", new Place(column, spares.size()));
        spares.put(outlines, List.of(ModelFile.OUTLINES, ModelFile.TERRITORIES));
        write(builder, outlines.output(PortKind.TERRITORIES), ModelFile.OUTLINES, column + 1);
        write(builder, outlines.output(PortKind.TERRITORIES), ModelFile.TERRITORIES, column + 1)
                .set("columns", ModelFile.TERRITORY_COLUMNS);
        for (ModelFile file : ModelFile.values()) {
            file.table().flatMap(stages::find).ifPresent(table -> write(builder, table, file, column + 1));
        }
        spare(
                stages.add(TariffExportFactory.class, ModelFile.WORKBOOK.fileName(), new Place(column, 0)),
                ModelFile.WORKBOOK);
        spare(
                stages.addReport(EvidenceReportFactory.class, ModelFile.REPORT.fileName(), new Place(column, 1)),
                ModelFile.REPORT);
    }

    /** Returns the workflow without the spare nodes that no assignment needs. */
    Workflow keepingThoseNamed(Workflow workflow, List<Assignment> assignments) {
        List<Node> usual = workflow.nodes().stream()
                .filter(node -> !spares.containsKey(node))
                .toList();

        for (Assignment assignment : assignments) {
            if (usual.stream().noneMatch(assignment::names)) {
                spares.forEach((node, own) -> files.addAll(assignment.names(node) ? own : List.of()));
            }
        }

        return workflow.keeping(
                node -> usual.contains(node) || !Collections.disjoint(files, spares.getOrDefault(node, List.of())));
    }

    /** Has the writer skip the files of the nodes that came back, and refuses its settings that then shape nothing. */
    void leaveFilesToThem(Node writer, List<Assignment> assignments) {
        for (Assignment assignment : assignments) {
            if (assignment.names(writer) && writer.findSetting(assignment.key()).isPresent()) {
                String key = writer.setting(assignment.key()).key();
                String refusal = "--set " + Phrases.quote(assignment.text()) + " would have no effect, because ";
                if (key.equals("folder")) {
                    throw new InputException(refusal + "the files go where --out says. Use that.");
                }
                ModelFile file = FILE_OF_SETTING.get(key);
                boolean reachesTheOther = assignment.isForEveryNode() && file == ModelFile.REPORT;
                if (file != null && files.contains(file) && !reachesTheOther) {
                    throw new InputException(refusal + "another --set gives " + file.fileName()
                            + " a node of its own. Address both settings to " + file.fileName() + ".");
                }
            }
        }
        writer.set(
                "skippedFiles",
                Stream.concat(
                                Arrays.stream((String[]) writer.get("skippedFiles")),
                                files.stream().map(ModelFile::fileName))
                        .distinct()
                        .toList());
    }

    private Node write(WorkflowBuilder builder, Outlet table, ModelFile file, int column) {
        return spare(builder.write(table, Stages.DATA, file.fileName(), new Place(column, spares.size())), file);
    }

    private Node spare(Node node, ModelFile file) {
        spares.put(node, List.of(file));
        return node;
    }

    private static Stream<String> order(String name) {
        return Arrays.stream(ORDERS.getProperty(name, "").split(" ", -1)).filter(word -> !word.isEmpty());
    }

    private static Properties load() {
        try (InputStream in =
                Objects.requireNonNull(ReleasedNodes.class.getResourceAsStream("released-numbers.properties"))) {
            Properties orders = new Properties();
            orders.load(in);
            return orders;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
