package org.terrace.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.run.Run;
import org.terrace.cli.run.RunFiles;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowArchive;
import org.terrace.cli.workflow.WorkflowReader;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Version;
import org.terrace.nodes.step.Workspace;
import org.terrace.testing.Locations;
import picocli.CommandLine;

/**
 * What one version of Terrace let users store and rely on, frozen in {@code src/test/resources/releases}. Once a version
 * is out, its folder never changes.
 */
record Release(Path folder) {
    static final Path ALL = Locations.project("plugins/org.terrace.cli/src/test/resources/releases");

    private static final int LARGEST_RESULT = 45_000;

    /** Writes today's fixtures. The model is built on the simulated portfolio. */
    static void freeze(Path scratch) throws IOException {
        Release release = new Release(ALL.resolve(Version.NUMBER));
        Files.createDirectories(release.folder.resolve("workflows"));
        Files.createDirectories(release.model());
        Set<String> covered = new HashSet<>();
        for (String name : TestWorkflowsTest.names().toList()) {
            Workflow workflow =
                    WorkflowReader.read(Locations.project("test-workflows").resolve(name), name);
            if (covered.addAll(workflow.nodes().stream().map(Node::name).toList())) {
                zip(
                        Locations.project("test-workflows").resolve(name),
                        release.folder.resolve("workflows").resolve(name + ".knwf"));
            }
        }
        Files.write(release.folder.resolve("names.txt"), release.names());
        for (Path workflow : release.workflows()) {
            Path results = scratch.resolve(workflow.getFileName());
            Invocation.succeeding("run", workflow, "--out", results);
            Files.createDirectories(release.results(workflow));
            for (File file : results.toFile().listFiles()) {
                if (file.getName().endsWith(".csv") && file.length() < LARGEST_RESULT) {
                    Files.copy(file.toPath(), release.results(workflow).resolve(file.getName()));
                }
            }
        }

        Invocation.succeeding(
                "demo",
                "--set",
                "*.policies=50000",
                "--set",
                "*.numericTerms=year=2",
                "--set",
                "*.interactions=basement=holder_age",
                "--out",
                scratch);
        for (String file : List.of("model.properties", "workflow.knwf", "tariff.csv", "units.csv")) {
            Files.copy(scratch.resolve(file), release.model().resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
        Invocation.succeeding("node", "Boundary Reader", "--set", "source=example", "--out", scratch);
        Invocation.succeeding("node", "Adjacency Builder", "--in", scratch.resolve("units.csv"), "--out", scratch);
        Invocation.succeeding(
                "node",
                "Portfolio Simulator",
                "--in",
                scratch.resolve("units.csv"),
                "--set",
                "policies=100",
                "--out",
                scratch);
        Invocation.succeeding(
                "score",
                "--model",
                release.model(),
                "--policies",
                scratch.resolve("policies.csv"),
                "--out",
                release.scored());
    }

    private static void zip(Path workflow, Path archive) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
                Stream<Path> files = Files.walk(workflow)) {
            for (Path file : files.filter(
                            file -> Files.isRegularFile(file) && !file.startsWith(workflow.resolve("data")))
                    .sorted()
                    .toList()) {
                zip.putNextEntry(new ZipEntry(
                        workflow.getParent().relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
    }

    Path model() {
        return folder.resolve("model");
    }

    /** Returns policies with the territory and price that the model gave them. */
    Path scored() {
        return folder.resolve("scored.csv");
    }

    /** Returns the folder of the tables that a workflow wrote in this release. */
    Path results(Path workflow) {
        return folder.resolve("results")
                .resolve(workflow.getFileName().toString().replace(".knwf", ""));
    }

    List<Path> workflows() {
        return Arrays.stream(folder.resolve("workflows").toFile().listFiles())
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** Returns every option, node, port, setting and choice of today, and the columns that this release's workflows make today. */
    SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>();
        for (Class<?> command :
                Terrace.class.getAnnotation(CommandLine.Command.class).subcommands()) {
            CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.forAnnotatedObject(command);
            spec.options().forEach(option -> names.add("terrace " + spec.name() + " " + option.longestName()));
        }
        Methods.names().forEach(method -> names.add("terrace build --method " + method));
        for (NodeCatalog.NodeType type : NodeCatalog.all()) {
            NodeInfo info = type.step().info();
            names.add(type.name() + ": factory " + type.factory());
            IntStream.range(0, info.inputs().size())
                    .forEach(i -> names.add(type.name() + ": input " + i + " "
                            + info.inputs().get(i).name()));
            IntStream.range(0, info.outputs().size())
                    .forEach(i -> names.add(type.name() + ": output " + i + " "
                            + info.outputs().get(i).name()));
            addSettings(type.name() + ": setting ", type.step().parametersClass(), names);
        }
        for (Path file : workflows()) {
            try (WorkflowArchive archive = WorkflowArchive.open(file);
                    RunFiles files = new RunFiles(
                            path -> archive.extract(path).orElse(folder.resolve(path)), RunFiles.into(folder))) {
                addColumns(archive.read(), files, names);
            }
        }
        return names;
    }

    private static void addSettings(String prefix, Class<?> parameters, Set<String> names) {
        for (Setting setting : Setting.allOf(parameters)) {
            Class<?> type = setting.type();
            if (type.isEnum()) {
                Arrays.stream(type.getEnumConstants())
                        .forEach(choice -> names.add(prefix + setting.key() + " " + ((Enum<?>) choice).name()));
            } else if (type.isArray() && type != String[].class) {
                addSettings(prefix + setting.key() + ".", type.getComponentType(), names);
            } else {
                names.add(prefix + setting.key() + " " + type.getSimpleName());
            }
        }
    }

    private static void addColumns(Workflow workflow, Workspace workspace, Set<String> names) {
        Map<Integer, List<Header>> headers = new Run(new OptionHints(workflow, Map.of()), workspace, null, false)
                .configure(workflow, (node, warning) -> {});
        for (Node node : workflow.inRunOrder()) {
            Map<Integer, Header> inputs = new HashMap<>();
            workflow.inputsOf(node)
                    .forEach(c ->
                            inputs.put(c.targetPort(), headers.get(c.source()).get(c.sourcePort())));
            List<BoundStep.Promise> outputs = node.step().configure(inputs, workspace);
            for (int port = 0; port < outputs.size(); port++) {
                for (String column : outputs.get(port).spec().columns().names()) {
                    names.add(node.name() + ": output " + port + " has " + column);
                }
            }
        }
    }
}
