package org.terrace.nodes.knime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.util.LockFailedException;
import org.terrace.formats.files.Content;

/** Writes the open workflow as a .knwf archive, with its settings as they are now and none of its data. */
final class KnimeExport {
    private KnimeExport() {}

    static Content of(WorkflowManager project) {
        return out -> {
            Path folder = Files.createTempDirectory("terrace-");
            try {
                saveCopy(project, folder);
                zip(folder, project.getName(), out);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        };
    }

    /** Saving the workflow itself would make KNIME take nodes that were never saved for saved ones. */
    private static void saveCopy(WorkflowManager project, Path folder) throws IOException {
        WorkflowManager root = WorkflowManager.EXTRACTED_WORKFLOW_ROOT;
        // With the project's own place, relative paths lead to the same files while the copy is configured.
        WorkflowManager copy =
                root.createAndAddProject(project.getName(), new WorkflowCreationHelper(project.getContextV2()));
        try {
            copy.addWorkflowVariables(true, project.getWorkflowVariables().toArray(FlowVariable[]::new));
            WorkflowCopyContent content = WorkflowCopyContent.builder()
                    .setNodeIDs(project.getNodeContainers().stream()
                            .map(NodeContainer::getID)
                            .toArray(NodeID[]::new))
                    .setAnnotationIDs(project.getWorkflowAnnotationIDs().toArray(WorkflowAnnotationID[]::new))
                    .build();
            copy.copyFromAndPasteHere(project, content);
            copy.save(folder.toFile(), new ExecutionMonitor(), false);
        } catch (CanceledExecutionException | LockFailedException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            root.removeProject(copy.getID());
        }
    }

    private static void zip(Path folder, String name, OutputStream out) throws IOException {
        try (ZipOutputStream archive = new ZipOutputStream(out);
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                archive.putNextEntry(new ZipEntry(name.replaceAll("[/\\\\:]", "_") + "/"
                        + folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, archive);
            }
        }
    }
}
