package org.terrace.nodes.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.graphics.report.RunRecord;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.Origin;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.NodeTrace;
import org.terrace.nodes.step.Version;
import org.terrace.nodes.step.Workspace;

/** Turns the nodes that lead to a report into its record of the run. */
final class Provenance {
    private static final List<String> BESIDE_A_SHAPEFILE = List.of("dbf", "prj", "cpg", "DBF", "PRJ", "CPG");

    private Provenance() {}

    /** {@code inputs} are the report's. What their columns remember is added, where no node of the lineage accounts for it. */
    static RunRecord of(List<NodeTrace> nodes, List<? extends Header> inputs, Workspace workspace, Monitor monitor) {
        List<RunRecord.NodeRun> runs = nodes.stream().map(Provenance::describe).toList();
        Stream<RunRecord.NodeRun> remembered = inputs.stream()
                .flatMap(input -> Origin.allOf(input).stream())
                .distinct()
                .filter(origin -> runs.stream().noneMatch(run -> run.settings().equals(origin.settings())))
                .map(origin -> new RunRecord.NodeRun(
                        origin.node(), "(as the table remembers it)", List.of(), origin.settings(), List.of()));
        return new RunRecord(
                Version.NUMBER,
                Stream.concat(remembered, runs.stream()).toList(),
                nodes.stream()
                        .flatMap(node -> Stream.ofNullable(node.step()))
                        .flatMap(step -> step.inputFiles().stream())
                        .flatMap(path -> withCompanions(path.strip(), workspace))
                        .distinct()
                        .map(path -> checksum(path, workspace.resolve(path), monitor))
                        .toList());
    }

    private static RunRecord.NodeRun describe(NodeTrace node) {
        BoundStep<?> bound = node.step();
        Map<String, String> settings = bound == null ? Map.of() : bound.settingsInUse(node.feeds()::containsKey);
        List<String> inputs = node.feeds().entrySet().stream()
                .map(feed -> (bound == null
                                ? "Input " + (feed.getKey() + 1)
                                : bound.step().info().input(feed.getKey()).name())
                        + " from " + feed.getValue().source().number())
                .toList();
        // KNIME keeps a node's warnings as the lines of one message.
        List<String> warnings = node.warnings().stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .distinct()
                .toList();
        return new RunRecord.NodeRun(
                node.title(),
                node.label() + (bound == null ? " (not a Terrace node: see the workflow for its settings)" : ""),
                inputs,
                settings,
                warnings);
    }

    private static Stream<String> withCompanions(String path, Workspace workspace) {
        if (!path.toLowerCase(Locale.ROOT).endsWith(".shp")) {
            return Stream.of(path);
        }
        String stem = path.substring(0, path.length() - "shp".length());
        return Stream.concat(
                Stream.of(path),
                BESIDE_A_SHAPEFILE.stream().map(stem::concat).filter(other -> Files.exists(workspace.resolve(other))));
    }

    private static RunRecord.Checksum checksum(String path, Path file, Monitor monitor) {
        if (Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                java.security.MessageDigest digest = java.security.MessageDigest.getInstance("SHA-256");
                byte[] buffer = new byte[1 << 20];
                double size = Math.max(1, Files.size(file));
                long done = 0;
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    digest.update(buffer, 0, count);
                    done += count;
                    monitor.progress(Math.min(1, done / size));
                }
                return new RunRecord.Checksum(
                        path, Phrases.count(done, "byte"), HexFormat.of().formatHex(digest.digest()));
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + file + " for its checksum: " + e.getMessage(), e);
            } catch (java.security.NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        }
        monitor.warn("The input " + Phrases.quote(path) + " is no longer a file, so the report has no checksum of it.");
        return new RunRecord.Checksum(path, "no longer a file", "not known");
    }
}
