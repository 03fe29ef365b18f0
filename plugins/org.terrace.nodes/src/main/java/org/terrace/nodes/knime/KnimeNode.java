package org.terrace.nodes.knime;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.nodes.dialog.KnimeColumns;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.Step;
import org.terrace.nodes.step.Workspace;

/** Describes a step to KNIME, and carries its tables, progress, cancelling, warnings and errors across. */
public final class KnimeNode {
    private static final double STEP_SHARE = 0.7;

    private KnimeNode() {}

    /** Returns the node for a step. Its icon is icon.png in its factory's package. */
    public static <P extends StoredParameters> DefaultNode of(Step<P> step) {
        NodeInfo info = step.info();
        DefaultNode node = DefaultNode.create()
                .name(info.name())
                .icon("icon.png")
                .shortDescription(escape(info.summary()))
                .fullDescription(info.help())
                .sinceVersion(5, 8, 0)
                .dynamicPorts(ports -> addPorts(step, ports))
                .model(model -> model.parametersClass(step.parametersClass())
                        .configure((in, out) -> configure(new BoundStep<P>(step, in.getParameters()), in, out))
                        .execute((in, out) -> execute(new BoundStep<P>(step, in.getParameters()), in, out)))
                .nodeType(typeOf(info.role()))
                .keywords("Terrace", "territory", "ratemaking", "insurance");
        return step.view()
                .map(text -> node.addView(view -> KnimeHost.viewOf(escape(text), view)))
                .orElse(node);
    }

    private static void addPorts(Step<?> step, RequirePorts.DynamicPortsAdder ports) {
        NodeInfo info = step.info();
        info.inputs().forEach(port -> ports.addInputPortGroup(port.inputId(), group -> describeInput(port, group)));
        info.outputs()
                .forEach(port -> ports.addOutputPortGroup(
                        "out:" + port.name(), group -> describe(port, BufferedDataTable.TYPE, group)));
        step.image()
                .ifPresent(port -> ports.addOutputPortGroup(
                        "out:" + port.name(), group -> describe(port, ImagePortObject.TYPE, group)));
    }

    private static RequirePorts.ConfigurablePort describeInput(Port port, RequirePorts.RequirePortName group) {
        if (port.isRepeatable()) {
            return group.name(port.name())
                    .description(escape(port.description()))
                    .extendable()
                    .supportedTypes(BufferedDataTable.TYPE);
        }
        return describe(port, port.isOptional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE, group);
    }

    private static RequirePorts.ConfigurablePort describe(
            Port port, PortType type, RequirePorts.RequirePortName group) {
        return group.name(port.name()).description(escape(port.description())).fixed(type);
    }

    private static void configure(BoundStep<?> step, DefaultModel.ConfigureInput in, DefaultModel.ConfigureOutput out)
            throws InvalidSettingsException {
        DataTableSpec[] specs = in.getInTableSpecs();
        Map<Integer, Header> inputs = connected(specs, KnimeColumns::headerOf);
        NativeNodeContainer node =
                (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        KnimeSettings settings = new KnimeSettings(step, node);
        try {
            settings.closeGuessesOfVariables();
            List<String> guessedAgain = step.guess(inputs, () -> KnimeTrace.comesAfterDefinition(node));
            settings.requireNoVariableOnFollowed(inputs::containsKey);
            List<BoundStep.Promise> outputs = step.configure(inputs, workspace());
            if (!guessedAgain.isEmpty()) {
                out.setWarningMessage(String.join("\n", guessedAgain));
            }
            for (int port = 0; port < outputs.size(); port++) {
                out.setOutSpec(port, KnimeOutput.specOf(outputs.get(port), specs));
            }
            step.step().image().ifPresent(port -> out.setOutSpec(outputs.size(), KnimeHost.imageSpec()));
        } catch (InputException | UncheckedIOException e) {
            throw new InvalidSettingsException(messageOf(e), e);
        } finally {
            settings.storeIfChanged();
        }
    }

    private static void execute(BoundStep<?> step, DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out)
            throws CanceledExecutionException, KNIMEException {
        ExecutionContext context = in.getExecutionContext();
        BufferedDataTable[] tables = in.getInTables();
        CopyOnWriteArrayList<String> warnings = new CopyOnWriteArrayList<>();
        ExecutionMonitor stepProgress = context.createSubProgress(STEP_SHARE);
        Monitor monitor = Monitor.of(
                share -> {
                    checkCancelled(context);
                    stepProgress.setProgress(share);
                },
                warnings::addIfAbsent);
        KnimeHost host = new KnimeHost(step, out, warnings, () -> checkCancelled(context));
        try {
            List<BoundStep.Result> outputs = step.execute(
                    connected(tables, table -> new KnimeInput(table, () -> checkCancelled(context))),
                    workspace(),
                    monitor,
                    host);
            for (int port = 0; port < outputs.size(); port++) {
                ExecutionMonitor progress = context.createSubProgress((1 - STEP_SHARE) / outputs.size());
                out.setOutData(port, new KnimeOutput(context, progress).write(outputs.get(port), tables));
            }
            host.storeView(new KnimeOutput(context, context.createSubProgress(0)));
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (InputException | UncheckedIOException e) {
            // Cancelling interrupts the thread, which a file that is being read reports as a failure.
            context.checkCanceled();
            throw new KNIMEException(messageOf(e), e);
        }
        if (!warnings.isEmpty()) {
            out.setWarningMessage(String.join("\n", warnings));
        }
    }

    private static <T, R> Map<Integer, R> connected(@Nullable T[] ports, Function<T, R> convert) {
        Map<Integer, R> converted = new HashMap<>();
        for (int port = 0; port < ports.length; port++) {
            T value = ports[port];
            if (value != null) {
                converted.put(port, convert.apply(value));
            }
        }
        return converted;
    }

    private static void checkCancelled(ExecutionMonitor monitor) {
        try {
            monitor.checkCanceled();
        } catch (CanceledExecutionException e) {
            throw new CancellationException();
        }
    }

    private static Workspace workspace() {
        return Workspace.in(() -> NodeContext.getContext()
                .getWorkflowManager()
                .getContextV2()
                .getExecutorInfo()
                .getLocalWorkflowPath());
    }

    private static String messageOf(Exception e) {
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static NodeFactory.NodeType typeOf(NodeInfo.Role role) {
        return switch (role) {
            case SOURCE -> NodeFactory.NodeType.Source;
            case MANIPULATOR -> NodeFactory.NodeType.Manipulator;
            case LEARNER -> NodeFactory.NodeType.Learner;
            case PREDICTOR -> NodeFactory.NodeType.Predictor;
            case VISUALIZER -> NodeFactory.NodeType.Visualizer;
            case SINK -> NodeFactory.NodeType.Sink;
        };
    }
}
