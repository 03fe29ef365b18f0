package org.terrace.graphics.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Html;

/** The nodes that led to a report, and the files that they read. */
public record RunRecord(String version, List<NodeRun> nodes, List<Checksum> files) {
    /**
     * One node.
     *
     * @param inputs each connected input with the node that feeds it
     * @param settings by key; empty for a node that is not Terrace's
     */
    public record NodeRun(
            String title, String label, List<String> inputs, Map<String, String> settings, List<String> warnings) {}

    /** An input file, with its size and SHA-256 in words. */
    public record Checksum(String path, String bytes, String sha256) {}

    /** Returns each distinct warning with the nodes that gave it. */
    Map<String, List<String>> warnings() {
        Map<String, List<String>> warnings = new LinkedHashMap<>();
        nodes.forEach(node -> node.warnings()
                .forEach(warning -> warnings.computeIfAbsent(warning, text -> new ArrayList<>())
                        .add(node.title())));
        return warnings;
    }

    List<Element> describeWarnings() {
        return warnings().isEmpty()
                ? List.of(Element.of("p", "No node that leads to this report gave a warning."))
                : warnings().entrySet().stream()
                        .map(warning -> Element.of("p.warning")
                                .add(Element.of("b", String.join(", ", warning.getValue()) + ": "))
                                .text(warning.getKey()))
                        .toList();
    }

    List<Element> describe() {
        List<Element> elements = new ArrayList<>();
        elements.add(
                Element.of("p", "Terrace " + version + " gives the same results from the same files and settings."));
        elements.add(Element.of("h3", "Input files"));
        if (files.isEmpty()) {
            elements.add(Element.of("p", "No Terrace node read a file."));
        }
        files.forEach(file -> elements.add(Element.of("p.file", file.path() + " (" + file.bytes() + ") ")
                .add(Element.of("code", "SHA-256 " + file.sha256()))));
        List<String> seeds = nodes.stream()
                .filter(node -> node.settings().containsKey("seed"))
                .map(node -> node.title() + ": " + node.settings().get("seed"))
                .toList();
        elements.add(Element.of("h3", "Seeds"));
        elements.add(Element.of("p", seeds.isEmpty() ? "No node has a seed." : String.join("; ", seeds) + "."));
        elements.add(Element.of("h3", "Settings"));
        elements.add(
                Html.note(
                        "Keys and values are as --set takes them. Settings that do not apply, and those that are empty as they are by default, are left out."));
        elements.add(Element.of("div.nodes")
                .add(nodes.stream().map(RunRecord::describe).toList()));
        return elements;
    }

    private static Element describe(NodeRun node) {
        Element settings = Element.of("dl");
        node.settings()
                .forEach((key, value) ->
                        settings.add(Element.of("dt", key), Element.of("dd", value.isEmpty() ? "''" : value)));
        return Element.of("div.node")
                .add(Element.of("b", node.title()))
                .text(" " + node.label())
                .add(Html.note(String.join(", ", node.inputs())), settings);
    }
}
