package org.terrace.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import org.terrace.engine.run.InputException;
import org.terrace.nodes.step.SettingWords;
import org.terrace.nodes.step.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 done, 2 wrong usage or input, 1 anything else. */
@Command(
        name = "terrace",
        description = "Builds rating territories from policies and a map.",
        version = "Terrace " + Version.NUMBER,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 110,
        subcommands = {
            DemoCommand.class,
            BuildCommand.class,
            CompareCommand.class,
            ScoreCommand.class,
            SqlCommand.class,
            RunCommand.class,
            NodesCommand.class,
            NodeCommand.class
        })
public final class Terrace {
    private static final int FAILED = 1;
    private static final int WRONG_INPUT = 2;

    private Terrace() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs a command and returns its exit status. Results go to {@code out}; progress, warnings and errors to {@code err}. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = new CommandLine(new Terrace())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> {
                    err.println("Error: " + e.getMessage());
                    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return WRONG_INPUT;
                })
                .setExecutionExceptionHandler((e, unused, parsed) -> report(e, err));
        try {
            if (args.length == 0) {
                command.usage(err);
                return WRONG_INPUT;
            }
            return command.execute(args);
        } catch (OutOfMemoryError e) {
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException || failure instanceof UncheckedIOException) {
            err.println("Error: " + SettingWords.outsideNodes(String.valueOf(failure.getMessage())));
        } else if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println("Error: Out of memory. Allow more, as in TERRACE_JAVA_OPTS=-Xmx8g.");
        } else if (!(failure instanceof CancellationException)) {
            err.println("Error: A fault in Terrace. Please report it with the lines below.");
            failure.printStackTrace(err);
        }
        return failure instanceof InputException ? WRONG_INPUT : FAILED;
    }
}
