package org.terrace.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.workflow.Node;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Port;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "nodes", description = "Lists the nodes with their ports and settings.")
final class NodesCommand extends Console {
    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description = "Shows only this node, with the help of each setting.")
    private @Nullable String name;

    @Override
    public void run() {
        if (name != null) {
            describe(NodeCatalog.byTypedName(name), true);
        } else {
            NodeCatalog.current().forEach(type -> describe(type, false));
        }
    }

    private void describe(NodeCatalog.NodeType type, boolean withHelp) {
        Node node = Node.alone(type);
        NodeInfo info = node.info();
        out().println(info.name() + " [" + type.category() + "]");
        out().println("  "
                + (withHelp
                        ? plain(info.help().replace("</p>", "</p>\0"))
                                .replace("\0", "\n ")
                                .strip()
                        : info.summary()));
        out().println("  in: " + ports(info.inputs()) + "; out: " + ports(info.outputs()));
        for (Setting setting : node.settings()) {
            String assignment = setting.key() + "=" + SettingFormat.format(node.get(setting.key()));
            out().printf("    %-34s %s (%s)%n", assignment, setting.title(), SettingText.describeType(setting));
            if (withHelp) {
                out().println("        " + plain(setting.description()));
            }
        }
        out().println();
    }

    private static String ports(List<Port> ports) {
        return ports.isEmpty()
                ? "none"
                : ports.stream()
                        .map(port -> port.name()
                                + (port.isRepeatable() ? " (any number)" : port.isOptional() ? " (optional)" : ""))
                        .collect(Collectors.joining(", "));
    }

    private static String plain(String xhtml) {
        return xhtml.replaceAll("<[^>]*>", "")
                .replaceAll("\\s+", " ")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }
}
