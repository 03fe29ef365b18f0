package org.terrace.probe;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.NodeLogger;
import org.osgi.framework.Bundle;

/**
 * Answers each line of standard input, a JSON array of a command and its arguments, with a marked line of JSON. It
 * only acts and reports: every assertion is in the tests.
 */
public final class ProbeApplication implements IApplication {
    private static final String MARK = "@probe ";

    private final OpenWorkflow workflow = new OpenWorkflow();

    @Override
    public Object start(IApplicationContext context) throws IOException {
        ObjectMapper json = new ObjectMapper();
        StringWriter log = new StringWriter();
        NodeLogger.addWriter(log, NodeLogger.LEVEL.WARN, NodeLogger.LEVEL.FATAL);
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] words = json.readValue(line, String[].class);
            Map<String, Object> reply = new HashMap<>();
            try {
                reply.put("result", answer(words[0], Arrays.copyOfRange(words, 1, words.length)));
            } catch (Exception | LinkageError | AssertionError e) {
                StringWriter trace = new StringWriter();
                e.printStackTrace(new PrintWriter(trace));
                reply.put("failure", trace.toString());
            }
            synchronized (log.getBuffer()) {
                reply.put("log", log.toString());
                log.getBuffer().setLength(0);
            }
            System.out.println("\n" + MARK
                    + json.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(reply));
        }
        workflow.close();
        return EXIT_OK;
    }

    @Override
    public void stop() {}

    private Object answer(String command, String[] words) throws Exception {
        switch (command) {
            case "categories" -> {
                return Reports.categories();
            }
            case "registration" -> {
                return Reports.registration(words[0]);
            }
            case "isDeprecated" -> {
                return Reports.spec(words[0]).deprecated();
            }
            case "supplier" -> {
                return Reports.supplierOfClass(words[0], words[1]);
            }
            case "batch" -> {
                return runBatch(words);
            }
            case "open" -> {
                return workflow.open(Path.of(words[0]));
            }
            case "add" -> {
                return workflow.add(words[0]);
            }
            case "nodes" -> {
                return workflow.nodes().stream().map(Reports::status).toList();
            }
            case "dialog" -> {
                return Reports.dialog(workflow.node(words[0]));
            }
            case "view" -> {
                return Reports.view(workflow.node(words[0]));
            }
            case "image" -> {
                return Reports.image(workflow.node(words[0]), Integer.parseInt(words[1]));
            }
            case "copy" -> {
                return workflow.copy(words[0]);
            }
            case "rows" -> {
                return Reports.rows(workflow.node(words[0]), Integer.parseInt(words[1]));
            }
            case "component", "metanode" -> {
                return workflow.collapse(command.equals("component"), words);
            }
            case "apply" -> {
                return workflow.apply(words[0], words[1]);
            }
            case "addInput" -> workflow.addInput(words[0]);
            case "create" -> workflow.create(Path.of(words[0]));
            case "connect" ->
                workflow.connect(words[0], Integer.parseInt(words[1]), words[2], Integer.parseInt(words[3]));
            case "reset" -> workflow.reset(words[0]);
            case "set" -> workflow.set(words[0], words[1], Arrays.copyOfRange(words, 2, words.length));
            case "bind" -> workflow.bind(words[0], words[1], words[2], Integer.parseInt(words[3]));
            case "execute" -> workflow.execute();
            case "cancel" -> workflow.startAndCancel(words[0], Double.parseDouble(words[1]));
            case "save" -> workflow.save();
            case "logCodingProblem" -> NodeLogger.getLogger(getClass()).coding(words[0]);
            default -> throw new IllegalArgumentException("Unknown command " + command);
        }
        return "done";
    }

    /** KNIME 5.9 moved the batch executor from its core into an extension. */
    private static Object runBatch(String[] options) throws ReflectiveOperationException {
        Bundle extension = Platform.getBundle("org.knime.ap.batch");
        Class<?> executor = extension == null
                ? Class.forName("org.knime.core.node.workflow.BatchExecutor")
                : extension.loadClass("org.knime.ap.batch.BatchExecutorImpl");
        return executor.getMethod("mainRun", String[].class).invoke(null, (Object) options);
    }
}
