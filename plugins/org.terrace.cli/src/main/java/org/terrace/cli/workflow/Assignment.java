package org.terrace.cli.workflow;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.Names;

/**
 * One {@code --set}.
 *
 * @param address a node's name, its label or "#7"; "*" for every node that has the key; or empty if none was written
 * @param text all of it, as it was typed
 */
public record Assignment(String address, String key, String value, String text) {
    /** The address of every node that has the key. */
    public static final String EVERY_NODE = "*";

    /** By its present label, what a node was labelled in version 0.1.0 of the methods that then refitted. */
    private static final Map<String, String> FORMER_LABELS =
            Map.of("Price from the surface", "Refit with the territories");

    public static Assignment parse(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new InputException("--set " + Phrases.quote(text)
                    + " has no value. Write it in the form Node.key=value, such as 'MVAC.territories=20'.");
        }
        int dot = text.lastIndexOf('.', equals);
        return new Assignment(
                text.substring(0, Math.max(dot, 0)).strip(),
                text.substring(dot + 1, equals).strip(),
                text.substring(equals + 1),
                text);
    }

    public static List<Assignment> parseAll(List<String> texts) {
        return texts.stream().map(Assignment::parse).toList();
    }

    /** A key alone means what it does after a star. */
    public boolean isForEveryNode() {
        return address.isEmpty() || address.equals(EVERY_NODE);
    }

    public boolean names(Node node) {
        if (isForEveryNode()) {
            return node.findSetting(key).isPresent();
        }
        if (address.startsWith("#")) {
            return address.equals("#" + node.id());
        }
        String wanted = Names.simplify(address);
        return !wanted.isEmpty()
                && Stream.of(node.name(), node.title(), node.label(), FORMER_LABELS.getOrDefault(node.label(), ""))
                        .map(Names::simplify)
                        .anyMatch(wanted::equals);
    }

    /** Sets the value, if this names the node. It is for a reader, whose file decides what else the workflow has. */
    public void applyIfItNames(Node node) {
        if (names(node)) {
            node.set(key, value);
        }
    }
}
