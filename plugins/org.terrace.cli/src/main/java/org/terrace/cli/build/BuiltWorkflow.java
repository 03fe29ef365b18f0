package org.terrace.cli.build;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.terrace.cli.run.Run;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Overrides;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.data.boundary.BoundaryReaderFactory;
import org.terrace.nodes.data.claims.ClaimsJoinerFactory;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.geography.voronoi.VoronoiUnitsFactory;
import org.terrace.nodes.model.spatial.SpatialGlmFactory;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;

/**
 * The workflow of one method for one request, with handles to its parts.
 *
 * @param unusedOptions the options for which the method has no setting
 */
public record BuiltWorkflow(OptionHints hints, DataStage data, List<Shortcut> unusedOptions, List<String> warnings) {
    /** Builds the workflow. It reads the heads of the files, to learn what the map holds and which columns to load. */
    public static BuiltWorkflow of(ZoningMethod method, Request request) {
        Workspace workspace = Workspace.in(() -> Path.of(""));
        ReleasedNodes released = new ReleasedNodes(method, request);
        WorkflowBuilder builder = new WorkflowBuilder(released);
        DataStage data = DataStage.addTo(builder, request, workspace);
        Stages stages = data.stages();
        method.draw(stages);
        Optional<CurrentZoningStage> current = addCurrent(data, request, workspace);
        Node writer = stages.writeModel();
        released.addSpares(stages);
        Workflow whole = released.keepingThoseNamed(builder.build(), request.assignments());
        measureFromSites(whole);
        Optional<ClaimsFile> claims = Optional.ofNullable(request.files())
                .map(files -> new ClaimsFile(
                        data, files, new OptionHints(whole, options(whole, request, stages)), workspace));
        claims.ifPresent(ClaimsFile::setUp);
        setWhatIsImplied(whole, request, data);
        Map<Shortcut, Overrides> applied = applyOptions(whole, request, stages);
        List<Shortcut> unused = request.options().keySet().stream()
                .filter(option -> !applied.containsKey(option))
                .toList();
        Overrides overrides = new Overrides(whole, request.assignments());
        released.leaveFilesToThem(writer, request.assignments());
        nameKeysOfSplits(whole, data.definition());
        Workflow workflow = builder.laidOut(
                current.map(stage -> stage.lessWhatIsUnused(whole)).orElse(whole),
                method.title(),
                method.description() + " " + describe(request));
        OptionHints hints = new OptionHints(workflow, options(workflow, request, stages));
        List<String> warnings = Stream.concat(
                        Stream.concat(applied.values().stream(), Stream.of(overrides))
                                .flatMap(given -> given.requireEffect(hints).stream()
                                        .limit(given == overrides ? Long.MAX_VALUE : 1)),
                        unusedPerils(request, data.definition()).stream())
                .toList();
        claims.ifPresent(file -> {
            file.chooseTypes();
            new PolicyFile(data, file.files(), file.header(data.policies()), workspace).check();
            PolicyColumns.choose(
                    data,
                    new Run(hints, workspace, null, false),
                    file.files().records().policy() == null);
        });
        return new BuiltWorkflow(hints, data, unused, warnings);
    }

    /** Returns a method's nodes up to its validation, less the split, to tell which assignments are meant for it. */
    public static Workflow nodesOf(ZoningMethod method, Request request) {
        WorkflowBuilder builder = new WorkflowBuilder(new ReleasedNodes(method, request));
        Workspace workspace = Workspace.in(() -> Path.of(""));
        DataStage data = DataStage.addTo(builder, request, workspace);
        method.draw(data.stages());
        addCurrent(data, request, workspace);
        return builder.build()
                .upTo(data.stages().table(PortKind.VALIDATION).node())
                .keeping(node -> !node.equals(data.split()));
    }

    public Workflow workflow() {
        return hints.workflow();
    }

    /** Returns the final table of a kind, if the method makes one. */
    public Optional<Outlet> result(PortKind kind) {
        return data.stages().find(kind);
    }

    private static Optional<CurrentZoningStage> addCurrent(DataStage data, Request request, Workspace workspace) {
        return request.current().equals(CurrentTariff.NONE)
                ? Optional.empty()
                : Optional.of(CurrentZoningStage.addTo(data, request, workspace));
    }

    /** Sets what follows from the request without saying, before anything that the user does say. */
    private static void setWhatIsImplied(Workflow workflow, Request request, DataStage data) {
        if (request.options().containsKey(Shortcut.FOLDS)) {
            data.split().set(Shortcut.CONTROL.key(), "0");
        }
        for (Assignment assignment : request.assignments()) {
            workflow.nodesOf(SpatialGlmFactory.class).stream()
                    .filter(node -> assignment.key().equalsIgnoreCase("significance") && assignment.names(node))
                    .forEach(node -> node.set("weakSignals", "cut_off"));
        }
    }

