package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.Step;

/** A node that the shipped plugin.xml registers. */
record ShippedNode(String category, String factory) {
    static List<ShippedNode> all() {
        List<ShippedNode> nodes = UpdateSite.elements(UpdateSite.BUNDLE.get("plugin.xml"), "node").stream()
                .map(node -> new ShippedNode(node.getAttribute("category-path"), node.getAttribute("factory-class")))
                .toList();
        assertThat(nodes).isNotEmpty();
        return nodes;
    }

    static ShippedNode named(String name) {
        return all().stream()
                .filter(node ->
                        node.factory().equals(NodeCatalog.byTypedName(name).factory()))
                .findFirst()
                .orElseThrow();
    }

    static Step<?> stepOf(String factory) {
        return NodeCatalog.byFactory(factory).orElseThrow().step();
    }

    Step<?> step() {
        return stepOf(factory);
    }

    String iconPath() {
        return factory.replace('.', '/').replaceFirst("\\w+$", "icon.png");
    }

    @Override
    public String toString() {
        return factory.replaceFirst(".*\\.", "");
    }
}
