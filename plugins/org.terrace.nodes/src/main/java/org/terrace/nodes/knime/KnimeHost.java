package org.terrace.nodes.knime;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultView;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.files.Content;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Pages;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.Host;
import org.terrace.nodes.step.NodeTrace;
import org.terrace.nodes.step.Output;

/** Keeps a step's view and image for KNIME, and tells the step what leads to it. */
final class KnimeHost implements Host {
    /** A cell stays below the 65,535 bytes that Java's modified UTF-8 allows a string. */
    private static final int CHARACTERS_IN_A_CELL = 16_000;

    private static final String COLUMN = "html";

    private final BoundStep<?> step;
    private final DefaultModel.ExecuteOutput out;
    private final List<String> warnings;
    private final Runnable checkCancelled;
    private @Nullable Supplier<Element> view;

    /** Takes the list to which the running step's warnings are added. */
    KnimeHost(BoundStep<?> step, DefaultModel.ExecuteOutput out, List<String> warnings, Runnable checkCancelled) {
        this.warnings = warnings;
        this.checkCancelled = checkCancelled;
        this.step = step;
        this.out = out;
    }

    @Override
    public void showView(Supplier<Element> content) {
        view = content;
    }

    @Override
    public void showImage(Supplier<byte[]> png) {
        out.setOutData(
                step.step().info().outputs().size(), new ImagePortObject(new PNGImageContent(png.get()), imageSpec()));
    }

    @Override
    public Optional<NodeTrace> trace() {
        return Optional.of(
                new KnimeTrace(checkCancelled).of(NodeContext.getContext().getNodeContainer(), warnings));
    }

    @Override
    public Optional<Content> workflowArchive() {
        return Optional.of(KnimeExport.of(NodeContext.getContext().getWorkflowManager()));
    }

    static ImagePortObjectSpec imageSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    /** The page is given as text, since KNIME cannot serve a file from inside a jar. */
    static DefaultView viewOf(String description, DefaultView.RequireViewParameters view) {
        Page.StringSupplier page = Pages::knimeView;
        return view.withoutParameters()
                .description(description)
                .page(source -> source.fromString(page).relativePath("index.html"))
                .initialData(data -> data.data(input -> storedView()));
    }

    /** Stores the view's content as an internal table, which KNIME saves with the workflow. */
    void storeView(KnimeOutput writer) throws CanceledExecutionException {
        if (view != null) {
            int[] html = view.get().toString().codePoints().toArray();
            List<String> cells = IntStream.iterate(0, from -> from < html.length, from -> from + CHARACTERS_IN_A_CELL)
                    .mapToObj(from -> new String(html, from, Math.min(CHARACTERS_IN_A_CELL, html.length - from)))
                    .toList();
            out.setInternalData(
                    writer.write(Output.of(Table.of(TextColumn.of(COLUMN, cells))), new BufferedDataTable[0]));
        }
    }

    /** Asks the node itself. KNIME's ViewInput asks its factory, which a node shares with its copies. */
    private static String storedView() {
        NativeNodeContainer node =
                (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        PortObject[] stored = ((PortObjectHolder) node.getNodeModel()).getInternalPortObjects();
        if (stored == null || stored.length == 0) {
            return Html.note("Reset and execute the node to see its view.").toString();
        }
        Column cells = new KnimeInput((BufferedDataTable) stored[0], () -> {})
                .read(List.of(COLUMN))
                .column(COLUMN);
        return IntStream.range(0, cells.size()).mapToObj(cells::text).collect(Collectors.joining());
    }
}
