package org.terrace.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.eclipse.core.runtime.Platform;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What KNIME's user interface would show, as maps and lists. */
final class Reports {
    private Reports() {}

    /** Returns the name of each category by its path. */
    static Map<String, String> categories() {
        Map<String, String> names = new TreeMap<>();
        NodeSpecCollectionProvider.getInstance()
                .getCategoryExtensions()
                .forEach((path, category) -> names.put(path, category.getName()));
        return names;
    }

    static NodeSpec spec(String factoryClass) {
        return Objects.requireNonNull(
                NodeSpecCollectionProvider.getInstance().getNodes().get(factoryClass), factoryClass);
    }

    static Map<String, Object> registration(String factoryClass) throws Exception {
        NodeSpec spec = spec(factoryClass);
        NodeFactory<?> factory =
                NodeFactoryProvider.getInstance().getNodeFactory(factoryClass).orElseThrow();
        StringWriter description = new StringWriter();
        TransformerFactory.newInstance()
                .newTransformer()
                .transform(new DOMSource(factory.getXMLDescription()), new StreamResult(description));
        try (InputStream icon = spec.icon().openStream()) {
            return Map.of(
                    "name",
                    spec.metadata().nodeName(),
                    "category",
                    spec.metadata().categoryPath(),
                    "description",
                    description.toString(),
                    "icon",
                    icon.readAllBytes());
        }
    }

    /** Returns the bundle from which another gets a class file. Equinox starts the host of a URL with a bundle's id. */
    static String supplierOfClass(String name, String path) {
        Bundle bundle = Platform.getBundle(name);
        long id = Long.parseLong(bundle.getResource(path).getHost().replaceFirst("\\..*", ""));
        return FrameworkUtil.getBundle(NodeFactory.class)
                .getBundleContext()
                .getBundle(id)
                .getSymbolicName();
    }

    static Map<String, Object> status(NativeNodeContainer node) {
        List<Object> inputs = new ArrayList<>();
        for (ConnectionContainer connection : node.getParent().getIncomingConnectionsFor(node.getID())) {
            if (connection.getDestPort() > 0) {
                inputs.add(Map.of(
                        "port",
                        connection.getDestPort(),
                        "source",
                        connection.getSource().getIndex(),
                        "sourcePort",
                        connection.getSourcePort()));
            }
        }
        List<Object> outputs = new ArrayList<>();
        for (int port = 1; port < node.getNrOutPorts(); port++) {
            outputs.add(
                    node.getOutPort(port).getPortObjectSpec() instanceof DataTableSpec spec ? columns(spec) : Map.of());
        }
        return Map.of(
                "id",
                node.getID().getIndex(),
                "factory",
                node.getNode().getFactory().getClass().getName(),
                "state",
                node.getNodeContainerState().toString(),
                "severity",
                node.getNodeMessage().getMessageType(),
                "message",
                node.getNodeMessage().getMessage(),
                "inputs",
                inputs,
                "outputs",
                outputs);
    }

    static JsonNode dialog(NativeNodeContainer node) throws IOException {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        try {
            return new ObjectMapper().readTree(services.callInitialDataService(NodeWrapper.of(node)));
        } finally {
            services.deactivateDataServices(NodeWrapper.of(node));
        }
    }

    /** Returns the page that KNIME serves for a node's view, and the data that it gives to that page. */
    static Map<String, String> view(NativeNodeContainer node) throws IOException {
        NodeViewManager views = NodeViewManager.getInstance();
        NodeWrapper wrapper = NodeWrapper.of(node);
        String path = views.getPageResourceManager().getPagePath(wrapper);
        try (InputStream page = views.getPageResourceManager()
                .getPageResource(path)
                .orElseThrow()
                .getInputStream()) {
            return Map.of(
                    "page",
                    new String(page.readAllBytes(), StandardCharsets.UTF_8),
                    "initialData",
                    views.getDataServiceManager().callInitialDataService(wrapper));
        } finally {
            views.getDataServiceManager().deactivateDataServices(wrapper);
        }
    }

    static byte[] image(NativeNodeContainer node, int port) {
        return ((PNGImageValue) ((ImagePortObject) node.getOutPort(port).getPortObject()).toDataCell())
                .getImageContent()
                .getByteArray();
    }

    /** Returns each row by its key, and each cell with its class. */
    static Map<String, List<String>> rows(NativeNodeContainer node, int port) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        try (CloseableRowIterator all =
                ((BufferedDataTable) node.getOutPort(port).getPortObject()).iterator()) {
            all.forEachRemaining(row -> rows.put(
                    row.getKey().getString(),
                    row.stream().map(Reports::describe).toList()));
        }
        return rows;
    }

    /** Returns the simple name of each column's cell class. */
    private static Map<String, String> columns(DataTableSpec spec) {
        Map<String, String> columns = new LinkedHashMap<>();
        spec.forEach(column ->
                columns.put(column.getName(), column.getType().getCellClass().getSimpleName()));
        return columns;
    }

    private static String describe(DataCell cell) {
        return cell.getClass().getSimpleName() + " " + cell;
    }
}
