package org.terrace.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.terrace.cli.run.Run;
import org.terrace.cli.run.RunFiles;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Overrides;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.ReaderColumns;
import org.terrace.cli.workflow.TariffFile;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Schema;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.data.boundary.BoundaryReaderFactory;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "node", description = "Runs one node on files, and writes a CSV for each of its outputs.")
final class NodeCommand extends Console {
    private static final Pattern MAP_FILE = Pattern.compile("(?i).*\\.(geojson|json|shp|zip)(\\.gz)?");
    private static final String UNCONNECTED = "-";

    @Parameters(paramLabel = "NAME", description = "The node, such as 'GLM Learner' or glm-learner.")
    private String name = "";

    @Option(
            names = "--in",
            paramLabel = "FILE",
            arity = "1..*",
            description = "A table or map for each input, in order; - leaves an optional one out.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "key=value",
            arity = "1..*",
            description =
                    "A setting. Columns that are not set are guessed, as in the dialog. A file's name before the key, as in policies.csv.encoding=utf-8, means its reader.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--map-unit",
            paramLabel = "PROPERTY",
            description = "The property of unit codes in a map. Default: the feature id.")
    private String mapUnit = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out = Path.of("");

    @Option(names = "--views", description = "Also writes the view of each node that has one, as an HTML page.")
    private boolean views;

    @Override
    boolean writesViews() {
        return views;
    }

    /** Nodes are chained in one folder, each adding its columns to units.csv. */
    @Override
    boolean mayReplaceInputs() {
        return true;
    }

    @Override
    public void run() {
        WorkflowBuilder builder = new WorkflowBuilder();
        Node node = builder.add(NodeCatalog.byTypedName(name), "", Place.UNSEEN);
        Map<Integer, Node> readers = addReaders(builder, node);
        node.type().step().image().ifPresent(port -> node.set("file", fileOf(port, ".png")));
        // A key alone is the node's own, even where a reader has it too.
        List<Assignment> settings = Assignment.parseAll(assignments).stream()
                .map(given -> given.address().isEmpty()
                                && (given.names(node)
                                        || readers.values().stream().noneMatch(given::names))
                        ? new Assignment("#" + node.id(), given.key(), given.value(), given.text())
                        : given)
                .toList();
        Overrides overrides = new Overrides(builder.build(), settings);
        try (RunFiles files = new RunFiles(RunFiles.from(Path.of("")), RunFiles.into(out))) {
            Run run = new Run(hints(builder), files, null, views);
            Map<Integer, Header> headers = new HashMap<>();
            readers.forEach((port, reader) ->
                    headers.put(port, run.headerOf(reader.outputs().get(0))));
            node.step().guess(headers);
            Guesses.closeAll(node.step().parameters());
            overrides.requireEffect(run.hints()).forEach(this::warn);
            chooseTypes(node, readers, run);
            for (Outlet output : node.outputs()) {
                builder.write(output, "", fileOf(node.info().outputs().get(output.port()), ".csv"), Place.UNSEEN);
            }
            printFiles(execute(hints(builder), null, files, (ran, results) -> {}));
        }
    }

    private static OptionHints hints(WorkflowBuilder builder) {
        return new OptionHints(builder.build(), Map.of());
    }

    private static String fileOf(Port port, String ending) {
        return port.name().toLowerCase(Locale.ROOT).replace(' ', '_') + ending;
    }

    private Map<Integer, Node> addReaders(WorkflowBuilder builder, Node node) {
        int ports = node.info().inputs().size();
        if (inputs.size() > ports && !node.info().hasRepeatableInput()) {
            throw new InputException(node.name() + " has " + Phrases.count(ports, "input") + ", but --in names "
                    + Phrases.count(inputs.size(), "file") + ". See 'terrace nodes'.");
        }
        Map<Integer, Node> readers = new TreeMap<>();
        for (int port = 0; port < inputs.size(); port++) {
            String file = inputs.get(port);
            if (!file.equals(UNCONNECTED)) {
                String label = file.replaceFirst(".*[/\\\\]", "");
                Node reader = MAP_FILE.matcher(file).matches()
                        ? builder.add(BoundaryReaderFactory.class, label, Place.UNSEEN)
                                .set("unitProperty", mapUnit)
                        : builder.add(PortfolioReaderFactory.class, label, Place.UNSEEN);
                builder.connect(reader.set("file", file).outputs().get(0), node, port);
                readers.put(port, reader);
            }
        }
        return readers;
    }

    /** Has each table read as {@code build} and {@code score} would read it. Columns of policies that are not used pass as written. */
    private static void chooseTypes(Node node, Map<Integer, Node> readers, Run run) {
        List<ColumnUse> uses = ColumnUse.of(
                node.step().parameters(), run.workflow().situationOf(node).applying());
        List<Tariff> tariffs = new ArrayList<>();
        readers.forEach((port, reader) -> {
            if (node.info().input(port).kind() == PortKind.TARIFF
                    && reader.is(PortfolioReaderFactory.class)
                    && node.info().input(0).kind().holdsPolicies()) {
                tariffs.add(run.hints().blaming(node, () -> TariffFile.readBy(reader, run.workspace())));
            }
        });
        readers.forEach((port, reader) -> {
            if (reader.is(PortfolioReaderFactory.class)) {
                boolean holdsPolicies = node.info().input(port).kind().holdsPolicies();
                Schema header = ReaderColumns.header(reader, run.workspace());
                ReaderColumns columns = new ReaderColumns(reader)
                        .add(uses.stream()
                                .filter(use -> use.picker().port() == (holdsPolicies ? 0 : port)
                                        || (use.picker().offersEveryInput()
                                                && node.info().input(port).kind() == PortKind.UNITS))
                                .toList());
                if (holdsPolicies) {
                    tariffs.forEach(columns::add);
                    columns.addCellSums(header);
                    if (reader.text("otherColumns").equals("guess")) {
                        reader.set("otherColumns", "as_written");
                    }
                }
                columns.only(column -> header.find(column).isPresent()).apply();
            }
        });
    }
}
