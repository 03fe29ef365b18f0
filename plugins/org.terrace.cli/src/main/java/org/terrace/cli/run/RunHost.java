package org.terrace.cli.run;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.WorkflowArchive;
import org.terrace.formats.files.Content;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Pages;
import org.terrace.nodes.dialog.Names;
import org.terrace.nodes.step.Host;
import org.terrace.nodes.step.NodeTrace;

/** The command has no screen, so a view or an image is either a file or nothing. */
record RunHost(Node node, NodeTrace self, Consumer<String> warnings, Run run) implements Host {
    @Override
    public void showView(Supplier<Element> content) {
        if (run.writesViews()) {
            byte[] page = Pages.standalone(node.title(), content.get()).getBytes(StandardCharsets.UTF_8);
            run.workspace()
                    .write(
                            "data/view-" + node.id() + "-" + Names.simplify(node.name()) + ".html",
                            out -> out.write(page));
        }
    }

    @Override
    public void showImage(Supplier<byte[]> png) {
        if (!run.writesViews() && node.text("file").isBlank()) {
            warnings.accept(
                    "Only KNIME shows the image port. For a file, add --set '#" + node.id() + ".file=data/map.png'.");
        }
    }

    @Override
    public Optional<Content> workflowArchive() {
        return Optional.ofNullable(run.name()).map(name -> WorkflowArchive.of(name, run.workflow()));
    }

    @Override
    public Optional<NodeTrace> trace() {
        return Optional.of(self);
    }
}
