package org.terrace.nodes.data.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.formats.files.Content;
import org.terrace.nodes.report.Dossier;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class ModelFolderWriterStep implements Step<ModelFolderWriterParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Model Folder Writer",
            NodeInfo.Role.SINK,
            "Writes a whole model into a folder: its tariff, territories, report, evidence and workflow.",
            """
            <p>The folder has the files that <i>terrace build</i> writes, so <i>terrace score</i> can price policies with \
            it. It holds the tariff as CSV and as a workbook, each unit's territory, the territories' outlines, the report, \
            the tables of evidence, and a copy of the whole workflow without its data. The files appear together or not at \
            all.</p>
            """ + Dossier.EVIDENCE_HELP,
            Dossier.INPUTS,
            List.of());

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ModelFolderWriterParameters> parametersClass() {
        return ModelFolderWriterParameters.class;
    }

    @Override
    public List<OutputSpec> configure(ModelFolderWriterParameters parameters, ConfigureContext context) {
        context.resolve(parameters.folder);
        List<String> known = ModelFolderWriterParameters.FileNames.all();
        for (String name : parameters.skippedFiles) {
            if (!known.contains(name)) {
                throw new InputException(SettingMention.of("skippedFiles") + " lists " + Phrases.quote(name)
                        + ", which is no file of a model. Choose among " + Phrases.examples(known, known.size()) + ".");
            }
        }
        Dossier.check(parameters, context, EnumSet.allOf(PortKind.class));
        return List.of();
    }

    @Override
    public List<Output> execute(ModelFolderWriterParameters parameters, ExecuteContext context) {
        Map<ModelFile, Content> files =
                new ModelFiles(parameters, context, Dossier.withSideTables(parameters, context)).make();
        Map<String, Content> byPath = new LinkedHashMap<>();
        files.forEach((file, content) -> byPath.put(parameters.pathOf(file), content));
        List<Path> leftovers = Arrays.stream(ModelFile.values())
                .filter(file -> parameters.writes(file) && !files.containsKey(file))
                .map(file -> context.workspace().destination(parameters.pathOf(file)))
                .filter(Files::isRegularFile)
                .toList();
        context.workspace().write(byPath);
        // Methods and options differ in their files, and one left from another model would pass for this one's.
        if (!leftovers.isEmpty()) {
            List<String> names = leftovers.stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            context.monitor()
                    .warn(leftovers.get(0).getParent()
                            + " still holds results of an earlier build, which do not describe" + " this model: "
                            + Phrases.examples(names, names.size()) + ". Delete them, or move them.");
        }
        return List.of();
    }
}
