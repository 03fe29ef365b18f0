package org.terrace.cli.workflow;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.Version;

/** Writes the files of a KNIME workflow, with every node configured and not yet run. */
public final class WorkflowWriter {
    private static final String KNIME_VERSION = "5.8.0";
    private static final String FILE_FORMAT = "5.1.0";
    private static final int ANNOTATION_FORMAT = 20_230_412;
    private static final int WHITE = 0xFFFFFF;

    private WorkflowWriter() {}

    /** Returns each file's bytes by its path within the workflow's folder. */
    public static Map<String, byte[]> files(Workflow workflow) {
        Config main = new Config()
                .put("created_by", KNIME_VERSION)
                .put("created_by_nightly", false)
                .put("version", FILE_FORMAT)
                .put("name", (String) null)
                .put("state", "CONFIGURED");
        main.add("workflow_credentials");
        Config notes = main.add("annotations");
        for (Note note : workflow.notes()) {
            annotation(notes.add("annotation_" + notes.items().size()), note, "text/html", "LEFT", 3);
        }
        Map<String, byte[]> files = new TreeMap<>();
        Config nodes = main.add("nodes");
        for (Node node : workflow.nodes()) {
            // Accents in a folder's name fail where the locale is plain ASCII.
            String file =
                    java.text.Normalizer.normalize(node.title(), java.text.Normalizer.Form.NFD)
                                    .replaceAll("\\p{M}", "") + "/settings.xml";
            nodes.add("node_" + node.id())
                    .put("id", node.id())
                    .put("node_settings_file", file)
                    .put("node_is_meta", false)
                    .put("node_type", "NativeNode")
                    .put("ui_classname", "org.knime.core.node.workflow.NodeUIInformation")
                    .add("ui_settings")
                    .putArray("extrainfo.node.bounds", integers(List.of(node.x(), node.y(), -1, -1)));
            files.put(file, ConfigXml.write("settings.xml", settings(node, workflow.inputsOf(node))));
        }
        Config connections = main.add("connections");
        for (Connection connection : workflow.connections()) {
            connection(connections.add("connection_" + connections.items().size()), connection);
        }
        files.put(WorkflowReader.MAIN_FILE, ConfigXml.write(WorkflowReader.MAIN_FILE, main));
        return files;
    }

    private static Config settings(Node node, List<Connection> inputs) {
        Config config = new Config().put("node_file", "settings.xml");
        config.add("flow_stack");
        config.add("internal_node_subsettings").put("memory_policy", "CacheSmallInMemory");
        StoredSettings.save(node.step().parameters(), config.add("model"));
        annotation(config.add("nodeAnnotation"), new Note(node.label(), WHITE, 0, 0, 0, 0), "text/plain", "CENTER", 0);
        config.put("customDescription", (String) null)
                .put("state", "CONFIGURED")
                .put("factory", node.type().factory())
                .put("node-name", node.name())
                .put("node-bundle-name", "Terrace")
                .put("node-bundle-symbolic-name", "org.terrace.nodes")
                .put("node-bundle-vendor", "Terrace")
                .put("node-bundle-version", Version.NUMBER)
                .put("node-feature-name", "Terrace")
                .put("node-feature-symbolic-name", "org.terrace.feature.feature.group")
                .put("node-feature-vendor", "Terrace")
                .put("node-feature-version", Version.NUMBER);
        config.add("factory_settings");
        if (node.info().hasRepeatableInput()) {
            addedInputs(config.add("node_creation_config"), node.info().inputs(), inputs);
        }
        config.put("name", node.name())
                .put("hasContent", false)
                .put("isInactive", false)
                .add("ports");
        config.add("filestores").put("file_store_location", (String) null).put("file_store_id", (String) null);
        return config;
    }

    /** Lists the repeats of a node's last input, up to the last that is connected. */
    private static void addedInputs(Config config, List<Port> ports, List<Connection> inputs) {
        int first = ports.size() - 1;
        int last = inputs.stream().mapToInt(Connection::targetPort).max().orElse(0);
        Config group = config.add(ports.get(first).inputId());
        for (int port = first; port <= last; port++) {
            group.add("port_" + (port - first)).put("object_class", "org.knime.core.node.BufferedDataTable");
        }
    }

    private static void connection(Config config, Connection connection) {
        config.put("sourceID", connection.source())
                .put("destID", connection.target())
                .put("sourcePort", connection.sourcePort() + 1)
                .put("destPort", connection.targetPort() + 1);
        int bends = connection.bends().size() / 2;
        if (bends > 0) {
            Config ui = config.put("ui_classname", "org.knime.core.node.workflow.ConnectionUIInformation")
                    .add("ui_settings")
                    .put("extrainfo.conn.bendpoints_size", bends);
            for (int i = 0; i < bends; i++) {
                ui.putArray(
                        "extrainfo.conn.bendpoints_" + i,
                        integers(connection.bends().subList(2 * i, 2 * i + 2)));
            }
        }
    }

    private static void annotation(Config config, Note note, String contentType, String alignment, int border) {
        config.put("text", note.html())
                .put("contentType", contentType)
                .put("bgcolor", WHITE)
                .put("x-coordinate", note.x())
                .put("y-coordinate", note.y())
                .put("width", note.width())
                .put("height", note.height())
                .put("alignment", alignment)
                .put("borderSize", border)
                .put("borderColor", note.colour())
                .put("defFontSize", -1)
                .put("annotation-version", ANNOTATION_FORMAT)
                .add("styles");
    }

    private static List<Config.Entry> integers(List<Integer> values) {
        return values.stream()
                .map(value -> new Config.Entry("xint", value.toString()))
                .toList();
    }
}
