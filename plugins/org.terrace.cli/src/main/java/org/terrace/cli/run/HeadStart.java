package org.terrace.cli.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.terrace.nodes.step.MarkedTable;

/** Work that begins on another thread before its turn. Its progress, result and failure show only once the turn has come. */
final class HeadStart implements AutoCloseable {
    private final FutureTask<List<MarkedTable>> task;
    private volatile DoubleConsumer progress = share -> {};
    private volatile boolean abandoned;

    /** Starts work that reports its progress to the consumer that it is given. */
    HeadStart(Function<DoubleConsumer, List<MarkedTable>> work) {
        task = new FutureTask<>(() -> work.apply(share -> {
            if (abandoned) {
                throw new CancellationException();
            }
            progress.accept(share);
        }));
        Thread thread = new Thread(task, "terrace-reader");
        thread.setDaemon(true);
        thread.start();
    }

    List<MarkedTable> await(DoubleConsumer listener) {
        progress = listener;
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        abandoned = true;
    }
}
