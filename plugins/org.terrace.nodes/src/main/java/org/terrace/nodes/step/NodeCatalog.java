package org.terrace.nodes.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.knime.node.DefaultNodeFactory;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.Names;
import org.terrace.nodes.dialog.Setting;

/** Terrace's nodes, as the plugin.xml that registers them with KNIME lists them. */
public final class NodeCatalog {
    private static final Pattern NODE = Pattern.compile(
            "<node\\s+category-path=\"/terrace/(\\w+)\"[^>]*?factory-class=\"([\\w.]+)Factory\"(\\s+deprecated=\"true\")?");
    private static final List<NodeType> TYPES = load();

    /**
     * A kind of node.
     *
     * @param factory the class name under which workflows store it
     * @param isDeprecated whether it is only there for the workflows that have it
     */
    public record NodeType(String category, String factory, Step<?> step, boolean isDeprecated) {
        public String name() {
            return step.info().name();
        }

        /** Returns "UnitLookup" for UnitLookupFactory. */
        public String stem() {
            return factory.substring(factory.lastIndexOf('.') + 1, factory.length() - "Factory".length());
        }
    }

    private NodeCatalog() {}

    /** Returns the nodes that a user can add. */
    public static List<NodeType> current() {
        return TYPES.stream().filter(type -> !type.isDeprecated()).toList();
    }

    /** Returns the deprecated nodes too. */
    public static List<NodeType> all() {
        return TYPES;
    }

    public static NodeType of(Class<? extends DefaultNodeFactory> factory) {
        return byFactory(factory.getName()).orElseThrow();
    }

    public static Optional<NodeType> byFactory(String factory) {
        return TYPES.stream().filter(type -> type.factory().equals(factory)).findFirst();
    }

    /** Finds the node whose name a user has typed. */
    public static NodeType byTypedName(String name) {
        return current().stream()
                .filter(type -> Names.simplify(type.name()).equals(Names.simplify(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no node " + Phrases.quote(name) + ". 'terrace nodes' lists them."));
    }

    private static List<NodeType> load() {
        try (InputStream xml = Objects.requireNonNull(Step.class.getResourceAsStream("/plugin.xml"))) {
            List<NodeType> types = new ArrayList<>();
            for (Matcher node = NODE.matcher(new String(xml.readAllBytes(), StandardCharsets.UTF_8)); node.find(); ) {
                Step<?> step = (Step<?>) Setting.instantiate(Class.forName(node.group(2) + "Step"));
                types.add(new NodeType(node.group(1), node.group(2) + "Factory", step, node.group(3) != null));
            }
            return List.copyOf(types);
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("Cannot list the nodes", e);
        }
    }
}
