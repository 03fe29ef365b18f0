package org.terrace.cli.score;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.WorkflowArchive;
import org.terrace.engine.run.InputException;
import org.terrace.nodes.data.folder.ModelDescription;
import org.terrace.nodes.data.folder.ModelFile;
import org.terrace.nodes.data.lookup.UnitLookupFactory;
import org.terrace.nodes.follow.ModelKeys;

/** A folder with a tariff and each unit's territory. */
public record ModelFolder(Path path) {
    /** Returns a file that scoring cannot do without. */
    Path required(ModelFile file) {
        return find(file)
                .orElseThrow(() -> new InputException("There is no " + path.resolve(file.fileName())
                        + ". Give --model a folder with " + ModelFile.TARIFF.fileName() + " and "
                        + ModelFile.UNITS.fileName() + ", such as 'terrace build' and Model Folder Writer write."));
    }

    /** Returns what the folder says of how policies are read, which may be nothing. */
    ModelDescription description() {
        ModelDescription description =
                find(ModelFile.DESCRIPTION).map(ModelDescription::read).orElse(new ModelDescription(Map.of()));
        return description.get(ModelDescription.EXPOSURE).isPresent()
                        || description.entries().isEmpty()
                ? description
                : find(ModelFile.WORKFLOW).map(ModelFolder::describedBy).orElse(description);
    }

    private Optional<Path> find(ModelFile file) {
        return Optional.of(path.resolve(file.fileName())).filter(Files::isRegularFile);
    }

    /** Version 0.1.0 left the columns to the first Unit Lookup of the saved workflow. */
    private static ModelDescription describedBy(Path workflow) {
        try (WorkflowArchive archive = WorkflowArchive.open(workflow)) {
            return new ModelDescription(archive.read().nodesOf(UnitLookupFactory.class).stream()
                    .min(Comparator.comparingInt(Node::id))
                    .map(lookup -> Map.of(
                            ModelDescription.UNIT, lookup.text(ModelKeys.UNIT),
                            ModelDescription.EXPOSURE, lookup.text(ModelKeys.EXPOSURE),
                            ModelDescription.UNMATCHED, lookup.text("unmatched"),
                            ModelDescription.PAD_WIDTH, lookup.text("padWidth")))
                    .orElse(Map.of()));
        }
    }
}
