package org.terrace.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.Port;

/** Reads the files of a KNIME workflow. */
public final class WorkflowReader {
    /** The file that makes a folder a workflow. */
    public static final String MAIN_FILE = "workflow.knime";

    private static final int LARGEST_FILE = 64 << 20;
    private static final int MOST_NODES = 2000;

    /** Opens a file of the workflow by its path within it. */
    @FunctionalInterface
    public interface Source {
        InputStream open(String path) throws IOException;
    }

    private final Source source;
    private final String place;

    private WorkflowReader(Source source, String place) {
        this.source = source;
        this.place = place;
    }

    /** Reads a workflow. {@code place} names it in errors. */
    public static Workflow read(Source source, String place) {
        return new WorkflowReader(source, place).read();
    }

    /** Reads a workflow's folder. */
    public static Workflow read(Path folder, String place) {
        return read(path -> Files.newInputStream(folder.resolve(path)), place);
    }

    private Workflow read() {
        Config main = config(MAIN_FILE);
        List<Config> entries = main.groups("nodes");
        if (entries.isEmpty() || entries.size() > MOST_NODES) {
            throw new InputException(place + " has " + Phrases.count(entries.size(), "node")
                    + ". The command runs workflows of 1 to " + Phrases.count(MOST_NODES, "node") + ".");
        }
        Map<Integer, Node> nodes = new LinkedHashMap<>();
        List<String> foreign = new ArrayList<>();
        for (Config entry : entries) {
            Optional<Node> node = node(entry, foreign);
            if (node.isPresent() && nodes.put(node.get().id(), node.get()) != null) {
                throw main.damaged("two nodes have the number " + node.get().id());
            }
        }
        if (!foreign.isEmpty()) {
            throw new InputException(place + " holds " + Phrases.examples(foreign, 20)
                    + ", which the command cannot run: it runs only Terrace's"
                    + " nodes, without components or flow variables. Run this workflow in KNIME.");
        }
        List<Connection> connections = main.groups("connections").stream()
                .map(entry -> connection(entry, nodes))
                .toList();
        if (connections.stream()
                        .map(c -> List.of(c.target(), c.targetPort()))
                        .distinct()
                        .count()
                < connections.size()) {
            throw main.damaged("two connections end at one port");
        }
        return new Workflow(
                List.copyOf(nodes.values()),
                connections,
                main.groups("annotations").stream().map(WorkflowReader::note).toList());
    }

    private Optional<Node> node(Config entry, List<String> foreign) {
        String file = entry.text("node_settings_file");
        int id = entry.integer("id");
        if (!file.matches("[^/\\\\:\\p{Cntrl}]+/[\\w.]+") || file.startsWith("../")) {
            throw entry.damaged(Phrases.quote(file) + " is not a node's file within the workflow");
        }
        if (!entry.find("node_type").orElse("NativeNode").equals("NativeNode")) {
            foreign.add(file.substring(0, file.indexOf('/')));
            return Optional.empty();
        }
        Config stored = config(file);
        String title = stored.find("node-name").orElse(stored.text("factory")) + " (#" + id + ")";
        Optional<NodeCatalog.NodeType> type = NodeCatalog.byFactory(stored.text("factory"));
        if (type.isEmpty() || stored.hasValueAnywhere("used_variable")) {
            foreign.add(type.isEmpty() ? title : "a flow variable on " + title);
            return Optional.empty();
        }
        Optional<Config> bounds = entry.child("ui_settings").flatMap(ui -> ui.child("extrainfo.node.bounds"));
        Node node = Node.of(
                id,
                type.get(),
                stored.child("nodeAnnotation")
                        .flatMap(note -> note.find("text"))
                        .orElse(""),
                bounds.map(b -> b.integer("0")).orElse(0),
                bounds.map(b -> b.integer("1")).orElse(0));
        Config model = stored.child("model").orElseGet(Config::new);
        model.loadInto(node.step().parameters());
        List<String> unknown = StoredSettings.unknownKeys(model, node.step().parameters());
        if (!unknown.isEmpty()) {
            throw new InputException(title + " in " + place + " has settings that this Terrace does not know: "
                    + Phrases.examples(unknown) + ". Run it with the version that saved it.");
        }

        return Optional.of(node);
    }

    private static Connection connection(Config entry, Map<Integer, Node> nodes) {
        Config ui = entry.child("ui_settings").orElseGet(Config::new);
        List<Integer> bends = ui.items().keySet().stream()
                .map(ui::child)
                .flatMap(Optional::stream)
                .flatMap(point -> Stream.of(point.integer("0"), point.integer("1")))
                .toList();
        // In the file, port 0 is the flow variable port and tables count from 1.
        Connection c = new Connection(
                entry.integer("sourceID"),
                entry.integer("sourcePort") - 1,
                entry.integer("destID"),
                entry.integer("destPort") - 1,
                bends);
        Node source = nodes.get(c.source());
        Node target = nodes.get(c.target());
        if (source == null
                || target == null
                || !hasPort(source.info().outputs(), c.sourcePort())
                || !(hasPort(target.info().inputs(), c.targetPort()) || isAddedInput(target, c.targetPort()))
                || c.carriesTable() == (c.targetPort() == Connection.ORDER_ONLY)) {
            throw entry.damaged("the connection from node " + c.source() + " to node " + c.target()
                    + " does not join two matching ports");
        }
        return c;
    }

    private static boolean isAddedInput(Node node, int port) {
        return node.info().hasRepeatableInput() && port >= 0 && port < MOST_NODES;
    }

    private static boolean hasPort(List<Port> ports, int port) {
        return port >= Connection.ORDER_ONLY && port < ports.size();
    }

    private static Note note(Config entry) {
        return new Note(
                entry.text("text"),
                entry.find("borderColor").isPresent() ? entry.integer("borderColor") : 0,
                entry.integer("x-coordinate"),
                entry.integer("y-coordinate"),
                entry.integer("width"),
                entry.integer("height"));
    }

    private Config config(String file) {
        String name = file + " in " + place;
        try (InputStream in = source.open(file)) {
            byte[] xml = in.readNBytes(LARGEST_FILE + 1);
            if (xml.length > LARGEST_FILE) {
                throw new Config(name).damaged("it is larger than " + (LARGEST_FILE >> 20) + " MB");
            }
            return ConfigXml.read(xml, name);
        } catch (IOException | InvalidPathException e) {
            throw new InputException(
                    "Cannot read " + name + ". Give a workflow's whole folder, or a .knwf file that KNIME exported.",
                    e);
        }
    }
}
