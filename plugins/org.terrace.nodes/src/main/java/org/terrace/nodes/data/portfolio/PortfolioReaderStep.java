package org.terrace.nodes.data.portfolio;

import java.nio.file.Path;
import java.util.List;
import org.terrace.formats.table.ColumnNames;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class PortfolioReaderStep implements Step<PortfolioReaderParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Portfolio Reader",
            NodeInfo.Role.SOURCE,
            "Reads policies from a CSV file or a workbook, and keeps codes as text.",
            """
            <p>Reads delimited text (RFC 4180), gzipped or not, or a sheet of an .xlsx workbook. The encoding, \
            delimiter, decimal mark and header row are detected; where a file leaves one open, the message names \
            the setting that settles it.</p>
            <p>Types are guessed from the whole file. A column stays text if a value has a leading zero, a letter \
            or more than 15 digits, if the file puts its numbers in quotes but not those of other columns, or if \
            its name, such as postcode, says that it holds codes.</p>
            <p>For a large file, list the columns that you need and skip the others: the node then configures \
            from the head of the file and reads it once.</p>""",
            List.of(),
            List.of(Port.of(
                    PortKind.POLICIES,
                    "Policies",
                    "One row for each row of the file, with the columns in the file's order.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<PortfolioReaderParameters> parametersClass() {
        return PortfolioReaderParameters.class;
    }

    @Override
    public List<OutputSpec> configure(PortfolioReaderParameters parameters, ConfigureContext context) {
        return List.of(OutputSpec.of(TableFile.schema(context.resolve(parameters.file), options(parameters))));
    }

    @Override
    public List<Output> execute(PortfolioReaderParameters parameters, ExecuteContext context) {
        Path file = context.workspace().resolve(parameters.file);
        return List.of(Output.of(TableFile.read(file, options(parameters), context.monitor())));
    }

    @Override
    public List<String> inputFiles(PortfolioReaderParameters parameters) {
        return List.of(parameters.file);
    }

    static TableOptions options(PortfolioReaderParameters parameters) {
        return new TableOptions(
                ColumnNames.parseList(parameters.textColumns),
                ColumnNames.parseList(parameters.numberColumns),
                parameters.otherColumns == PortfolioReaderParameters.OtherColumns.GUESS && !parameters.isOfFirstFormat()
                        ? TableOptions.Others.GUESS_CODES
                        : TableOptions.Others.valueOf(parameters.otherColumns.name()),
                parameters.dialect());
    }
}
