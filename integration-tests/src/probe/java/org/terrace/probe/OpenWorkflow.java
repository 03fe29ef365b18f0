package org.terrace.probe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** The one workflow that is open, and what a user can do to it. Ports count from 1, as KNIME's data ports do. */
final class OpenWorkflow {
    private @Nullable WorkflowManager manager;

    /** Returns what KNIME has to say about loading, which is nothing if all is well. */
    String open(Path folder) throws Exception {
        close();
        WorkflowLoadResult result = WorkflowManager.loadProject(
                folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        manager = result.getWorkflowManager();
        return result.getType() == LoadResultEntryType.Ok ? "" : result.getFilteredError("", LoadResultEntryType.Ok);
    }

    void create(Path folder) {
        close();
        manager = WorkflowManager.ROOT.createAndAddProject("test", new WorkflowCreationHelper(context(folder)));
    }

    void close() {
        if (manager != null) {
            WorkflowManager.ROOT.removeProject(manager.getID());
            manager = null;
        }
    }

    List<NativeNodeContainer> nodes() {
        return manager().getNodeContainers().stream()
                .filter(NativeNodeContainer.class::isInstance)
                .map(NativeNodeContainer.class::cast)
                .toList();
    }

    NativeNodeContainer node(String number) {
        return (NativeNodeContainer) manager().getNodeContainer(id(number));
    }

    int add(String factory) throws Exception {
        return manager()
                .createAndAddNode(NodeFactoryProvider.getInstance()
                        .getNodeFactory(factory)
                        .orElseThrow())
                .getIndex();
    }

    /** Copies a node and pastes it unconnected. */
    int copy(String node) {
        return manager()
                .copyFromAndPasteHere(
                        manager(),
                        WorkflowCopyContent.builder().setNodeIDs(id(node)).build())
                .getNodeIDs()[0]
                .getIndex();
    }

    void reset(String node) {
        manager().resetAndConfigureNode(id(node));
    }

    void connect(String source, int sourcePort, String target, int targetPort) {
        manager().addConnection(id(source), sourcePort, id(target), targetPort);
    }

    /** Moves nodes into a new component or metanode, and returns its number. */
    int collapse(boolean asComponent, String[] nodes) {
        NodeID collapsed = manager()
                .collapseIntoMetaNode(
                        Arrays.stream(nodes).map(this::id).toArray(NodeID[]::new), new WorkflowAnnotationID[0], "Part")
                .getCollapsedMetanodeID();
        if (asComponent) {
            manager().convertMetaNodeToSubNode(collapsed);
        }
        return collapsed.getIndex();
    }

    /** Adds a table input to the node's one group that can grow, as the + on its icon does. */
    void addInput(String number) {
        ModifiableNodeCreationConfiguration ports =
                node(number).getNode().getCopyOfCreationConfig().orElseThrow();
        ports.getPortConfig()
                .orElseThrow()
                .getExtendablePorts()
                .values()
                .forEach(group -> group.addPort(BufferedDataTable.TYPE));
        manager().replaceNode(id(number), ports);
    }

    /** Presses OK in a dialog that holds these data. */
    String apply(String number, String data) {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        NodeWrapper node = NodeWrapper.of(node(number));
        try {
            return services.callApplyDataService(node, data);
        } finally {
            services.deactivateDataServices(node);
        }
    }

    /** Changes a setting, which keeps its stored type. */
    void set(String node, String key, String[] values) throws InvalidSettingsException {
        NodeSettings settings = node(node).getNodeSettings();
        NodeSettings model = settings.getNodeSettings("model");
        switch (model.getEntry(key).getType()) {
            case xint -> model.addInt(key, Integer.parseInt(values[0]));
            case xlong -> model.addLong(key, Long.parseLong(values[0]));
            case xdouble -> model.addDouble(key, Double.parseDouble(values[0]));
            case xboolean -> model.addBoolean(key, Boolean.parseBoolean(values[0]));
            case config -> model.addStringArray(key, values);
            default -> model.addString(key, values[0]);
        }
        manager().loadNodeSettings(id(node), settings);
    }

    /** Lets a new workflow variable control a setting. */
    void bind(String node, String key, String variable, int value) throws InvalidSettingsException {
        manager().addWorkflowVariables(false, new FlowVariable(variable, value));
        NodeSettings settings = node(node).getNodeSettings();
        NodeSettingsWO variables = settings.addNodeSettings("variables");
        variables.addString("version", "V_2019_09_13");
        NodeSettingsWO binding = variables.addNodeSettings("tree").addNodeSettings(key);
        binding.addString("used_variable", variable);
        binding.addString("exposed_variable", null);
        manager().loadNodeSettings(id(node), settings);
    }

    void execute() {
        manager().executeAllAndWaitUntilDone();
    }

    /** Starts a node, and cancels it once its progress passes a share. */
    void startAndCancel(String number, double share) throws InterruptedException {
        NodeContainer node = node(number);
        manager().executeUpToHere(node.getID());
        while (node.getNodeContainerState().isExecutionInProgress()) {
            Double progress = node.getProgressMonitor().getProgress();
            if (progress != null && progress > share) {
                manager().cancelExecution(node);
                break;
            }
            Thread.sleep(1);
        }
        manager().waitWhileInExecution(1, TimeUnit.MINUTES);
    }

    void save() throws Exception {
        manager()
                .save(
                        manager()
                                .getContextV2()
                                .getExecutorInfo()
                                .getLocalWorkflowPath()
                                .toFile(),
                        new ExecutionMonitor(),
                        true);
    }

    private NodeID id(String number) {
        return manager().getID().createChild(Integer.parseInt(number));
    }

    private WorkflowManager manager() {
        return Objects.requireNonNull(manager, "No workflow is open");
    }

    private static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(
                        executor -> executor.withCurrentUserAsUserId().withLocalWorkflowPath(folder))
                .withLocalLocation()
                .build();
    }
}
