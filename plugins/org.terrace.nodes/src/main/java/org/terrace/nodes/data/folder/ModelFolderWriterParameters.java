package org.terrace.nodes.data.folder;

import java.util.Arrays;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.report.ReportParameters;

@LoadDefaultsForAbsentFields
final class ModelFolderWriterParameters extends ReportParameters {
    @Widget(
            title = "Folder",
            description = "The folder to write into: an absolute path, or one relative to the workflow's folder.")
    String folder = "data";

    @Widget(
            title = "Further columns of units.csv",
            description = "More columns of the units to write, beside the usual ones.",
            advanced = true)
    @ChoicesProvider(Pick.Value1.class)
    String[] furtherColumns = {};

    @Widget(
            title = "Files to leave out",
            description = "Files that are not written. Scoring needs only tariff.csv and units.csv.",
            advanced = true)
    @ChoicesProvider(FileNames.class)
    String[] skippedFiles = {};

    static final class FileNames implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return all().stream().map(name -> new StringChoice(name, name)).toList();
        }

        static List<String> all() {
            return Arrays.stream(ModelFile.values()).map(ModelFile::fileName).toList();
        }
    }

    boolean writes(ModelFile file) {
        return !List.of(skippedFiles).contains(file.fileName());
    }

    String pathOf(ModelFile file) {
        return folder.strip() + "/" + file.fileName();
    }
}