    private static Optional<String> unusedPerils(Request request, Node definition) {
        boolean isProduct = definition.text(ModelKeys.TARGET).equals("premium")
                && !definition.text(ModelKeys.PREMIUM_MODEL).equals("tweedie");
        return Optional.ofNullable(request.files())
                .filter(files -> !files.records().peril().isEmpty() && !isProduct)
                .map(
                        files ->
                                "--peril does not divide this model, because only a premium that is frequency times severity is summed over perils.");
    }

    private static String describe(Request request) {
        Request.UserFiles files = request.files();
        return (files == null
                        ? "The portfolio is simulated. For your own data, put a Portfolio Reader in the place of the simulator,"
                                + " give Boundary Reader your map, and choose your columns in Model Definition."
                        : "The policies come from " + files.policies().getFileName() + " and the map from "
                                + files.map().getFileName()
                                + ". The reader loads only the columns in use, so list any other"
                                + " there before you add it to Model Definition.")
                + " In KNIME, the results go to the workflow's data folder.";
    }

    /** Distances are between the user's points, from which the centroid of a cell on the edge may lie far off. */
    private static void measureFromSites(Workflow workflow) {
        if (!workflow.nodesOf(VoronoiUnitsFactory.class).isEmpty()) {
            workflow.nodes().stream()
                    .filter(node -> !node.is(VoronoiUnitsFactory.class)
                            && node.findSetting("xColumn").isPresent())
                    .filter(node -> node.get("xColumn").equals(SharedColumns.X))
                    .forEach(node -> node.set("xColumn", SharedColumns.SITE_X).set("yColumn", SharedColumns.SITE_Y));
        }
    }

    /** Applies the options for which the method has a setting. */
    private static Map<Shortcut, Overrides> applyOptions(Workflow workflow, Request request, Stages stages) {
        Map<Shortcut, Overrides> applied = new EnumMap<>(Shortcut.class);
        new TreeMap<>(request.options()).forEach((option, value) -> {
            String address = option.isOfProposedTariff()
                    ? "#" + stages.table(PortKind.TARIFF).node().id()
                    : Assignment.EVERY_NODE;
            try {
                List<Assignment> assignments = option.settings(stages.keyOf(option), value).stream()
                        .map(setting -> new Assignment(address, setting.getKey(), setting.getValue(), option.option()))
                        .toList();
                List<Node> nodes = workflow.nodes().stream()
                        .filter(assignments.get(0)::names)
                        .toList();
                if (!nodes.isEmpty()) {
                    applied.put(option, new Overrides(workflow, assignments));
                    nodes.forEach(node -> Setting.validate(node.step().parameters()));
                }
            } catch (InputException e) {
                throw new InputException(option.option() + ": " + e.getMessage(), e);
            }
        });
        return applied;
    }

    /** A split by policy or by time, for which no column is named, takes the one that its setting has by default. */
    private static void nameKeysOfSplits(Workflow workflow, Node definition) {
        for (Node node : workflow.nodes()) {
            for (Setting setting : workflow.situationOf(node).applying()) {
                if (List.of(ModelKeys.POLICY, ModelKeys.PERIOD).contains(setting.key())
                        && workflow.takesFromModel(node, setting.key())
                        && definition.text(setting.key()).isEmpty()) {
                    definition.set(setting.key(), Node.alone(node.type()).text(setting.key()));
                }
            }
        }
        workflow.followModel();
    }

    private static Map<String, String> options(Workflow workflow, Request request, Stages stages) {
        Map<String, String> options = new HashMap<>();
        for (Shortcut option : Shortcut.values()) {
            if (option.standsForItsSetting(request.files() != null)) {
                workflow.nodes()
                        .forEach(node -> options.put(node.type().stem() + "." + stages.keyOf(option), option.option()));
            }
        }
        if (request.files() != null) {
            options.put(ModelKeys.DEFINITION + "." + ModelKeys.AMOUNT, "--amount");
            String joiner = NodeCatalog.of(ClaimsJoinerFactory.class).stem();
            options.put(joiner + ".claimDateColumn", "--claim-date");
            options.put(joiner + ".startColumn", "--start");
            options.put(joiner + ".endColumn", "--end");
            options.put(joiner + "." + ModelKeys.PERIOD, "--period");
            options.put(ModelKeys.DEFINITION + "." + ModelKeys.PERIOD, "--period");
            options.put(ModelKeys.DEFINITION + "." + ModelKeys.POLICY, "--policy");
            options.put(NodeCatalog.of(BoundaryReaderFactory.class).stem() + ".unitProperty", "--map-unit");
        }
        return options;
    }
}
