package org.terrace.nodes.evaluation.evidence;

import java.util.List;
import org.terrace.nodes.report.Dossier;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Step;

final class EvidenceReportStep implements Step<EvidenceReportParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Territory Report",
            NodeInfo.Role.SINK,
            "Writes one page with the data, maps, model, validation and settings behind a set of territories.",
            """
            <p>Writes a self-contained HTML page that works offline and prints. It reconciles the samples with what was \
            read, maps each stage from raw experience to territories, as Emanuelsson (2011) does, and charts the tariff. \
            Model Folder Writer writes the same page among the other files of a model.</p>
            <p>Of the units' columns <i>exposure</i>, <i>claims</i>, <i>amount</i>, <i>credibility</i>, <i>relativity</i> and \
            <i>smoothed</i>, it shows those that are there.</p>
            """ + Dossier.EVIDENCE_HELP,
            Dossier.INPUTS,
            List.of());

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<EvidenceReportParameters> parametersClass() {
        return EvidenceReportParameters.class;
    }

    @Override
    public List<OutputSpec> configure(EvidenceReportParameters parameters, ConfigureContext context) {
        context.resolve(parameters.file);
        Dossier.check(parameters, context, Dossier.REPORTED);
        return List.of();
    }

    @Override
    public List<Output> execute(EvidenceReportParameters parameters, ExecuteContext context) {
        context.workspace()
                .write(
                        parameters.file,
                        Dossier.withSideTables(parameters, context).report(context.monitor()));
        return List.of();
    }
}
