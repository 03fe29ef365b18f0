package org.terrace.cli.compare;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.Workflow;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;

/** The methods of one comparison, which share a request. */
public record MethodChoice(List<ZoningMethod> methods) {
    /** Builds each workflow with those assignments that name any of its running nodes. Each must name some method's. */
    public Map<ZoningMethod, BuiltWorkflow> build(Request request) {
        Map<ZoningMethod, BuiltWorkflow> built = new LinkedHashMap<>();
        Set<Assignment> unused = new LinkedHashSet<>(request.assignments());
        for (ZoningMethod method : methods) {
            Workflow running = BuiltWorkflow.nodesOf(method, request);
            List<Assignment> own = request.assignments().stream()
                    .filter(assignment -> running.nodes().stream().anyMatch(assignment::names))
                    .toList();
            own.forEach(unused::remove);
            built.put(method, BuiltWorkflow.of(method, new Request(request.files(), request.options(), own)));
        }
        if (!unused.isEmpty()) {
            throw new InputException(
                    "--set " + Phrases.quote(unused.iterator().next().text())
                            + " matches no node that this comparison runs. It runs each method up to Tariff Validation, with folds"
                            + " in the place of Exposure Split.");
        }
        return built;
    }
}
