package org.terrace.cli.run;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.workflow.Node;

/** Tells the user what is running and what it warns of. A terminal also sees the running node's percentage. */
public final class Progress {
    private final PrintWriter out;
    private final boolean isTerminal;
    private final Set<String> shownWarnings;
    private final @Nullable String warningPrefix;
    private String line = "";
    private int percent;
    private long started;

    public Progress(PrintWriter out, boolean isTerminal) {
        this(out, isTerminal, new HashSet<>(), null);
    }

    private Progress(PrintWriter out, boolean isTerminal, Set<String> shownWarnings, @Nullable String warningPrefix) {
        this.out = out;
        this.isTerminal = isTerminal;
        this.shownWarnings = shownWarnings;
        this.warningPrefix = warningPrefix;
    }

    /** Returns a progress for one run among many, which shows no nodes and starts each warning with some words. */
    public Progress warningsOnly(String prefix) {
        return new Progress(out, false, shownWarnings, prefix);
    }

    public void tell(String text) {
        out.println(text);
        out.flush();
    }

    synchronized void start(Node node, int number, int count) {
        line = String.format(
                Locale.ROOT,
                "[%2d/%d] %-26s %-30s",
                number,
                count,
                node.name(),
                node.label().lines().findFirst().orElse(""));
        percent = -1;
        started = System.nanoTime();
    }

    synchronized void advance(double share) {
        int now = (int) (100 * share);
        if (isTerminal && now != percent) {
            percent = now;
            out.printf(Locale.ROOT, "\r%s %4d%%", line, now);
            out.flush();
        }
    }

    /** Ends the node's line. A warning that an earlier node gave word for word is not repeated. */
    synchronized void finish(List<String> warnings) {
        if (warningPrefix == null) {
            out.printf(
                    Locale.ROOT, "%s%s %5.1f s%n", isTerminal ? "\r" : "", line, (System.nanoTime() - started) / 1e9);
        }
        warnings.stream()
                .filter(shownWarnings::add)
                .forEach(warning ->
                        out.println("  Warning: " + Objects.requireNonNullElse(warningPrefix, "") + warning));
        out.flush();
    }
}
